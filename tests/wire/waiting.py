"""Waiting for a condition, with a limit that only a broken bot reaches."""

import asyncio
import inspect
import time

LIMIT = 120
"""Seconds."""


class NeverHappened(AssertionError):
    pass


async def until(condition, what, limit=LIMIT, longest_pause=0.25):
    """Returns the condition's first true value. The condition may be a coroutine function."""
    deadline, pause = time.monotonic() + limit, 0.01
    while True:
        value = condition()
        if value := await value if inspect.isawaitable(value) else value:
            return value
        if time.monotonic() > deadline:
            raise NeverHappened(f"Waited {limit} s in vain for {what}")
        await asyncio.sleep(pause)
        pause = min(pause * 1.5, longest_pause)
