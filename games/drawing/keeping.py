"""A cache that is bounded in bytes, as one image can be a thousand times the size of another."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import Generic, TypeVar, TypeVarTuple

Key = TypeVarTuple("Key")
Value = TypeVar("Value")

MEGABYTE = 1_000_000


class Kept(Generic[*Key, Value]):
    """Remembers what `make` returns, and forgets the oldest when full. Any thread may call it."""

    def __init__(self, make: Callable[[*Key], Value], weigh: Callable[[Value], int], room: int) -> None:
        self._make, self._weigh, self._room = make, weigh, room
        self._values: dict[Hashable, Value] = {}
        self._changing = Lock()

    def __call__(self, *key: *Key) -> Value:
        if (value := self._values.get(key)) is not None:
            return value
        value = self._make(*key)
        with self._changing:
            if key not in self._values:
                self._values[key] = value
                self._room -= self._weigh(value)
            while self._room < 0:
                self._room += self._weigh(self._values.pop(next(iter(self._values))))
        return value
