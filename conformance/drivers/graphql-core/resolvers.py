"""Acts out "Resolvers as data" for one request."""

import asyncio
from inspect import isawaitable
from typing import Any, Callable, Optional

from graphql import GraphQLResolveInfo

from wire import Json


def has(value: Any, key: str) -> bool:
    return isinstance(value, dict) and key in value


def member(value: Any, key: str) -> Any:
    return value[key] if has(value, key) else None


class ResolverError(Exception):
    def __init__(self, data: Json) -> None:
        super().__init__(data["$error"])
        self.extensions = data.get("extensions")


class SourceStream:
    def __init__(self, data: Json) -> None:
        self.cancelled = False
        self._events = list(data["$stream"])
        self._ending = data.get("then", "complete")

    def __aiter__(self) -> "SourceStream":
        return self

    async def __anext__(self) -> Any:
        if self._events:
            return self._events.pop(0)
        if self._ending == "error":
            raise RuntimeError("The source stream failed")
        if self._ending == "wait":
            await asyncio.Event().wait()
        raise StopAsyncIteration

    async def aclose(self) -> None:
        self.cancelled = True


class Resolvers:
    def __init__(self) -> None:
        self.calls: list[Json] = []
        self.source: Optional[SourceStream] = None

    def resolver(self, event: str) -> Callable[..., Any]:
        # Positional only, so that an argument may be named parent or info.
        def resolve(parent: Any, info: GraphQLResolveInfo, /, **arguments: Any) -> Any:
            data = member(parent, info.field_name)
            path = info.path.as_list()
            field = f"{info.parent_type.name}.{info.field_name}"

            def body() -> Any:
                call = {"event": event, "path": path, "field": field, "arguments": arguments}
                self.calls.append(call)
                return self._field_value(data, arguments, path)

            # A late field is an `async def` resolver, whose body runs only once it is awaited.
            return _as_coroutine(body) if has(data, "$late") else body()

        return resolve

    def _field_value(self, data: Any, arguments: Json, path: list[Any]) -> Any:
        def finish(later: Any) -> Any:
            if not has(later, "$late"):
                self.calls.append({"event": "finish", "path": path})
            return self._field_value(later, arguments, path)

        if has(data, "$error"):
            raise ResolverError(data)
        return _late(data, finish) if has(data, "$late") else self._value(data, arguments)

    def _value(self, data: Any, arguments: Json) -> Any:
        if isinstance(data, list):
            return [self._value(item, arguments) for item in data]
        if has(data, "$error"):
            # graphql-core raises an exception that it finds as a list item.
            return ResolverError(data)
        if has(data, "$argument"):
            return arguments.get(data["$argument"])
        if has(data, "$late"):
            return _late(data, lambda later: self._value(later, arguments))
        if has(data, "$stream"):
            self.source = SourceStream(data)
            return self.source
        return data


async def _late(data: Json, produce: Callable[[Any], Any]) -> Any:
    await asyncio.sleep(data.get("ms", 0) / 1000)
    return await _as_coroutine(lambda: produce(data["$late"]))


async def _as_coroutine(body: Callable[[], Any]) -> Any:
    value = body()
    return await value if isawaitable(value) else value
