"""The steps of graphql(), which can neither subscribe nor leave a validation rule out."""

from inspect import isawaitable
from typing import Any, Optional

import graphql
from graphql import DocumentNode, ExecutionResult, GraphQLError, GraphQLSchema

import clock
import rules
from resolvers import Resolvers
from wire import Json


def run(schema: GraphQLSchema, request: Json) -> Json:
    try:
        document = graphql.parse(request["document"])
    except GraphQLError as refusal:
        return _refused([refusal])
    errors = rules.validate(schema, document)
    return _refused(errors) if errors else clock.run(_run_valid(schema, document, request))


def _refused(errors: list[GraphQLError]) -> Json:
    return {"response": ExecutionResult(data=None, errors=errors).formatted, "calls": []}


async def _run_valid(schema: GraphQLSchema, document: DocumentNode, request: Json) -> Json:
    resolvers = Resolvers()
    options = {
        "root_value": request.get("root"),
        "variable_values": request.get("variables"),
        "operation_name": request.get("operationName"),
        "field_resolver": resolvers.resolver("call"),
    }
    if request["op"] == "subscribe":
        options["subscribe_field_resolver"] = resolvers.resolver("subscribe")
    result = getattr(graphql, request["op"])(schema, document, **options)
    if isawaitable(result):
        result = await result
    if isinstance(result, ExecutionResult):
        return {"response": result.formatted, "calls": list(resolvers.calls)}
    events, end = await _drain(result, request.get("take"))
    cancelled = resolvers.source is not None and resolvers.source.cancelled
    return {"events": events, "end": end, "sourceCancelled": cancelled, "calls": resolvers.calls}


async def _drain(stream: Any, take: Optional[int]) -> tuple[list[Json], str]:
    events: list[Json] = []
    while take is None or len(events) < take:
        try:
            result = await stream.__anext__()
        except StopAsyncIteration:
            return events, "complete"
        except Exception:
            return events, "error"
        events.append(result.formatted)
    await stream.aclose()
    return events, "cancelled"
