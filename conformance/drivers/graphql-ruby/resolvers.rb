# frozen_string_literal: true

# Acts out "Resolvers as data" for one request.
class Resolvers
  # A lazy value on a simulated clock: asking for it first lets all that are due earlier yield.
  class Late
    attr_reader :due

    def initialize(due, clock, &producer)
      @due = due
      @clock = clock
      @producer = producer
    end

    def value
      @clock.wake_next until defined?(@value)
      @value
    end

    def wake
      @value = @producer.call
    end
  end

  # Wakes late values in the order of their times, without waiting.
  class Clock
    def initialize
      @now = 0
      @waiting = []
    end

    def after(milliseconds, &)
      Late.new(@now + (milliseconds || 0), self, &).tap { @waiting << _1 }
    end

    def wake_next
      late = @waiting.delete(@waiting.min_by(&:due))
      @now = late.due
      late.wake
    end
  end

  attr_reader :calls, :source

  def initialize
    @calls = []
    @clock = Clock.new
  end

  def resolve(type, field, parent, keywords, context)
    path = context[:current_path]
    arguments = named(field, keywords)
    subscribes = context.query.subscription? && !context.query.subscription_update? && path.one?
    @calls << {
      event: subscribes ? "subscribe" : "call",
      path: path,
      field: "#{type.graphql_name}.#{field.graphql_name}",
      arguments: arguments
    }
    data = parent[field.graphql_name] if parent.is_a?(Hash)
    field_value(data, arguments, path, context)
  end

  private

  def field_value(data, arguments, path, context)
    if has?(data, "$late")
      @clock.after(data["ms"]) do
        @calls << { event: "finish", path: path } unless has?(data["$late"], "$late")
        field_value(data["$late"], arguments, path, context)
      end
    elsif has?(data, "$stream")
      @source = data
      context.skip
    else
      value(data, arguments)
    end
  end

  # graphql-ruby raises an ExecutionError that it finds as a field's value or as a list item.
  def value(data, arguments)
    return data.map { value(_1, arguments) } if data.is_a?(Array)
    return arguments[data["$argument"]] if has?(data, "$argument")
    return @clock.after(data["ms"]) { value(data["$late"], arguments) } if has?(data, "$late")
    return data unless has?(data, "$error")

    GraphQL::ExecutionError.new(data["$error"], extensions: data["extensions"])
  end

  def has?(data, key)
    data.is_a?(Hash) && data.key?(key)
  end

  # The arguments of a field or the fields of an input object, under their names in the schema.
  def named(owner, keywords)
    given = owner.arguments.values.select { keywords.key?(_1.keyword) }
    given.to_h { [_1.graphql_name, plain(keywords[_1.keyword])] }
  end

  def plain(value)
    case value
    when GraphQL::Schema::InputObject then named(value.class, value.to_kwargs)
    when Array then value.map { plain(_1) }
    else value
    end
  end
end
