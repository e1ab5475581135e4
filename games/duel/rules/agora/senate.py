"""The Senate: Influence cubes, control of Chambers, and Political Supremacy."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial

from games.core import Event, Seat
from games.duel.cards import Deed, Kind, Perk, Victory, Wing
from games.duel.events import Control, CubeMoved, CubePlaced, CubeRemoved, DecreeRevealed
from games.duel.rules.base.military import March
from games.duel.rules.effects import does
from games.duel.rules.steps import Pick, or_decline
from games.duel.state import SEATS, Duel, rival_of

CUBES = 12
CHAMBERS = range(6)
CHAMBER_POINTS = (1, 2, 3, 3, 2, 1)
CHAMBERS_OF = {Wing.LEFT: (0, 1), Wing.MIDDLE: (2, 3), Wing.RIGHT: (4, 5)}
FACE_UP_CHAMBERS = (0, 2, 4)


def settle(state: Duel, before: list[Seat | None], telling: Callable[[tuple[Control, ...]], Event]) -> None:
    """Cubes or Decrees have moved: tell of it, and give effect to who now controls what."""
    agora = state.agora
    controllers = agora.controllers()
    changes = tuple(
        Control(chamber, controller, tuple(agora.decrees.names(agora.chambers[chamber])))
        for chamber, controller in enumerate(controllers)
        if controller != before[chamber]
    )
    state.note(telling(changes))
    for chamber, controller in enumerate(controllers):
        if controller is not None:
            _turn_up_decrees(state, chamber)

    gains = [_hand_out_decrees(state, seat, controllers) for seat in SEATS]
    if controllers[0] is not None and len(set(controllers)) == 1:
        state.win(Victory.POLITICAL, controllers[0])
        return
    # A shield that is lost is a step by the opponent.
    state.then(*(March(rival_of(seat), -gain) for seat, gain in enumerate(gains) if gain < 0))
    state.then(*(March(seat, gain) for seat, gain in enumerate(gains) if gain > 0))


def _turn_up_decrees(state: Duel, chamber: int) -> None:
    decrees = state.agora.decrees
    for number in state.agora.chambers[chamber]:
        if not decrees.known(number, None):
            decrees.reveal([number])
            state.note(DecreeRevealed(chamber, decrees.faces[number]))


def _hand_out_decrees(state: Duel, seat: Seat, controllers: list[Seat | None]) -> int:
    """Bring a city's Decrees up to date. Returns the shields that it gains by that."""
    agora, city = state.agora, state.cities[seat]
    due = [
        agora.decrees.faces[number]
        for chamber in CHAMBERS
        if controllers[chamber] == seat
        for number in agora.chambers[chamber]
    ]
    held, shields = city.held(Kind.DECREE), city.tally[Perk.HELD_SHIELD]
    for decree in held:
        if decree not in due:
            city.remove(decree)
    for decree in due:
        if decree not in held:
            city.add(decree)
    return city.tally[Perk.HELD_SHIELD] - shields


@dataclass(frozen=True, slots=True)
class Place:
    chamber: int

    def play(self, state: Duel, seat: Seat) -> None:
        before = state.agora.controllers()
        state.agora.supply[seat] -= 1
        state.agora.cubes[seat][self.chamber] += 1
        settle(state, before, partial(CubePlaced, seat, self.chamber))


@dataclass(frozen=True, slots=True)
class Shift:
    """Move Influence."""

    origin: int
    target: int

    def play(self, state: Duel, seat: Seat) -> None:
        before = state.agora.controllers()
        state.agora.cubes[seat][self.origin] -= 1
        state.agora.cubes[seat][self.target] += 1
        settle(state, before, partial(CubeMoved, seat, self.origin, self.target))


@dataclass(frozen=True, slots=True)
class Remove:
    chamber: int

    def play(self, state: Duel, seat: Seat) -> None:
        before = state.agora.controllers()
        state.agora.cubes[rival_of(seat)][self.chamber] -= 1
        state.agora.supply[rival_of(seat)] += 1
        settle(state, before, partial(CubeRemoved, seat, self.chamber))


_PLACES = [Place(chamber) for chamber in CHAMBERS]
_SHIFTS = [[Shift(origin, target) for target in CHAMBERS if abs(target - origin) == 1] for origin in CHAMBERS]


def placements(state: Duel, seat: Seat, chambers: Iterable[int] = CHAMBERS) -> list[Place]:
    return [_PLACES[chamber] for chamber in chambers] if state.agora.supply[seat] else []


def shifts(state: Duel, seat: Seat) -> list[Shift]:
    cubes = state.agora.cubes[seat]
    return [shift for chamber in CHAMBERS if cubes[chamber] for shift in _SHIFTS[chamber]]


@does(Deed.PLACE_CUBE)
@dataclass(slots=True)
class PlaceCube(Pick):
    def options(self, state: Duel) -> list[Place]:
        return placements(state, self.seat)

    def resolve(self, state: Duel, place: Place) -> None:
        place.play(state, self.seat)


@does(Deed.MOVE_CUBE)
@dataclass(slots=True)
class MoveCube(Pick):
    def options(self, state: Duel) -> list[Shift | None]:
        return or_decline(shifts(state, self.seat))

    def resolve(self, state: Duel, shift: Shift | None) -> None:
        if shift:
            shift.play(state, self.seat)


@does(Deed.REMOVE_CUBE)
@dataclass(slots=True)
class RemoveCube(Pick):
    def options(self, state: Duel) -> list[Remove]:
        return [Remove(chamber) for chamber in CHAMBERS if state.agora.cubes[rival_of(self.seat)][chamber]]

    def resolve(self, state: Duel, remove: Remove) -> None:
        remove.play(state, self.seat)
