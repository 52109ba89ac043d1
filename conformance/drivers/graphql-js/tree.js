'use strict';
// graphql-js's syntax tree and resolved coordinates, in the protocol's terms.

const nameOf = (node) => node.name.value;
const NULLABILITY = { NonNullAssertion: 'required', ErrorBoundary: 'optional' };

// Members that the protocol names or shapes differently.
const MEMBERS = {
  loc: () => ({}),
  block: () => ({}),
  description: (text) => ({ description: text.value }),
  variable: (variable) => ({ name: nameOf(variable) }),
  variableDefinitions: (definitions) => ({ variables: toTree(definitions) }),
  selectionSet: (set) => ({ selections: toTree(set.selections) }),
  typeCondition: (type) => ({ on: nameOf(type) }),
  interfaces: (types) => ({ interfaces: types.map(nameOf) }),
  types: (types) => ({ members: types.map(nameOf) }),
  nullabilityAssertion: ({ kind }) => ({ nullability: NULLABILITY[kind] ?? kind }),
};

function toTree(node) {
  if (Array.isArray(node)) return node.map(toTree);
  if (typeof node !== 'object') return node;
  const { kind } = node;
  if (kind === 'Name') return node.value;
  if (kind === 'OperationTypeDefinition') {
    const { operation, type } = node;
    return { kind: 'RootOperationTypeDefinition', operation, name: nameOf(type) };
  }
  if (kind.endsWith('Coordinate')) {
    const names = [node.name, node.memberName, node.fieldName, node.argumentName];
    return { kind, names: toTree(names.filter(Boolean)) };
  }
  const members = Object.entries(node)
    .filter(([, value]) => value != null)
    .map(([key, value]) => MEMBERS[key]?.(value) ?? { [key]: toTree(value) });
  return Object.assign({}, ...members);
}

// For each kind of resolved coordinate: the protocol's kind, then the members that hold its names.
const ELEMENTS = {
  NamedType: ['type', 'type'],
  Field: ['field', 'type', 'field'],
  InputField: ['input-field', 'type', 'inputField'],
  EnumValue: ['enum-value', 'type', 'enumValue'],
  FieldArgument: ['argument', 'type', 'field', 'fieldArgument'],
  Directive: ['directive', 'directive'],
  DirectiveArgument: ['directive-argument', 'directive', 'directiveArgument'],
};

function toElement(resolved) {
  const [kind, ...parts] = ELEMENTS[resolved.kind];
  return { kind, names: parts.map((part) => resolved[part].name) };
}

module.exports = { toElement, toTree };
