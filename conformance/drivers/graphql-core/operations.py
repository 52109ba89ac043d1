"""The protocol's operations, in terms of graphql-core's public functions."""

from typing import Any, Callable

import graphql
from graphql import GraphQLError, GraphQLSchema

import execution
import rules
import schemas
from tree import to_tree
from wire import Json, decode, encode

PARSERS = {"document": graphql.parse, "value": graphql.parse_value, "type": graphql.parse_type}


def respond(line: bytes) -> str:
    request = decode(line)
    operation = OPERATIONS.get(request["op"], _unsupported)
    try:
        return encode({"id": request.get("id"), **operation(request)})
    except Exception as error:
        return encode({"id": request.get("id"), "exception": f"{type(error).__name__}: {error}"})


def _hello(_request: Json) -> Json:
    operations = [name for name in OPERATIONS if name not in ("hello", "parse")]
    return {
        "protocol": 1,
        "name": "graphql-core",
        "version": graphql.__version__,
        "capabilities": [f"parse-{kind}" for kind in PARSERS] + operations,
        "pipelining": True,
        "settings": {
            "introspection depth rule": "off, except in graphql()",
            "limit on the number of validation errors": "off, except in graphql()",
        },
    }


def _unsupported(request: Json) -> Json:
    return {"unsupported": f"graphql-core has no entry point for this {request['op']} request"}


def _parsed(kind: str, source: str, member: str, convert: Callable[[Any], Any]) -> Json:
    try:
        node = PARSERS[kind](source)
    except GraphQLError as refusal:
        return {"errors": [refusal.formatted]}
    return {member: convert(node)}


def _parse(request: Json) -> Json:
    if request["kind"] not in PARSERS:
        return _unsupported(request)
    return _parsed(request["kind"], request["source"], "tree", to_tree)


def _print(request: Json) -> Json:
    return _parsed("document", request["source"], "text", graphql.print_ast)


def _validate(schema: GraphQLSchema, request: Json) -> Json:
    try:
        document = graphql.parse(request["document"])
    except GraphQLError as refusal:
        return {"errors": [{**refusal.formatted, "rules": ["2"]}]}
    return {"errors": rules.validate_naming_rules(schema, document)}


def _with_schema(operation: Callable[[GraphQLSchema, Json], Json]) -> Callable[[Json], Json]:
    def answer(request: Json) -> Json:
        schema, errors = schemas.build(request["schema"])
        return {"schemaErrors": errors} if schema is None else operation(schema, request)

    return answer


OPERATIONS: dict[str, Callable[[Json], Json]] = {
    "hello": _hello,
    "parse": _parse,
    "print": _print,
    "build-schema": lambda request: {"errors": schemas.build(request["schema"])[1]},
    "validate": _with_schema(_validate),
    "execute": _with_schema(execution.execute),
    "subscribe": _with_schema(execution.subscribe),
}
