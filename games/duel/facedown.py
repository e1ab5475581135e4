"""Face-down components, and what each onlooker can tell about them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from random import Random

from games.core import Seat

_SPECTATOR = 2
_ONLOOKERS = (0, 1, _SPECTATOR)


def _onlooker(reader: Seat | None) -> int:
    return _SPECTATOR if reader is None else reader


def mixed(names: Iterable[str], rng: Random) -> list[str]:
    """In a random order that owes nothing to the old one. Twice as fast as `Random.shuffle`."""
    draw = rng.random
    return sorted(sorted(names), key=lambda _: draw())


@dataclass(slots=True)
class FaceDown:
    """A set of components with like backs. Decks, hands and steps hold their numbers, which are no secret.

    A clue says which numbers a name may be under. It is exact after a look, and widens when somebody else
    rearranges the backs: who put a Conspiracy on top of the deck later knows that the opponent either kept
    it or put it back, and not which.
    """

    faces: list[str] = field(default_factory=list)
    """By number."""
    clues: list[dict[str, tuple[int, ...]]] = field(default_factory=lambda: [{} for _ in _ONLOOKERS])
    """For each seat, and last for spectators."""

    def names(self, numbers: Iterable[int]) -> list[str]:
        return [self.faces[number] for number in numbers]

    def number_of(self, name: str) -> int:
        return self.faces.index(name)

    def known(self, number: int, reader: Seat | None) -> str | None:
        name = self.faces[number]
        return name if self.clues[_onlooker(reader)].get(name) == (number,) else None

    def show(self, numbers: Iterable[int], seat: Seat) -> None:
        for number in numbers:
            self.clues[seat][self.faces[number]] = (number,)

    def reveal(self, numbers: Sequence[int]) -> None:
        for onlooker in _ONLOOKERS:
            self.show(numbers, onlooker)

    def announce(self, numbers: Sequence[int]) -> None:
        """Everyone learns which names these numbers hide, but not in which order."""
        for clues in self.clues:
            clues.update(dict.fromkeys(self.names(numbers), tuple(sorted(numbers))))

    def rearrange(self, numbers: Sequence[int], names: Sequence[str], by: Seat | None = None) -> None:
        """Put the same names under these numbers in a new order, which only the seat that does it sees."""
        for number, name in zip(numbers, names, strict=True):
            self.faces[number] = name
        moved = set(numbers)
        for onlooker, clues in enumerate(self.clues):
            if onlooker == by:
                self.show(numbers, onlooker)
                continue
            settled = {places[0] for places in clues.values() if len(places) == 1}
            for name, places in clues.items():
                possible = set(places) - settled if len(places) > 1 else set(places)
                if possible & moved:
                    clues[name] = tuple(sorted(possible | moved))

    def redeal(self, reader: Seat | None, rng: Random) -> None:
        """Draw an order that fits the reader's clues. The others keep knowing the numbers that they knew."""
        own = _onlooker(reader)
        placed = None
        while placed is None:
            placed = _try_placing(self.clues[own], rng)
        unseen = mixed(set(self.faces).difference(self.clues[own]), rng)
        self.faces = faces = [placed.get(number) or unseen.pop() for number in range(len(self.faces))]
        for onlooker, clues in enumerate(self.clues):
            if clues and onlooker != own:
                exact = [places for places in sorted(clues.values()) if len(places) == 1]
                self.clues[onlooker] = {faces[places[0]]: places for places in exact}


def _try_placing(clues: dict[str, tuple[int, ...]], rng: Random) -> dict[int, str] | None:
    """Give each name one of its numbers, the narrowest clue first. None at a dead end."""
    placed = {places[0]: name for name, places in clues.items() if len(places) == 1}
    if len(placed) == len(clues):
        return placed
    for _, name in sorted([(len(places), name) for name, places in clues.items() if len(places) > 1]):
        free = [number for number in clues[name] if number not in placed]
        if not free:
            return None
        placed[free[int(rng.random() * len(free))]] = name
    return placed
