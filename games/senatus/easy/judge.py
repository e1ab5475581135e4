"""What small changes to the board are worth to one seat, in rough Victory Points."""

from collections import Counter
from collections.abc import Sequence

from games.core import Seat
from games.senatus.goals import AtLeast, AtMost, Counting, Least, TrackAtLeast, TrackAtMost
from games.senatus.pieces import Box, Faction, Measure, Move, Place, SenateSeat, Tally, bounded_track
from games.senatus.rules import scoring
from games.senatus.view import View

SPITE = 0.3
"""How much a rival's loss counts as a gain."""

_CHANCE_BY_LEAD = {-3: 0.03, -2: 0.08, -1: 0.17, 0: 0.33, 1: 0.72, 2: 0.88, 3: 0.95}


def _chance_to_lead(amounts: Sequence[int], seat: Seat) -> float:
    lead = amounts[seat] - max(*amounts[:seat], *amounts[seat + 1 :])
    return _CHANCE_BY_LEAD[max(-3, min(3, lead))]


class Judge:
    """Worth is always the judging seat's, whoever the change befalls."""

    def __init__(self, view: View, seat: Seat) -> None:
        self.view = view
        self.board = board = view.board
        self.seat = seat
        self.recesses = range(board.recess, len(board.recess_after) + 1)
        self.horizon = 0.4 + 0.6 * len(self.recesses)
        """How many scorings an advantage is likely to last."""
        self.rounds_left = board.recess_after[-1] - board.round
        self.bill_worth: float | None = None
        """Worked out when first needed."""
        self._seats_held = board.measures(Tally.SEATS)
        self._wishes: Counter[Measure] = Counter()
        self._track_wishes: Counter[Faction] = Counter()
        self._heed_agendas()
        self._known: dict[tuple[Seat, Place | None, int], float] = {}

    def _heed_agendas(self) -> None:
        for name in self.view.agendas:
            for goal in self.view.cards.agendas[name].goals:
                match goal:
                    case AtLeast(of, count) if self.board.measure(of, self.seat) > count:
                        pass
                    case Counting(of):
                        self._wishes[of] += -1 if isinstance(goal, AtMost | Least) else 1
                    case TrackAtLeast(faction) | TrackAtMost(faction):
                        self._track_wishes[faction] += 1 if isinstance(goal, TrackAtLeast) else -1

    def side(self, player: Seat) -> float:
        return 1 if player == self.seat else -SPITE

    def card(self) -> float:
        """An unknown card: worth less in a full hand, and nothing once there is no turn to play it."""
        return min(2.5, 2.0 * self.rounds_left / (len(self.view.hand) + 2))

    def support(self, player: Seat, amount: int) -> float:
        held = self.board.support[player]
        gained = max(-held, min(amount, self.board.support_caps[player] - held))
        # Whoever has time enough will reach the limit anyway.
        return self.side(player) * gained * min(4.0, 0.9 * sum(self.recesses))

    def corruption(self, player: Seat, amount: int) -> float:
        held = self.board.corruption
        amount = max(amount, -held[player])
        worst_rival = max(held[rival] for rival in self.board.rivals(player))
        sting = 0.3 * len(self.recesses) + 0.6 * (held[player] + max(amount, 0) >= worst_rival)
        wish = 0.5 * self._wishes[Tally.CORRUPTION] if player == self.seat else 0
        return self.side(player) * amount * (wish - sting)

    def track(self, faction: Faction, by: int) -> float:
        by = bounded_track(self.board.tracks[faction] + by) - self.board.tracks[faction]
        share = _chance_to_lead(self.board.cubes[faction], self.seat)
        return by * (self.horizon * (share - SPITE) + self._track_wishes[faction])

    def move(self, move: Move) -> float:
        return self._cubes(move.owner, move.source, -move.count) + self._cubes(
            move.owner, move.target, move.count
        )

    def _cubes(self, owner: Seat, place: Place | None, count: int) -> float:
        key = owner, place, count
        if key not in self._known:
            self._known[key] = self._weigh_cubes(*key)
        return self._known[key]

    def _weigh_cubes(self, owner: Seat, place: Place | None, count: int) -> float:
        if place is None:
            return (
                self.side(owner) * count * (0.9 if self.board.supply[owner] < 5 and self.rounds_left else 0.1)
            )
        if isinstance(place, SenateSeat):
            before = self.board.cubes_at(place, owner)
            return self.seats(owner, (before + count > 0) - (before > 0)) + 0.3 * count * self.side(owner)
        if place in (Box.YES, Box.NO):
            return 0
        cubes = self.board.cubes[place]
        after = cubes.copy()
        after[owner] += count
        change = sum(
            self.side(player) * (self._standing(place, after, player) - self._standing(place, cubes, player))
            for player in {owner, self.seat, cubes.index(max(cubes))}
        )
        return self.horizon * change + 1.5 * count * self._wishes[place] * self.side(owner)

    def _standing(self, area: Faction | Box, cubes: Sequence[int], player: Seat) -> float:
        lead = _chance_to_lead(cubes, player) if cubes[player] else 0
        if isinstance(area, Box):
            last = _chance_to_lead([-each for each in cubes], player)
            return lead * (scoring.MOST_FAVOR + 4) + last * scoring.LEAST_FAVOR
        if area is Faction.SCELERATUS:
            return lead * scoring.SCELERATUS_CONTROL + (1 - lead) * scoring.SCELERATUS_TAINT * (
                cubes[player] > 0
            )
        return lead * self.board.tracks[area]

    def seats(self, owner: Seat, count: int) -> float:
        after = self._seats_held.copy()
        after[owner] += count
        change = sum(
            self.side(player) * (_senate(after, player) - _senate(self._seats_held, player))
            for player in {owner, self.seat}
        )
        return self.horizon * change + 2 * count * self._wishes[Tally.SEATS] * (owner == self.seat)


def _senate(held: Sequence[int], player: Seat) -> float:
    if not held[player]:
        return 0
    return (
        held[player]
        + scoring.ANY_SEAT
        + (scoring.MOST_SEATS - scoring.ANY_SEAT) * _chance_to_lead(held, player)
    )
