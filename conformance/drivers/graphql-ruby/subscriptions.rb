# frozen_string_literal: true

# The back end that graphql-ruby asks its users for. It keeps the latest subscription alone.
class LatestSubscription < GraphQL::Subscriptions
  def write_subscription(query, events)
    @query = query
    @topic = events.first
  end

  def read_subscription(_id)
    {
      query_string: @query.query_string,
      variables: @query.provided_variables,
      operation_name: @query.operation_name,
      context: { resolvers: @query.context[:resolvers] }
    }
  end

  def delete_subscription(_id); end

  def responses_to(events)
    events.filter_map { |event| execute_update(:latest, @topic, event)&.to_h }
  end
end
