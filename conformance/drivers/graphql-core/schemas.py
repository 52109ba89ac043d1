"""Builds schemas from their text, and keeps them."""

import traceback
from functools import lru_cache
from typing import Any, Optional

import graphql
from graphql import GraphQLError, GraphQLNamedType, GraphQLSchema

from resolvers import member
from wire import Json


@lru_cache(maxsize=500)
def build(text: str) -> tuple[Optional[GraphQLSchema], list[Json]]:
    """The schema, or else the errors for which it was refused."""
    try:
        schema = graphql.build_schema(text)
    except GraphQLError as refusal:
        return None, [refusal.formatted]
    except TypeError as error:
        if not _is_deliberate(error):
            raise
        return None, [{"message": str(error)}]
    for named_type in schema.type_map.values():
        _wire(named_type)
    errors = [error.formatted for error in graphql.validate_schema(schema)]
    return None if errors else schema, errors


def _is_deliberate(error: BaseException) -> bool:
    """graphql-core refuses SDL with TypeError, which Python also raises for a defect."""
    if error.__cause__:
        return _is_deliberate(error.__cause__)
    line = traceback.extract_tb(error.__traceback__)[-1].line or ""
    return isinstance(error, (TypeError, GraphQLError)) and line.startswith("raise ")


def _wire(named_type: GraphQLNamedType) -> None:
    if graphql.is_abstract_type(named_type):
        named_type.resolve_type = lambda value, *_: member(value, "$type")
    elif graphql.is_scalar_type(named_type) and not graphql.is_specified_scalar_type(named_type):
        named_type.parse_value = _pass_through
        named_type.serialize = lambda value: None if value == "$null" else _pass_through(value)


def _pass_through(value: Any) -> Any:
    if value == "$refuse":
        raise ValueError("The scalar refuses this value")
    return value
