"""Why the reader's standing moved, where none of their own pieces did."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from games.core import Event, Row, Shift
from games.core.wording import capitalised, listed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Box, Faction, Place
from games.senatus.rules.scoring import SCELERATUS_TAINT
from games.senatus.standings import UNDER, Part

BANKED = "Banked"
_BILL = "Bill"
_GROUPS: dict[str, str] = {
    **dict.fromkeys((Part.SEATS, Part.MOST_SEATS), "Senate"),
    **dict.fromkeys((Part.MOST_FAVOR, Part.LEAST_FAVOR), "Favor"),
    **dict.fromkeys((Part.MOST_CORRUPTION, Part.POOL, Part.POOL_WAIVED), "Corruption"),
}
_BY_RANK = (Part.MOST_SEATS, Part.MOST_FAVOR, Part.LEAST_FAVOR, Part.MOST_CORRUPTION, Part.ORATOR)
_WHEN_A_GAIN: dict[str, str] = {Part.MOST_CORRUPTION: "not most corrupt", Part.LEAST_FAVOR: "not least Favor"}
_FACTIONS = {faction.title(): faction for faction in Faction}
_LEADS: dict[str, str] = {Part.MOST_SEATS: "Seats", Part.MOST_FAVOR: "Favor"}
# In the past tense, since a later line may undo any of them.
_LOSS_AND_GAIN: dict[str, tuple[str, str]] = {
    Part.LEAST_FAVOR: ("were left with the least Favor", "stopped having the least Favor"),
    Part.MOST_CORRUPTION: ("became the most corrupt", "stopped being the most corrupt"),
    Part.POOL_WAIVED: (
        "stopped being the least corrupt, whose Pool is free",
        "became the least corrupt, whose Pool is free",
    ),
    Part.ORATOR: ("lost the next Orator's reward", "gained the next Orator's reward"),
    Part.LASTING: ("lost points from a lasting card", "gained points from a lasting card"),
}


def tell_shifts(shifts: Sequence[Shift], board: Board) -> list[str]:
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
        elif part in _LOSS_AND_GAIN and not _goes_with_the_count(shift):
            others.append(_LOSS_AND_GAIN[part][is_gain])
    verb = "gained" if shifts and shifts[0].by > 0 else "lost"
    phrases = [
        *[f"lost the lead in {listed(leads[False])}"] * bool(leads[False]),
        *[f"gained the lead in {listed(leads[True])}"] * bool(leads[True]),
        *[f"{verb} points on the {listed(tracks)} track{'s' * (len(tracks) > 1)}"] * bool(tracks),
        *others,
    ]
    return phrases + _by_the_bill(shifts, is_alone=not phrases)


def reckoning(parts: Mapping[str, int], told: Sequence[Event]) -> dict[str, int]:
    """A Bill that is yet to pass is one part, though a lead's Rider goes without saying."""
    has_passed = any(isinstance(event, events.VoteResolved) and event.yes > event.no for event in told)
    named: Counter[str] = Counter()
    for name, by in parts.items():
        part, _, bill = name.partition(UNDER)
        if bill and has_passed:
            part = Part.POINTS if part == Part.LASTING else part
        elif bill and part in _BY_RANK:
            part += " via the Bill" * (parts.get(part) != -by)
        elif bill and not (part in _FACTIONS and part in parts):
            part = _BILL
        named[part] += by
    return {
        _WHEN_A_GAIN.get(part, str(part)) if by > 0 else str(part): by
        for part, by in sorted(named.items(), key=lambda each: -abs(each[1]))
        if by
    }


def standing_table(parts: Mapping[str, Sequence[int]]) -> list[Row]:
    """Grouped as a scoring is."""
    rows = (
        Row(capitalised(part), figures, _BILL if UNDER in part else _GROUPS.get(part, ""))
        for part, figures in parts.items()
        if any(figures) and part != Part.POINTS
    )
    return [Row(BANKED, parts[Part.POINTS]), *rows]


def _goes_with_the_count(shift: Shift) -> bool:
    """Nobody's rank changed: a token moved the Orator's reward, or a cube joined a Pool that is free."""
    if shift.part == Part.POOL_WAIVED:
        return isinstance(shift.event, events.CorruptionChanged) and shift.event.pool_by * shift.by > 0
    return isinstance(shift.event, events.SupportChanged)


def _by_the_bill(shifts: Sequence[Shift], is_alone: bool) -> list[str]:
    """Unless it only adds to a change that is told anyway."""
    parts, whys = {shift.part for shift in shifts}, []
    for shift in shifts:
        part, _, bill = shift.part.partition(UNDER)
        if part not in parts and (why := _why(shift.event, bill) or _under(bill, part) * is_alone):
            whys.append(why)
    if not whys:
        return []
    how = "better" if shifts[0].by > 0 else "worse"
    return [f"were left {how} off {', and again '.join(dict.fromkeys(whys))}"]


def _under(bill: str, part: str) -> str:
    return f"under {bill}" + f", which would change who has the {part}" * part.startswith(("most", "least"))


def _why(event: Event, bill: str) -> str:
    if cast := _votes_cast([event]):
        return f"as {bill} swung to {'passing' if cast > 0 else 'failing'}"
    if isinstance(event, events.BillProposed):
        return f"under the new Bill, {bill}"
    return f"as {bill} was thrown out" * isinstance(event, events.BillWithdrawn)


def _votes_cast(told: Iterable[Event]) -> int:
    """Yes, less No."""
    sides: dict[Place | None, int] = {Box.YES: 1, Box.NO: -1}
    moves = (move for event in told if isinstance(event, events.CubesMoved) for move in event.moves)
    return sum(move.count * (sides.get(move.target, 0) - sides.get(move.source, 0)) for move in moves)
