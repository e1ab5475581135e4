"""The cards of an Age as they lie on the table."""

from bisect import insort
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Self, TypeAlias

from games.duel.derived import Derived

Shape: TypeAlias = tuple[tuple[int, ...], ...]
"""Rows from the far one to the open one. Each card is given by its half widths from the centre line."""


def full_rows(*lengths: int) -> Shape:
    return tuple(tuple(range(1 - length, length, 2)) for length in lengths)


@dataclass(frozen=True, slots=True)
class Slot:
    row: int
    """From 1, the far row."""
    x: int
    covers: tuple[int, ...]
    covered_by: tuple[int, ...]


@cache
def slots_of(shape: Shape) -> tuple[Slot, ...]:
    """Row by row and left to right. A slot's number is its place here."""
    places = [(row, x) for row, xs in enumerate(shape, 1) for x in xs]

    def touching(row: int, x: int) -> tuple[int, ...]:
        return tuple(places.index(place) for place in ((row, x - 1), (row, x + 1)) if place in places)

    return tuple(Slot(row, x, touching(row - 1, x), touching(row + 1, x)) for row, x in places)


@dataclass(slots=True)
class Structure:
    shape: Shape = ()
    cards: dict[int, str] = field(default_factory=dict)
    """By slot, for those still there."""
    face_down: list[int] = field(default_factory=list)
    accessible: list[int] = field(default_factory=list)
    """The slots that nothing covers, from left to right."""
    slots: Derived[tuple[Slot, ...]] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        self.slots = slots_of(self.shape)

    @classmethod
    def laid(cls, shape: Shape, cards: Sequence[str]) -> Self:
        slots = slots_of(shape)
        return cls(
            shape,
            dict(enumerate(cards)),
            [number for number, slot in enumerate(slots) if slot.row % 2 == 0],
            [number for number, slot in enumerate(slots) if not slot.covered_by],
        )

    def accessible_cards(self) -> list[str]:
        return [self.cards[slot] for slot in self.accessible]

    def take(self, card: str) -> None:
        """Remove a card. Those that it uncovers stay face down until they are turned up."""
        cards, accessible, slots = self.cards, self.accessible, self.slots
        for taken in accessible:
            if cards[taken] == card:
                accessible.remove(taken)
                break
        else:
            taken = list(cards)[list(cards.values()).index(card)]
        del cards[taken]
        if taken in self.face_down:
            self.face_down.remove(taken)
        for under in slots[taken].covers:
            if under in cards and cards.keys().isdisjoint(slots[under].covered_by):
                insort(accessible, under, key=lambda slot: slots[slot].x)
