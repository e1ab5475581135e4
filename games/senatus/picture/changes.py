"""What some public events have changed on the board."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from games.core import Event, Seat
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import Area, Box, Faction, Holding, Measure, SenateSeat, Tally


@dataclass(slots=True)
class Changes:
    gains: Counter[tuple[Measure, Seat]] = field(default_factory=Counter)
    """Net of losses: in Faction and Favor cubes, Seats, points and Corruption."""
    tracks: dict[Faction, int] = field(default_factory=dict)
    """Where each stood before."""
    cards: set[str] = field(default_factory=set)
    """The Senators and the Bill that have arrived."""

    @property
    def are_any(self) -> bool:
        return bool(any(self.gains.values()) or self.tracks or self.cards)

    def by_seat(self, measure: Measure) -> dict[Seat, int]:
        return {seat: by for (each, seat), by in sorted(self.gains.items()) if each == measure and by}


def changes_from(recent: Sequence[Event], board: Board) -> Changes:
    """The events must lead up to this board. They are taken back one by one, the last first."""
    changes, senate = Changes(), board.senate.copy()
    for event in reversed(recent):
        _take_back(event, changes, senate)
    for holdings, sign in ((board.senate, 1), (senate, -1)):
        for holding in filter(None, holdings):
            changes.gains[Tally.SEATS, holding.player] += sign
    changes.tracks = {each: was for each, was in changes.tracks.items() if was != board.tracks[each]}
    changes.cards &= {*board.senators, board.bill}
    return changes


def _take_back(event: Event, changes: Changes, senate: list[Holding | None]) -> None:
    def moved(owner: Seat, place: Area | SenateSeat | None, gained: int) -> None:
        if isinstance(place, SenateSeat):
            holding = senate[place.index]
            cubes = (holding.cubes if holding and holding.player == owner else 0) - gained
            senate[place.index] = Holding(owner, cubes) if cubes > 0 else None
        elif isinstance(place, Faction) or place is Box.FAVOR:
            changes.gains[place, owner] += gained

    match event:
        case events.CubesMoved(moves=moves):
            for move in reversed(moves):
                moved(move.owner, move.target, move.count)
                moved(move.owner, move.source, -move.count)
        case events.Contacted(seat=seat, factions=factions):
            for faction in factions:
                moved(seat, faction, 1)
        case events.SeatAttacked(rival=rival, removed=removed, left=left):
            if place := event.place or _likely_place(event, senate):
                senate[place.index] = Holding(rival, removed + left)
        case events.TracksMoved(tracks=tracks):
            changes.tracks |= {faction: before for faction, before, _ in tracks}
        case events.CorruptionChanged(seat=seat, by=by):
            changes.gains[Tally.CORRUPTION, seat] += by
        case events.PointsGained(seat=seat, points=points) | events.AgendaRevealed(seat=seat, points=points):
            changes.gains[Tally.POINTS, seat] += points
        case events.Scored(points=scores):
            changes.gains.update({(Tally.POINTS, seat): points for seat, points in enumerate(scores)})
        case events.SenatorsArrived(senators=senators):
            changes.cards.update(senators)
        case events.BillProposed(bill=bill):
            changes.cards.add(bill)


def _likely_place(attack: events.SeatAttacked, senate: list[Holding | None]) -> SenateSeat | None:
    """For an attack that was logged without its place: a Seat that is as the attack left it."""
    left = Holding(attack.rival, attack.left) if attack.left else Holding(attack.seat, attack.placed)
    outcome = left if left.cubes else None
    return SenateSeat(senate.index(outcome)) if outcome in senate else None
