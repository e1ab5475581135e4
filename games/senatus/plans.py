"""What a player can settle ahead of Round 0 and of a Recess."""

from dataclasses import dataclass, replace
from enum import StrEnum, auto
from typing import ClassVar, TypeAlias

from games.core import Act, Event, Lapse, OneOf, Plan, Question, Resolution, Seat
from games.senatus import events
from games.senatus.chores import Chore, chore_of
from games.senatus.effects.hands import Drawing
from games.senatus.pieces import CUBES, FACTIONS, LAWFUL, Box, Faction, Move, Phase
from games.senatus.rules.setup import STARTING_CUBES, PlaceStartingCube
from games.senatus.view import View


class Senate(StrEnum):
    EMPTY_SEAT = auto()


Opening: TypeAlias = Faction | Box | Senate


class Snag(Event):
    """Why a plan lapsed."""

    __slots__ = ()


@dataclass(slots=True)
class SenateFull(Snag):
    pass


@dataclass(slots=True)
class NoCubeThere(Snag):
    faction: Faction


@dataclass(slots=True)
class DeckEmpty(Snag):
    faction: Faction


@dataclass(slots=True)
class OpeningCubes(Plan[View]):
    until = (events.OratorChosen,)

    places: tuple[Opening, ...] = ()
    """For its owner's next cubes, in order."""

    def next_cube(self, view: View) -> int:
        """The number of the first cube that is neither placed nor planned."""
        placed = CUBES - view.board.supply[self.seat] - view.board.pledged[self.seat]
        return placed + len(self.places) + 1

    def ask(self, view: View) -> Question | None:
        if self.next_cube(view) > STARTING_CUBES:
            return None
        places: list[Opening] = [*FACTIONS, Box.FAVOR]
        if view.board.senate.count(None) > self.places.count(Senate.EMPTY_SEAT):
            places.append(Senate.EMPTY_SEAT)
        return OneOf(self, places, default=places[0])

    def resolve(self, view: View, place: Opening) -> Plan[View]:
        return replace(self, places=(*self.places, place))

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        if not isinstance(question.step, PlaceStartingCube):
            return None
        first, rest = self.places[0], self.places[1:]
        place = view.board.empty_seat() if first is Senate.EMPTY_SEAT else first
        return Act(place, replace(self, places=rest) if rest else None) if place else Lapse(SenateFull())


class ForTheRecess(Plan[View]):
    """Offered from the start of the round before it."""

    __slots__ = ()

    until = (events.RoundBegan,)
    chore: ClassVar[Chore]

    def is_due(self, view: View, question: Question) -> bool:
        return chore_of(question.step, self.seat, view.board) is self.chore


@dataclass(slots=True)
class BuyNoAction(Resolution[View], ForTheRecess):
    chore = Chore.ACTION

    def act(self, view: View, question: Question) -> Act | None:
        # It stands on, because the Orator is asked twice.
        return Act(False, self) if self.is_due(view, question) else None


@dataclass(slots=True)
class RefuseAgenda(Resolution[View], ForTheRecess):
    chore = Chore.AGENDA

    def act(self, view: View, question: Question) -> Act | None:
        return Act(False) if self.is_due(view, question) else None


@dataclass(slots=True)
class NameFaction(ForTheRecess):
    """One that its owner has a cube in."""

    among: ClassVar[tuple[Faction, ...]]

    faction: Faction | None = None

    def ask(self, view: View) -> Question | None:
        joined = [faction for faction in self.among if view.board.cubes[faction][self.seat]]
        return OneOf(self, joined, default=joined[0]) if len(joined) > 1 and self.faction is None else None

    def resolve(self, view: View, faction: Faction) -> Plan[View]:
        return replace(self, faction=faction)

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        if not self.is_due(view, question):
            return None
        assert self.faction
        is_joined = view.board.cubes[self.faction][self.seat]
        return self.answer(view, self.faction) if is_joined else Lapse(NoCubeThere(self.faction))

    def answer(self, view: View, faction: Faction) -> Act | Lapse:
        raise NotImplementedError


@dataclass(slots=True)
class GiveUpCube(NameFaction):
    chore = Chore.CUBE
    among = LAWFUL

    def answer(self, view: View, faction: Faction) -> Act:
        return Act(Move(self.seat, faction, None))


@dataclass(slots=True)
class DrawFrom(NameFaction):
    chore = Chore.CARD
    among = FACTIONS

    def answer(self, view: View, faction: Faction) -> Act | Lapse:
        return Act(Drawing(faction, 1)) if view.deck_sizes[faction] else Lapse(DeckEmpty(faction))


def plans(view: View, seat: Seat) -> list[Plan[View]]:
    if view.board.phase in (Phase.SET_UP, Phase.ROUND_ZERO):
        return [OpeningCubes(seat)]
    offers = (BuyNoAction(seat), GiveUpCube(seat), RefuseAgenda(seat), DrawFrom(seat))
    return [offer for offer in offers if offer.chore in view.chores]
