"""Final scoring."""

from dataclasses import dataclass

from games.core import Outcome, Seat, Step
from games.duel.cards import COMPONENTS, Component, Kind, Tally, Victory
from games.duel.cards.effects import PointsForWealth, PointsPer
from games.duel.events import Scored
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.military import military_points
from games.duel.rules.expansion import Category, in_play
from games.duel.state import SEATS, Duel, rival_of

COINS_PER_POINT = 3

_CATEGORIES = {
    Kind.BLUE: Category.BLUE,
    Kind.GREEN: Category.GREEN,
    Kind.YELLOW: Category.YELLOW,
    Kind.PURPLE: Category.PURPLE,
    Kind.WONDER: Category.WONDERS,
    Kind.PROGRESS: Category.PROGRESS,
    Kind.GOD: Category.GODS,
}
_SCORING = {
    name: (_CATEGORIES[each.kind], each)
    for name, each in COMPONENTS.items()
    if each.points or any(isinstance(effect, PointsPer | PointsForWealth) for effect in each.effects)
}
_BLANK_PAD = dict.fromkeys(Category, 0)


def points_of(component: Component, mine: Tally, theirs: Tally, most_coins: int) -> int:
    points = component.points
    for effect in component.effects:
        if type(effect) is PointsPer:
            points += yield_of(effect, mine, theirs)
        elif type(effect) is PointsForWealth:
            points += most_coins // effect.coins
    return points


def score(state: Duel, seat: Seat) -> dict[Category, int]:
    """The points as they stand."""
    city, rival = state.cities[seat], state.cities[rival_of(seat)]
    mine, theirs, most_coins = city.tally, rival.tally, max(city.coins, rival.coins)
    points = _BLANK_PAD.copy()
    for name in city.holdings:
        if name in _SCORING:
            category, component = _SCORING[name]
            points[category] += points_of(component, mine, theirs, most_coins)
    points[Category.COINS] = city.coins // COINS_PER_POINT
    points[Category.MILITARY] = military_points(state.pawn, seat)
    for expansion in in_play(state.expansions):
        for category, extra in expansion.points(state, seat).items():
            points[category] += extra
    return points


@dataclass(slots=True)
class CountPoints(Step[Duel]):
    def run(self, state: Duel) -> None:
        scores = [score(state, seat) for seat in SEATS]
        state.victory = Victory.CIVILIAN
        state.note(Scored(tuple(sum(points.values()) for points in scores)))
        state.finish(Outcome.ranked([(sum(points.values()), points[Category.BLUE]) for points in scores]))
