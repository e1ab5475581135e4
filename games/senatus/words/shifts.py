"""Why the reader's standing moved, where none of their own pieces did."""

from collections.abc import Iterable, Mapping, Sequence

from games.core import Event, Shift
from games.core.wording import listed, signed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Box, Faction, Place
from games.senatus.rules.scoring import SCELERATUS_TAINT
from games.senatus.standings import BY_THE_BILL, Part

_FACTIONS = {faction.title(): faction for faction in Faction}
_LEADS: dict[str, str] = {Part.MOST_SEATS: "Seats", Part.MOST_FAVOR: "Favor"}
_LOSS_AND_GAIN: dict[str, tuple[str, str]] = {
    Part.LEAST_FAVOR: ("now have the least Favor", "no longer have the least Favor"),
    Part.MOST_CORRUPTION: ("are now the most corrupt", "are no longer the most corrupt"),
    Part.ORATOR: ("lost the next Orator's reward", "gained the next Orator's reward"),
    Part.LASTING: ("get less from a lasting card", "get more from a lasting card"),
}
_POOL = (
    "must pay for your Pool, being no longer the least corrupt",
    "owe nothing for your Pool, as the least corrupt",
)


def tell_shifts(shifts: Sequence[Shift], reader: int, board: Board) -> list[str]:
    leads: dict[bool, list[str]] = {False: [], True: []}
    tracks, others = [], []
    for shift in shifts:
        part, is_gain, faction = shift.part, shift.by > 0, _FACTIONS.get(shift.part)
        if part in _LEADS:
            leads[is_gain].append(_LEADS[part])
        elif faction and isinstance(shift.event, events.TracksMoved):
            tracks.append(part)
        elif faction and (faction in board.tracks or abs(shift.by) != -SCELERATUS_TAINT):
            leads[is_gain == (board.tracks.get(faction, 0) >= 0)].append(part)
        elif part in _LOSS_AND_GAIN and not isinstance(shift.event, events.SupportChanged):
            others.append(_LOSS_AND_GAIN[part][is_gain])
        elif part == Part.POOL and not _is_own(shift.event, reader):
            others.append(_POOL[is_gain])
    verb = "gained" if shifts and shifts[0].by > 0 else "lost"
    return [
        *[f"lost the lead in {listed(leads[False])}"] * bool(leads[False]),
        *[f"gained the lead in {listed(leads[True])}"] * bool(leads[True]),
        *[f"{verb} points on the {listed(tracks)} track{'s' * (len(tracks) > 1)}"] * bool(tracks),
        *others,
        *_by_the_bill(shifts),
    ]


def reckoning(parts: Mapping[str, int]) -> str:
    return ", ".join(f"{name} {signed(by)}" for name, by in _netted(parts).items())


def footnote(parts: Mapping[str, int], told: Sequence[Event], board: Board) -> str:
    """Where a gain hides a loss, where the Bill has a hand, and where a card's vote turns it."""
    if not told and all(part.endswith(BY_THE_BILL) for part in parts):  # A catch-up has said so already.
        named = {
            part.removesuffix(BY_THE_BILL).replace(Part.LASTING, Part.POINTS): by
            for part, by in parts.items()
        }
        return reckoning(named) * (named.keys() != {Part.POINTS})
    netted = _netted(parts)
    is_mixed = min(netted.values(), default=0) < 0 < max(netted.values(), default=0)
    explained = reckoning(parts) * (is_mixed or not netted.keys() <= parts.keys())
    (yes, no), cast = board.votes(), _votes_cast(told[1:])
    has_turned = (yes > no) != (yes + cast > no) and events.VoteResolved not in map(type, told)
    return ": ".join(filter(None, (f"voting {'Yes' if cast > 0 else 'No'}" * has_turned, explained)))


def _netted(parts: Mapping[str, int]) -> dict[str, int]:
    """Each part together with what the Bill does to it. A lead's Rider goes without saying."""
    netted = {}
    for part in dict.fromkeys(name.removesuffix(BY_THE_BILL) for name in parts):
        own, by_bill = parts.get(part, 0), parts.get(part + BY_THE_BILL, 0)
        if not by_bill or (own and part in _FACTIONS):
            netted[part] = own + by_bill
        else:
            netted["Bill" if part == Part.LASTING else f"{part} after the Bill"] = own + by_bill
    return {name: by for name, by in netted.items() if by}


def _is_own(event: Event, reader: int) -> bool:
    return isinstance(event, events.CorruptionChanged) and event.seat == reader


def _by_the_bill(shifts: Sequence[Shift]) -> list[str]:
    """Unless it only adds to a change that is told anyway."""
    parts = {shift.part for shift in shifts}
    for shift in shifts:
        if shift.part.removesuffix(BY_THE_BILL) not in parts:
            return [f"are {'better' if shift.by > 0 else 'worse'} off {_why(shift.event)}"]
    return []


def _why(event: Event) -> str:
    if cast := _votes_cast([event]):
        return f"now that the Bill would {'pass' if cast > 0 else 'fail'}"
    return "without the Bill" if isinstance(event, events.BillWithdrawn) else "under the Bill"


def _votes_cast(told: Iterable[Event]) -> int:
    """Yes, less No."""
    sides: dict[Place | None, int] = {Box.YES: 1, Box.NO: -1}
    moves = (move for event in told if isinstance(event, events.CubesMoved) for move in event.moves)
    return sum(move.count * (sides.get(move.target, 0) - sides.get(move.source, 0)) for move in moves)
