"""An event loop on simulated time, so that load never changes the order of late values."""

import asyncio
import selectors
from typing import Any, Coroutine, Optional


class _Clock(selectors.DefaultSelector):
    now = 0.0

    def select(self, timeout: Optional[float] = None) -> list[Any]:
        if timeout is None:
            raise RuntimeError("graphql-core waits, though no resolver is still at work")
        self.now += timeout
        return []


def run(coroutine: Coroutine[Any, Any, Any]) -> Any:
    clock = _Clock()
    loop = asyncio.SelectorEventLoop(clock)
    loop.time = lambda: clock.now
    try:
        return loop.run_until_complete(coroutine)
    finally:
        abandoned = asyncio.all_tasks(loop)
        for task in abandoned:
            task.cancel()
        if abandoned:
            loop.run_until_complete(asyncio.wait(abandoned))
        loop.close()
