"""Requests that run resolvers, through graphql() and subscribe()."""

import asyncio
from inspect import isawaitable
from typing import Any, Optional

import graphql
from graphql import DocumentNode, ExecutionResult, GraphQLError, GraphQLSchema

import clock
import rules
from resolvers import Resolvers
from wire import Json

CALLER_REFUSES = {
    "unsupported": "graphql-core leaves it to its caller to refuse an invalid subscription"
}
# graphql() has no option that leaves this rule out.
DEPTH_GUARD = "Maximum introspection depth exceeded"


def execute(schema: GraphQLSchema, request: Json) -> Json:
    resolvers = Resolvers()
    options = _options(request, resolvers)

    async def respond() -> Json:
        result = await graphql.graphql(schema, request["document"], **options)
        if result.errors and result.errors[0].message == DEPTH_GUARD:
            return {"unsupported": "graphql() limits the depth of introspection"}
        return {"response": result.formatted, "calls": list(resolvers.calls)}

    return clock.run(respond())


def subscribe(schema: GraphQLSchema, request: Json) -> Json:
    try:
        document = graphql.parse(request["document"])
    except GraphQLError:
        return CALLER_REFUSES
    if rules.validate(schema, document):
        return CALLER_REFUSES
    return clock.run(_subscribe_valid(schema, document, request))


def _options(request: Json, resolvers: Resolvers) -> Json:
    return {
        "root_value": request.get("root"),
        "variable_values": request.get("variables"),
        "operation_name": request.get("operationName"),
        "field_resolver": resolvers.resolver("call"),
    }


async def _subscribe_valid(schema: GraphQLSchema, document: DocumentNode, request: Json) -> Json:
    resolvers = Resolvers()
    result = graphql.subscribe(
        schema,
        document,
        subscribe_field_resolver=resolvers.resolver("subscribe"),
        **_options(request, resolvers),
    )
    if isawaitable(result):
        result = await result
    if isinstance(result, ExecutionResult):
        return {"response": result.formatted, "calls": list(resolvers.calls)}
    events, end = await _drain(result, request.get("take"))
    answer = {"events": events, "end": end}
    if end == "cancelled" and request.get("midEvent"):
        answer["midEvent"] = await _cancel_mid_event(result)
    elif end == "cancelled":
        await result.aclose()
    cancelled = resolvers.source is not None and resolvers.source.cancelled
    return {**answer, "sourceCancelled": cancelled, "calls": resolvers.calls}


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
    return events, "cancelled"


async def _cancel_mid_event(stream: Any) -> str:
    """Cancels while the next event waits for a late value, and tells what becomes of it."""
    moment = "before-end"

    async def next_event() -> str:
        try:
            await stream.__anext__()
        except Exception:
            return "dropped"
        return moment

    fate = asyncio.ensure_future(next_event())
    await asyncio.sleep(0.0001)
    await stream.aclose()
    moment = "after-end"
    await asyncio.wait([fate], timeout=3600)
    return fate.result() if fate.done() else "dropped"
