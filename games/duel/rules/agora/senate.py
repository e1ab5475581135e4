"""The Senate: Influence cubes, control of Chambers, and Political Supremacy."""

from collections.abc import Iterable
from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import Deed, Kind, Perk, Victory, Wing, names_of
from games.duel.events import Control, CubeMoved, CubePlaced, CubeRemoved, DecreeRevealed
from games.duel.rules.base.military import March
from games.duel.rules.effects import does
from games.duel.rules.steps import Pick, or_decline
from games.duel.state import City, Duel, rival_of

CUBES = 12
CHAMBERS = range(6)
CHAMBER_POINTS = (1, 2, 3, 3, 2, 1)
CHAMBERS_OF = {Wing.LEFT: (0, 1), Wing.MIDDLE: (2, 3), Wing.RIGHT: (4, 5)}
FACE_UP_CHAMBERS = (0, 2, 4)
_DECREES = frozenset(names_of(Kind.DECREE))


def settle(state: Duel) -> None:
    """Control or Decrees have changed hands: give effect to who now controls what."""
    agora = state.agora
    controllers = agora.controllers()
    due: tuple[list[str], list[str]] = [], []
    for chamber, controller in enumerate(controllers):
        if controller is not None:
            for number in agora.chambers[chamber]:
                due[controller].append(_turned_up(state, chamber, number))

    gains = _hand_out_decrees(state.cities[0], due[0]), _hand_out_decrees(state.cities[1], due[1])
    if controllers[0] is not None and len(set(controllers)) == 1:
        state.win(Victory.POLITICAL, controllers[0])
    elif any(gains):
        # A shield that is lost is a step by the opponent.
        state.then(*(March(rival_of(seat), -gain) for seat, gain in enumerate(gains) if gain < 0))
        state.then(*(March(seat, gain) for seat, gain in enumerate(gains) if gain > 0))


def _add_cubes(state: Duel, seat: Seat, chamber: int, count: int) -> tuple[Control, ...]:
    """Returns the change of control that this brings, if any."""
    agora = state.agora
    before = agora.controller(chamber)
    agora.cubes[seat][chamber] += count
    after = agora.controller(chamber)
    if after == before:
        return ()
    return (Control(chamber, after, tuple(agora.decrees.names(agora.chambers[chamber]))),)


def _announce(state: Duel, event: CubePlaced | CubeMoved | CubeRemoved) -> None:
    state.note(event)
    if event.changes:
        settle(state)


def _turned_up(state: Duel, chamber: int, number: int) -> str:
    decrees = state.agora.decrees
    if not decrees.known(number, None):
        decrees.reveal([number])
        state.note(DecreeRevealed(chamber, decrees.faces[number]))
    return decrees.faces[number]


def _hand_out_decrees(city: City, due: list[str]) -> int:
    """Bring a city's Decrees up to date. Returns the shields that it gains by that."""
    held = _DECREES.intersection(city.holdings)
    if held == set(due):
        return 0
    shields = city.tally[Perk.HELD_SHIELD]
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
        state.agora.supply[seat] -= 1
        _announce(state, CubePlaced(seat, self.chamber, _add_cubes(state, seat, self.chamber, 1)))


@dataclass(frozen=True, slots=True)
class Shift:
    """Move Influence."""

    origin: int
    target: int

    def play(self, state: Duel, seat: Seat) -> None:
        left, entered = _add_cubes(state, seat, self.origin, -1), _add_cubes(state, seat, self.target, 1)
        changes = left + entered if self.origin < self.target else entered + left
        _announce(state, CubeMoved(seat, self.origin, self.target, changes))


@dataclass(frozen=True, slots=True)
class Remove:
    chamber: int

    def play(self, state: Duel, seat: Seat) -> None:
        state.agora.supply[rival_of(seat)] += 1
        _announce(state, CubeRemoved(seat, self.chamber, _add_cubes(state, rival_of(seat), self.chamber, -1)))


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
