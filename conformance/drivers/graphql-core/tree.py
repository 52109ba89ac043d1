"""graphql-core's syntax tree, in the protocol's terms."""

from enum import Enum
from typing import Any

from graphql.language import NameNode, Node, OperationTypeDefinitionNode


def _name_of(node: Any) -> str:
    return node.name.value


# Members that the protocol names or shapes differently.
_MEMBERS = {
    "loc": lambda _: {},
    "block": lambda _: {},
    "description": lambda text: {"description": text.value},
    "default_value": lambda value: {"defaultValue": to_tree(value)},
    "variable": lambda variable: {"name": _name_of(variable)},
    "variable_definitions": lambda definitions: {"variables": to_tree(definitions)},
    "selection_set": lambda selection_set: {"selections": to_tree(selection_set.selections)},
    "type_condition": lambda named_type: {"on": _name_of(named_type)},
    "interfaces": lambda types: {"interfaces": [_name_of(each) for each in types]},
    "types": lambda types: {"members": [_name_of(each) for each in types]},
    "operation_types": lambda definitions: {"operationTypes": to_tree(definitions)},
}


def to_tree(node: Any) -> Any:
    if isinstance(node, (list, tuple)):
        return [to_tree(item) for item in node]
    if isinstance(node, (NameNode, Enum)):
        return node.value
    if isinstance(node, OperationTypeDefinitionNode):
        return {
            "kind": "RootOperationTypeDefinition",
            "operation": node.operation.value,
            "name": _name_of(node.type),
        }
    if not isinstance(node, Node):
        return node
    tree = {"kind": node.kind.title().replace("_", "")}
    for key in node.keys:
        value = getattr(node, key)
        if value is not None:
            tree.update(_MEMBERS[key](value) if key in _MEMBERS else {key: to_tree(value)})
    return tree
