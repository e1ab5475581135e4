"""Buttons for whole handfuls of cubes, which would take a tap for each cube in a menu."""

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import combinations_with_replacement

from games.core import Seat, SomeOf
from games.core.wording import capitalised, counted
from games.senatus.effects import Choose
from games.senatus.pieces import VOTE_POOLS, Box, Faction, Move, SenateSeat
from games.senatus.rules.actions import FREE_REMOVALS, PickOwnCubes
from games.senatus.words.buttons import LONGEST_BUTTON
from games.senatus.words.naming import Naming

_MOST_KINDS = 4
_MOST_BUNDLES = 6


def bundles(question: SomeOf, say: Naming) -> dict[str, tuple[Move, ...]]:
    """The ways to take all the cubes that an effect allows, if there are few, or else all of one kind."""
    if isinstance(question.step, PickOwnCubes):
        return _free_removals(question, say)
    if not isinstance(question.step, Choose):
        return {}
    names_place = len({move.source for move in question.options}) > 1
    alike: dict[str, list[Move]] = {}
    for move in question.options:
        alike.setdefault(_kind(move, question.seat, names_place, say), []).append(move)
    mixes = combinations_with_replacement(alike, question.most) if len(alike) <= _MOST_KINDS else ()
    found = _named(map(Counter, mixes), alike, question)
    if not 0 < len(found) <= _MOST_BUNDLES:
        found = _named(({kind: min(question.most, len(alike[kind]))} for kind in alike), alike, question)
    return found if len(found) <= _MOST_BUNDLES else {}


def _named(
    handfuls: Iterable[Mapping[str, int]], alike: Mapping[str, list[Move]], question: SomeOf
) -> dict[str, tuple[Move, ...]]:
    """Those that are legal, and short enough for a button."""
    found = {}
    for handful in handfuls:
        moves = [move for kind, times in handful.items() for move in alike[kind][:times]]
        text = " + ".join(f"{times} {kind}".removeprefix("1 × ") for kind, times in handful.items())
        if len(moves) == sum(handful.values()) >= question.least and len(text) <= LONGEST_BUTTON:
            found[capitalised(text)] = question.check(moves)
    return found


def _free_removals(question: SomeOf, say: Naming) -> dict[str, tuple[Move, ...]]:
    """As many cubes as cost no card, from each place. A Seat keeps one, and Sceleratus none."""
    found = {}
    for move, times in Counter(question.options).items():
        if move.source is Faction.SCELERATUS and FREE_REMOVALS < times == say.board.cubes_at(
            move.source, move.owner
        ):
            found[f"All from Sceleratus, for {counted(times - FREE_REMOVALS, 'card')}"] = (move,) * times
        elif isinstance(move.source, Faction) or move.source is Box.FAVOR:
            count = min(times, FREE_REMOVALS)
            found[f"{count} from {move.source.title()}"] = (move,) * count
        elif (
            isinstance(move.source, SenateSeat) and (held := say.board.cubes_at(move.source, move.owner)) > 1
        ):
            count = min(held - 1, FREE_REMOVALS)
            found.setdefault(f"{count} from a Seat of {held}", (move,) * count)
    return found


def _kind(move: Move, seat: Seat, names_place: bool, say: Naming) -> str:
    """What follows a number: `2 of yours`."""
    place, is_own = move.source, move.owner == seat
    assert place is not None
    whose = "your" if is_own else f"{say.names[move.owner]}'s"
    if isinstance(place, SenateSeat):
        return f"× {whose} Seat of {say.board.cubes_at(place, move.owner)}"
    if place in VOTE_POOLS:
        return f"of {whose} {place.title()} votes"
    where = f" {'in' if isinstance(place, Box) else 'on'} {place.title()}" * names_place
    return f"of {'yours' if is_own else whose}{where}"
