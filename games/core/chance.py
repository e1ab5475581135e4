"""Dice that give the same result on every Python version, which `random` does not promise."""

import secrets
import struct
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from hashlib import shake_256
from typing import TypeVar

T = TypeVar("T")


def new_seed() -> str:
    """128 secret bits, in hexadecimal."""
    return secrets.token_hex(16)


@dataclass(slots=True)
class Chance:
    """Draw number n is SHAKE-256 of "seed:n", read as big-endian 64-bit words."""

    seed: str
    draws: int = 0

    def below(self, bound: int) -> int:
        return self._words(1)[0] % bound

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        deck = list(items)
        for index, word in enumerate(self._words(len(deck))):
            other = word % (index + 1)
            deck[index], deck[other] = deck[other], deck[index]
        return deck

    def _words(self, count: int) -> tuple[int, ...]:
        # Against 2**64, the bias of taking a remainder by a deck's size is beyond measuring.
        stream = shake_256(f"{self.seed}:{self.draws}".encode()).digest(8 * count)
        self.draws += 1
        return struct.unpack(f">{count}Q", stream)
