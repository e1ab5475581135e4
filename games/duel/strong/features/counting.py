"""Quick ways to turn names and amounts into features."""

from collections.abc import Callable, Hashable, Iterable
from functools import cache

from games.duel.cards import COMPONENTS, Component


def counter(amounts: Callable[[Component], Iterable[int]]) -> Callable[[Iterable[str]], bytes]:
    """Adds up each of components' amounts in one sum, by giving each a byte of a long integer."""
    rows = {name: bytes(amounts(component)) for name, component in COMPONENTS.items()}
    (length,) = set(map(len, rows.values()))
    code_of = {name: int.from_bytes(row) for name, row in rows.items()}.__getitem__
    return lambda names: sum(map(code_of, names)).to_bytes(length)


def mark_counter(*marks: Hashable) -> Callable[[Iterable[str]], bytes]:
    return counter(lambda component: [_amount(component, mark) for mark in marks])


def _amount(component: Component, mark: Hashable) -> int:
    return sum(amount for each, amount in component.marks if each == mark)


@cache
def beyond(count: int, *rungs: int) -> tuple[int, ...]:
    return tuple(max(count - rung, 0) for rung in rungs)


@cache
def up_to(count: int, *rungs: int) -> tuple[int, ...]:
    return tuple(min(count, rung) for rung in rungs)
