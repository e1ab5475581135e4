"""What a change on the board does for a seat's Hidden Agendas."""

from collections import defaultdict
from collections.abc import Sequence
from math import prod

from games.core import Seat
from games.senatus.easy import odds
from games.senatus.goals import Goal, TrackAtLeast, TrackAtMost
from games.senatus.pieces import Faction, Measure
from games.senatus.view import View


class Ambitions:
    def __init__(self, view: View, seat: Seat, blur: float, weight: float) -> None:
        self._board, self._seat, self._blur = view.board, seat, blur
        self._counts: dict[Measure, list[tuple[Goal, float]]] = defaultdict(list)
        self._tracks: dict[Faction, list[tuple[Goal, float]]] = defaultdict(list)
        for name in view.agendas:
            agenda = view.cards.agendas[name]
            for goal in agenda.goals:
                others = prod(self._chance(other) for other in agenda.goals if other is not goal)
                stake = goal, weight * agenda.points * others**0.5
                if isinstance(goal, TrackAtLeast | TrackAtMost):
                    self._tracks[goal.faction].append(stake)
                else:
                    self._counts[odds.subject(goal)].append(stake)

    def _chance(self, goal: Goal) -> float:
        return odds.to_meet(goal, self._board, self._seat, self._blur)

    def chance(self, agenda: str) -> float:
        return prod(map(self._chance, self._board.cards.agendas[agenda].goals))

    def count(self, measure: Measure, player: Seat, by: int) -> float:
        if not by or measure not in self._counts:
            return 0
        before = self._board.measures(measure)
        after = before.copy()
        after[player] += by
        return _gain(self._counts[measure], before, after, self._seat, self._blur * odds.spread(measure))

    def track(self, faction: Faction, by: int) -> float:
        if faction not in self._tracks:
            return 0
        before = self._board.tracks[faction]
        return _gain(self._tracks[faction], [before], [before + by], 0, self._blur)


def _gain(
    stakes: list[tuple[Goal, float]], before: Sequence[int], after: Sequence[int], seat: Seat, blur: float
) -> float:
    return sum(
        points * (odds.to_meet_count(goal, after, seat, blur) - odds.to_meet_count(goal, before, seat, blur))
        for goal, points in stakes
    )
