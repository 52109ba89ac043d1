# frozen_string_literal: true

# graphql-ruby's syntax tree, in the protocol's terms.
module Tree
  Nodes = GraphQL::Language::Nodes

  NAMES = %i[description alias name repeatable].freeze
  CHILDREN = {
    definitions: :definitions, variables: :variables, arguments: :arguments, fields: :fields,
    directives: :directives, selections: :selections, values: :values, value: :value,
    type: :type, of_type: :type, default_value: :defaultValue
  }.freeze
  LISTS_OF_NAMES = { interfaces: :interfaces, types: :members, locations: :locations }.freeze

  module_function

  # Numbers, strings, booleans and lists are plain Ruby values in it.
  def of(node)
    case node
    when Integer then { kind: "IntValue", value: node.to_s }
    when Float then { kind: "FloatValue", value: node.to_s }
    when String then { kind: "StringValue", value: node }
    when true, false then { kind: "BooleanValue", value: node }
    when Array then { kind: "ListValue", values: node.map { of(_1) } }
    when Nodes::NullValue then { kind: "NullValue" }
    when Nodes::Enum then { kind: "EnumValue", value: node.name }
    when Nodes::VariableIdentifier then { kind: "Variable", name: node.name }
    when Nodes::TypeName then { kind: "NamedType", name: node.name }
    when Nodes::InputObject
      { kind: "ObjectValue", fields: node.arguments.map { of(_1).merge(kind: "ObjectField") } }
    else reshaped(node, { kind: node.class.name.split("::").last, **members(node) })
    end
  end

  def members(node)
    tree = NAMES.to_h { [_1, read(node, _1)] }
    CHILDREN.each { |from, to| tree[to] = child(from, read(node, from)) if tree[to].nil? }
    LISTS_OF_NAMES.each { |from, to| tree[to] = read(node, from)&.map(&:name) }
    tree.compact
  end

  def child(member, value)
    return if value.nil?
    return of(value) if !value.is_a?(Array) || %i[value default_value].include?(member)

    value.map { of(_1) }
  end

  def read(node, member)
    node.public_send(member) if node.respond_to?(member)
  end

  def reshaped(node, tree)
    case node
    when Nodes::OperationDefinition then tree.merge(operation: node.operation_type || "query")
    when Nodes::InlineFragment, Nodes::FragmentDefinition
      tree.except(:type).merge(on: node.type&.to_query_string)
    when Nodes::FieldDefinition then tree.except(:fields)
    when Nodes::SchemaDefinition, Nodes::SchemaExtension
      tree.merge(operationTypes: roots(node))
    else tree
    end
  end

  # It does not keep the order in which these were written.
  def roots(schema)
    %w[query mutation subscription].filter_map do |operation|
      name = schema.public_send(operation)
      { kind: "RootOperationTypeDefinition", operation: operation, name: name } if name
    end
  end
end
