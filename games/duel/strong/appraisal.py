"""What a card, a purse or a cube would add to a seat's standing, as far as that seat can see."""

from collections.abc import Callable
from typing import Any

from games.core import Seat
from games.duel.cards import COMPONENTS, Deed, Kind, Perk
from games.duel.cards import effects as fx
from games.duel.rules.agora.senate import CHAMBER_POINTS, CHAMBERS
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.base.building import price_for
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.military import CAPITAL, FORWARD, POINTS_BY_DISTANCE
from games.duel.rules.base.science import SYMBOLS_TO_WIN, symbols_of
from games.duel.rules.base.scoring import COINS_PER_POINT
from games.duel.state import SEATS, Duel, rival_of
from games.duel.strong.evaluation import leads_of, nearness_to_supremacy
from games.duel.strong.weights import HELD, MOST, stage_of, weights_at

WIN = 1000.0
"""Only for what wins on the spot, for certain."""

_DENIAL = 0.5
"""How much it counts that the opponent would have liked a card."""
_PROGRESS_TOKEN = 5.5
_RACE_STAYS_OPEN = 0.7
"""The chance that enough science symbols are still to be had."""
_GRAND_TEMPLE = 6.0
_SHIELD = 0.3
"""On top of the ground that it gains, for the Military tokens on the way."""
_DEEDS = {Deed.REPLAY: 4.0, Deed.MOVE_CUBE: 0.5, Deed.REMOVE_CUBE: 3.0}
_OTHER_DEED = 4.0
_SENATE_ACTION = 2.9
"""For the control that it brings, on top of the cube itself."""
_SPARE_CUBE = 0.2
"""The part of a Chamber's worth that a cube has when it changes nobody's control."""
_LAST_CHAMBER = 6.0
"""What any say in the Senate gains when one side holds all Chambers but one."""


class Appraisal:
    """Of one position, for the seat that is asked."""

    __slots__ = ("_denials", "seat", "state", "weights")

    def __init__(self, state: Duel, seat: Seat) -> None:
        self.state, self.seat = state, seat
        self.weights = weights_at(stage_of(state))
        self._denials: dict[str, float] = {}

    def coins(self, change: int, seat: Seat) -> float:
        worth, funds = self.weights["coins"], self.state.cities[seat].funds
        if funds > MOST or funds + change > MOST:
            return change / COINS_PER_POINT
        return worth[funds + change] - worth[funds]

    def gain(self, name: str, seat: Seat) -> float:
        """From having a component join the seat's city."""
        gain, marks, effects = _PARTS[name]
        tally, weights = self.state.cities[seat].tally, self.weights
        for mark, amount in marks:
            gain += weights[mark][tally[mark] + amount] - weights[mark][tally[mark]]
        for worth, effect in effects:
            gain += worth(self, effect, seat, name)
        return gain

    def profit(self, name: str, seat: Seat) -> float:
        """From buying it. Nothing if the seat cannot."""
        price = price_for(self.state, seat, name).total
        if price > self.state.cities[seat].funds:
            return 0
        return self.gain(name, seat) + self.coins(-price, seat)

    def denial(self, card: str) -> float:
        """From keeping a card from the opponent."""
        if card not in self._denials:
            self._denials[card] = _DENIAL * max(self.profit(card, rival_of(self.seat)), 0)
        return self._denials[card]

    def best_denial(self) -> float:
        return max(map(self.denial, self.state.structure.accessible_cards()))

    def sway(self, *changes: tuple[int, int]) -> float:
        """From changing the seat's lead in each of these Chambers by one."""
        agora, leads = self.state.agora, leads_of(self.state, self.seat)
        gain = -self._threat(leads)
        for chamber, change in changes:
            decrees = [agora.decrees.known(number, self.seat) for number in agora.chambers[chamber]]
            stake = CHAMBER_POINTS[chamber] + sum([self.weights[name][1] if name else 1 for name in decrees])
            decides = leads[chamber] in (0, -change)
            gain += stake * change * (1 if decides else _SPARE_CUBE)
            leads[chamber] += change
        return WIN if min(leads) > 0 else gain + self._threat(leads)

    def _threat(self, leads: list[int]) -> float:
        worth = self.weights["nearness_to_supremacy"]
        return worth[nearness_to_supremacy(leads)] - worth[nearness_to_supremacy([-each for each in leads])]

    def cubes(self, count: int) -> float:
        """From so many Senate actions, wherever they go."""
        most_held = max(map(self.state.agora.controllers().count, SEATS))
        urgency = _LAST_CHAMBER if most_held == len(CHAMBERS) - 1 else 0
        return count * (self.weights["cubes"][1] + _SENATE_ACTION) + urgency


def _shields(appraisal: Appraisal, effect: fx.Shields, seat: Seat, source: str) -> float:
    state, weights = appraisal.state, appraisal.weights
    extra = state.cities[seat].tally[Perk.EXTRA_SHIELD] if COMPONENTS[source].kind is Kind.RED else 0
    before = state.pawn * FORWARD[seat]
    after = before + effect.count + extra
    if after >= CAPITAL and state.pantheon.minerva is None:
        return WIN

    def worth(lead: int) -> float:
        distance = min(abs(lead), CAPITAL)
        points = POINTS_BY_DISTANCE[distance] + weights["lead"][distance] + weights["lead_in_race"][distance]
        return points if lead > 0 else -points

    return worth(after) - worth(before) + _SHIELD * effect.count


def _science(appraisal: Appraisal, effect: fx.Science, seat: Seat, source: str) -> float:
    held, weights = set(symbols_of(appraisal.state, seat)), appraisal.weights
    if effect.symbol in held:
        return _PROGRESS_TOKEN if appraisal.state.progress else 0
    if len(held) + 1 == SYMBOLS_TO_WIN:
        return WIN
    ladders = weights["symbols"], weights["symbols_in_race"]
    step = sum([ladder[len(held) + 1] - ladder[len(held)] for ladder in ladders])
    return weights["pairs_to_come"][1] + _RACE_STAYS_OPEN * step


def _deed(appraisal: Appraisal, effect: fx.Do, seat: Seat, source: str) -> float:
    if effect.do in (Deed.PLACE_CUBE, Deed.PLACE_OR_CONSPIRE):
        return appraisal.cubes(1)
    return _DEEDS.get(effect.do, _OTHER_DEED)


def _senate_actions(appraisal: Appraisal, effect: fx.SenateActions, seat: Seat, source: str) -> float:
    return appraisal.cubes(senate_actions(appraisal.state.cities[seat].tally))


def _coins(appraisal: Appraisal, effect: fx.Coins | fx.Savings | fx.Fine, seat: Seat, source: str) -> float:
    return appraisal.coins(effect.count, seat)


def _per_holding(appraisal: Appraisal, effect: fx.PerHolding, seat: Seat, source: str) -> float:
    cities = appraisal.state.cities
    count = yield_of(effect, cities[seat].tally, cities[rival_of(seat)].tally)
    return count if type(effect) is fx.PointsPer else appraisal.coins(count, seat)


def _wealth(appraisal: Appraisal, effect: fx.PointsForWealth, seat: Seat, source: str) -> float:
    return max(city.coins for city in appraisal.state.cities) / effect.coins


def _destroy(appraisal: Appraisal, effect: fx.Destroy, seat: Seat, source: str) -> float:
    return _OTHER_DEED if appraisal.state.cities[rival_of(seat)].tally[effect.kind] else 0


_WORTH_OF: dict[type, Callable[[Appraisal, Any, Seat, str], float]] = {
    fx.Shields: _shields,
    fx.Science: _science,
    fx.Do: _deed,
    fx.SenateActions: _senate_actions,
    fx.Coins: _coins,
    fx.Savings: _coins,
    fx.Fine: _coins,
    fx.CoinsPer: _per_holding,
    fx.PointsPer: _per_holding,
    fx.PointsForWealth: _wealth,
    fx.Destroy: _destroy,
    fx.Steal: lambda *_: _OTHER_DEED,
    fx.DrawProgress: lambda *_: _PROGRESS_TOKEN,
}
"""For effects that happen once. Those that last are weighed by their marks."""

_PARTS = {
    name: (
        component.points + _GRAND_TEMPLE * (Perk.GRAND_TEMPLE in dict(component.marks)),
        [(str(mark), amount) for mark, amount in component.marks if mark in HELD],
        [(_WORTH_OF[type(effect)], effect) for effect in component.effects if type(effect) in _WORTH_OF],
    )
    for name, component in COMPONENTS.items()
}
