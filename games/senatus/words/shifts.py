"""Why the reader's standing moved, where none of their own pieces did."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from games.core import Event, Shift
from games.core.wording import listed, signed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Box, Faction, Place
from games.senatus.rules.scoring import SCELERATUS_TAINT
from games.senatus.standings import UNDER, Part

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
        elif part == Part.POOL and not _is_own_corruption(shift.event, reader):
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
    """Where a gain hides a loss, the Bill has a hand, or a card gains by its vote or in some Faction."""
    own, by_bill = _apart(parts)
    if not (told or own):  # A catch-up has named the Bill already.
        named = {part: by for part, by in by_bill.items() if by}
        return reckoning(named) * (named.keys() != {Part.POINTS})
    netted = _netted(parts)
    is_mixed = min(netted.values(), default=0) < 0 < max(netted.values(), default=0)
    is_by_a_card = any(
        isinstance(event, events.FavorCalledIn | events.SenatorControlled) for event in told[:2]
    )
    is_of_a_faction = is_by_a_card and not _FACTIONS.keys().isdisjoint(netted)
    explained = reckoning(parts) * (is_mixed or is_of_a_faction or not netted.keys() <= parts.keys())
    (yes, no), cast = board.votes(), _votes_cast(told[1:])
    has_turned = (yes > no) != (yes + cast > no) and events.VoteResolved not in map(type, told)
    return ": ".join(filter(None, (f"voting {'Yes' if cast > 0 else 'No'}" * has_turned, explained)))


def _apart(parts: Mapping[str, int]) -> tuple[Counter[str], Counter[str]]:
    """The changes on the board as it is, and those that a Bill would add."""
    own: Counter[str] = Counter()
    by_bill: Counter[str] = Counter()
    for name, by in parts.items():
        part, _, bill = name.partition(UNDER)
        (by_bill if bill else own)[Part.POINTS if bill and part == Part.LASTING else part] += by
    return own, by_bill


def _netted(parts: Mapping[str, int]) -> dict[str, int]:
    """What the Bill would only undo is left out, and a lead's Rider goes without saying."""
    (own, by_bill), netted = _apart(parts), {}
    for part in {**own, **by_bill}:
        is_paid_early = own[part] * by_bill[part] < 0 and abs(own[part]) >= abs(by_bill[part])
        if (
            (is_paid_early and part == Part.POINTS)
            or own[part] == -by_bill[part]
            or (own[part] and part in _FACTIONS)
        ):
            netted[part] = own[part] + by_bill[part]
        else:
            netted[part] = own[part]
            netted["Bill" if part == Part.POINTS else f"{part} by the Bill"] = by_bill[part]
    return {name: by for name, by in netted.items() if by}


def _is_own_corruption(event: Event, reader: int) -> bool:
    return isinstance(event, events.CorruptionChanged) and event.seat == reader


def _by_the_bill(shifts: Sequence[Shift]) -> list[str]:
    """Unless it only adds to a change that is told anyway."""
    parts = {shift.part for shift in shifts}
    for shift in shifts:
        part, _, bill = shift.part.partition(UNDER)
        if part not in parts:
            return [f"are {'better' if shift.by > 0 else 'worse'} off {_why(shift.event, bill)}"]
    return []


def _why(event: Event, bill: str) -> str:
    if cast := _votes_cast([event]):
        return f"now that {bill} would {'pass' if cast > 0 else 'fail'}"
    if isinstance(event, events.BillProposed):
        return f"under the new Bill, {bill}"
    return f"without {bill}" if isinstance(event, events.BillWithdrawn) else f"under {bill}"


def _votes_cast(told: Iterable[Event]) -> int:
    """Yes, less No."""
    sides: dict[Place | None, int] = {Box.YES: 1, Box.NO: -1}
    moves = (move for event in told if isinstance(event, events.CubesMoved) for move in event.moves)
    return sum(move.count * (sides.get(move.target, 0) - sides.get(move.source, 0)) for move in moves)
