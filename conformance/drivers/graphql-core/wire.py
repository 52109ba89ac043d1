"""JSON lines, with the protocol's spelling of numbers that are not finite."""

import json
import math
from typing import Any

from graphql import Undefined

Json = dict[str, Any]


def decode(line: bytes) -> Json:
    return json.loads(line, object_hook=lambda o: float(o["$float"]) if "$float" in o else o)


def encode(answer: Json) -> str:
    return json.dumps(_plain(answer), separators=(",", ":"))


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(member) for key, member in value.items() if member is not Undefined}
    if isinstance(value, (list, tuple)):
        return [_plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return {"$float": json.dumps(value)}
    return None if value is Undefined else value
