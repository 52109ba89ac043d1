# frozen_string_literal: true

# Builds schemas from their text, and keeps them.
class Schemas
  CACHE_SIZE = 500
  Built = Struct.new(:schema, :errors)

  # What graphql-ruby calls for the behaviour of a schema that is made from SDL.
  module Wiring
    Nodes = GraphQL::Language::Nodes

    module_function

    def call(type, field, parent, arguments, context)
      context[:resolvers].resolve(type, field, parent, arguments, context)
    end

    def resolve_type(_abstract_type, value, context)
      context.schema.get_type(value["$type"]) if value.is_a?(Hash) && value["$type"]
    end

    def coerce_input(_scalar, value, _context)
      pass_through(plain(value))
    end

    def coerce_result(_scalar, value, _context)
      pass_through(value) unless value == "$null"
    end

    def pass_through(value)
      raise GraphQL::CoercionError, "The scalar refuses this value" if value == "$refuse"

      value
    end

    # Some literals reach a scalar as syntax nodes.
    def plain(value)
      case value
      when Nodes::Enum then value.name
      when Nodes::NullValue then nil
      when Nodes::InputObject, Hash then value.to_h.transform_values { plain(_1) }
      when Array then value.map { plain(_1) }
      else value
      end
    end
  end

  def initialize
    @cache = {}
  end

  def build(text)
    @cache.clear if @cache.size >= CACHE_SIZE
    built = @cache[text] ||= build_or_overflow(text)
    built.is_a?(SystemStackError) ? raise(built) : built
  end

  private

  # An overflow is kept too, since it takes most of a second to come about.
  def build_or_overflow(text)
    build_anew(text)
  rescue SystemStackError => e
    e
  end

  # Not Schema.from_definition, which takes text that ends in ".graphql" for a path.
  def build_anew(text)
    schema = GraphQL::Schema::BuildFromDefinition.from_definition(text, default_resolve: Wiring)
    schema.lazy_resolve(Resolvers::Late, :value)
    schema.use(LatestSubscription) if schema.subscription
    load_members(schema)
    Built.new(schema, [])
  rescue GraphQL::ParseError => e
    Built.new(nil, [e.to_h])
  rescue StandardError => e
    raise unless e.is_a?(GraphQL::Error) || deliberate?(e)

    Built.new(nil, [{ message: e.message }])
  end

  # graphql-ruby finds a repeated name only when it first lists the members that have it.
  def load_members(schema)
    [*schema.types.values, *schema.directives.values].each do |owner|
      owner.fields.each_value(&:arguments) if owner.respond_to?(:fields)
      owner.arguments if owner.respond_to?(:arguments)
      owner.values if owner.respond_to?(:values)
    end
  end

  # graphql-ruby also refuses SDL with Ruby's own error classes, which a defect may raise as well.
  def deliberate?(error)
    place = error.backtrace_locations&.first
    return false if place.nil? || error.message.start_with?("Invariant")

    File.readlines(place.path)[place.lineno - 1].match?(/\braise\b/)
  end
end
