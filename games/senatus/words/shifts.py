"""Why the reader's standing moved, where none of their own pieces did."""

from collections.abc import Mapping, Sequence

from games.core import Event, Shift
from games.core.wording import listed, signed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Box, Faction, Place
from games.senatus.rules.scoring import SCELERATUS_TAINT
from games.senatus.standings import Part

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
        *_by_the_bill(shifts, has_a_lead_changed=any(leads.values())),
    ]


def footnote(parts: Mapping[str, int]) -> str:
    """The Rider needs none, since the picture has it on each track."""
    return f"{signed(parts[Part.BILL])} of it by the Bill" if Part.BILL in parts else ""


def _is_own(event: Event, reader: int) -> bool:
    return isinstance(event, events.CorruptionChanged) and event.seat == reader


def _by_the_bill(shifts: Sequence[Shift], has_a_lead_changed: bool) -> list[str]:
    """A Faction's lead brings its Rider with it, which goes without saying."""
    own = [each for each in shifts if each.part in (Part.BILL, Part.RIDER)]
    own = [each for each in own if each.part == Part.BILL or _turn_of(each.event) or not has_a_lead_changed]
    if not own:
        return []
    names = listed("the Bill" if each.part == Part.BILL else "the Rider" for each in reversed(own))
    return [f"fare {'better' if own[0].by > 0 else 'worse'} by {names}{_turn_of(own[0].event)}"]


def _turn_of(event: Event) -> str:
    match event:
        case events.CubesMoved(moves=moves):
            sides: dict[Place | None, int] = {Box.YES: 1, Box.NO: -1}
            by = sum(move.count * (sides.get(move.target, 0) - sides.get(move.source, 0)) for move in moves)
            return f", now set to {'pass' if by > 0 else 'fail'}" * bool(by)
        case events.BillWithdrawn():
            return ", now thrown out"
    return ""
