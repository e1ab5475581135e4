"""Only one writer at a time for each message."""

import asyncio
from weakref import WeakValueDictionary


class Pens:
    """Click handlers and the worker both rewrite messages. Each holds a message's pen from reading the
    game until it has noted what it wrote, so that an older picture never lands on a newer one."""

    def __init__(self) -> None:
        self._pens: WeakValueDictionary[tuple[str, str], asyncio.Lock] = WeakValueDictionary()

    def __call__(self, table_id: str, slot: str) -> asyncio.Lock:
        return self._pens.setdefault((table_id, slot), asyncio.Lock())
