# frozen_string_literal: true

require_relative "resolvers"
require_relative "rules"
require_relative "schemas"
require_relative "subscriptions"
require_relative "tree"
require_relative "wire"

# The protocol's operations, in terms of graphql-ruby's entry points.
class Operations
  HELLO = {
    protocol: 1,
    name: "graphql-ruby",
    version: GraphQL::VERSION,
    capabilities: %w[parse-document print build-schema validate execute subscribe],
    pipelining: true,
    settings: {
      "argument names" => "turned back from Ruby's snake case",
      "lazy schema checks" => "set off by listing the members of each type and directive",
      "subscriptions" => "an in-memory back end that pushes events; no stream has an end"
    }
  }.freeze

  def initialize
    @schemas = Schemas.new
  end

  def respond(line)
    request, whole = Wire.decode(line)
    answer = whole ? guarded(request) : { unsupported: "A Ruby string holds no lone surrogate" }
    Wire.encode({ id: request["id"], **answer })
  end

  private

  def guarded(request)
    answer(request)
  rescue StandardError, ScriptError, SystemStackError => e
    { exception: "#{e.class}: #{e.message}" }
  end

  def answer(request)
    case request.values_at("op", "kind")
    in ["hello", _] then HELLO
    in ["parse", "document"] then parsed(request["source"]) { { tree: Tree.of(_1) } }
    in ["print", _] then parsed(request["source"]) { { text: _1.to_query_string } }
    in ["build-schema", _] then { errors: @schemas.build(request["schema"]).errors }
    in ["validate", _] then with_schema(request) { validate(_1, request["document"]) }
    in ["execute", _] then with_schema(request) { execute(_1, request) }
    in ["subscribe", _] then with_schema(request) { subscribe(_1, request) }
    else { unsupported: "graphql-ruby has no entry point for this #{request["op"]} request" }
    end
  end

  def parsed(source, **more_about_errors)
    document = GraphQL.parse(source)
  rescue GraphQL::ParseError => e
    { errors: [e.to_h.merge(more_about_errors)] }
  else
    yield document
  end

  def with_schema(request)
    built = @schemas.build(request["schema"])
    built.schema ? yield(built.schema) : { schemaErrors: built.errors }
  end

  def validate(schema, source)
    parsed(source, rules: ["2"]) do |document|
      { errors: schema.validate(document).map { Rules.describe(_1) } }
    end
  end

  def execute(schema, request, resolvers = Resolvers.new)
    result = schema.execute(
      request["document"],
      variables: request["variables"],
      operation_name: request["operationName"],
      root_value: request["root"] || {},
      context: { resolvers: resolvers }
    )
    { response: result.to_h, calls: resolvers.calls }
  end

  def subscribe(schema, request)
    resolvers = Resolvers.new
    first = execute(schema, request, resolvers)
    return first if resolvers.source.nil? || first[:response].key?("errors")
    if request["take"] || resolvers.source.fetch("then", "complete") != "complete"
      return { unsupported: "graphql-ruby pushes events, and has no stream to fail or to cancel" }
    end

    events = schema.subscriptions.responses_to(resolvers.source["$stream"])
    { events: events, end: "unknown", sourceCancelled: false, calls: resolvers.calls }
  end
end
