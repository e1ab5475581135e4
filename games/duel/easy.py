"""Rules of thumb: give each choice a worth in points, from the seat's own view, and take the best."""

from random import Random
from typing import Any

from games.core import Answer, Decision, OneOf, Question
from games.duel.cards import COMPONENTS, Deed, Mythology, Perk
from games.duel.cards import effects as fx
from games.duel.rules.agora import conspiracies, conspiring, senate, senators
from games.duel.rules.base import ages, attacks, turn
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.prices import discard_value
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.rules.pantheon import activating, board, gods
from games.duel.state import rival_of
from games.duel.targets import lacks_target
from games.duel.view import View

_WIN = 100.0
_DENIAL = 0.3
"""How much it counts that the opponent would have liked a card."""
_COIN_BY_AGE = (0.5, 0.5, 0.45, 0.35)
_FUTURE_BY_AGE = (1.0, 1.0, 0.7, 0.15)
"""How much of a lasting effect's use is still to come."""
_DEEDS = {Deed.REPLAY: 3.5, Deed.MOVE_CUBE: 0.5, Deed.PLACE_CUBE: 2.0, Deed.REMOVE_CUBE: 1.5}
_OTHER_DEED = 3.5


def easy(view: View, question: Question, rng: Random) -> Answer:
    assert isinstance(question, OneOf)
    return max(question.options, key=lambda choice: _merit(question.step, choice, view) + rng.random() / 2)


def worth(name: str, seat: int, view: View) -> float:
    component = COMPONENTS[name]
    return component.points + sum(_effect_worth(effect, seat, view) for effect in component.effects)


def _effect_worth(effect: fx.Effect, seat: int, view: View) -> float:
    city, rival = view.cities[seat], view.cities[rival_of(seat)]
    coin, future = _COIN_BY_AGE[view.age], _FUTURE_BY_AGE[view.age]
    match effect:
        case fx.Produce():
            return 4.5 * future * effect.count / (1 + city.tally[effect.resource])
        case fx.Science() if effect.symbol in city.symbols:
            return 5.0 if view.progress else 0.0
        case fx.Science():
            symbols = len(set(city.symbols)) + 1
            return _WIN if symbols == SYMBOLS_TO_WIN else 1.5 + 0.6 * symbols
        case fx.Shields():
            lead = view.pawn * FORWARD[seat]
            return _WIN if lead + effect.count >= CAPITAL else effect.count * (1.5 + lead * lead / 16)
        case fx.Coins() | fx.Fine() | fx.Savings():
            return coin * effect.count
        case fx.PerHolding():
            return yield_of(effect, city.tally, rival.tally) * (
                coin if isinstance(effect, fx.CoinsPer) else 1
            )
        case fx.PointsForWealth():
            return max(city.coins, rival.coins) / effect.coins
        case fx.SenateActions() | fx.Do(do=Deed.PLACE_OR_CONSPIRE) if view.agora:
            actions = senators.senate_actions(city.tally) if isinstance(effect, fx.SenateActions) else 1.5
            most_held = max(sum(each.controller == who for each in view.agora.chambers) for who in (0, 1))
            return actions * 2.0 + (6 if most_held >= 5 else 0)
        case fx.Do():
            return _DEEDS.get(effect.do, _OTHER_DEED)
        case fx.Destroy() | fx.Steal() | fx.DrawProgress():
            return _OTHER_DEED
        case fx.Grant(do=Perk.GRAND_TEMPLE):
            return 5 + 2 * city.tally[Perk.GRAND_TEMPLE]
    return 4.5 * future


def _cost(coins: int, view: View) -> float:
    """The last few coins are the dearest."""
    left = view.mine.funds - coins
    return coins * _COIN_BY_AGE[view.age] + (_FUTURE_BY_AGE[view.age] if coins > 0 and left < 2 else 0)


def _denial(card: str, view: View) -> float:
    rival = rival_of(view.buyer)
    price = view.price(card, rival).total
    return 0 if price > view.theirs.funds else _DENIAL * max(worth(card, rival, view) - _cost(price, view), 0)


def _sway(chamber: int, change: int, view: View) -> float:
    """The worth of changing the seat's lead in a Chamber by one."""
    assert view.agora
    cubes = view.agora.chambers[chamber].cubes
    lead = cubes[view.buyer] - cubes[rival_of(view.buyer)]
    stake = senate.CHAMBER_POINTS[chamber] + 2
    return stake * change * (1 if 0 in (lead, lead + change) else 0.25)


def _merit(step: Decision[Any], choice: Any, view: View) -> float:
    seat = view.buyer
    match choice:
        case None:
            return 0.5
        case turn.Build(card):
            return worth(card, seat, view) - _cost(view.price(card).total, view) + _denial(card, view)
        case turn.Discard(card):
            need = 1.5 if view.mine.funds < 3 else 0.8
            return need * discard_value(view.mine.tally) * _COIN_BY_AGE[view.age] + _denial(card, view)
        case turn.BuildWonder(wonder):
            denial = max(_denial(card, view) for card in view.available)
            return 0.8 * worth(wonder, seat, view) - _cost(view.price(wonder).total, view) + denial
        case conspiring.Trigger(name) | activating.Activate(name) if lacks_target(name, view):
            return -_WIN
        case conspiring.Trigger():
            return _WIN * 2 if view.age > 1 else -_WIN
        case conspiring.Prepare(name):
            return 0.8 * worth(name, seat, view) + max(_denial(card, view) for card in view.available)
        case conspiring.Keep(name):
            return worth(name, seat, view)
        case senators.Conspire():
            return 4.5 * _FUTURE_BY_AGE[view.age]
        case senate.Place(chamber) | senate.Remove(chamber):
            return _sway(chamber, 1, view)
        case senate.Shift(origin, target):
            return _sway(origin, -1, view) + _sway(target, 1, view)
        case conspiracies.MoveDecree(origin, target) if view.agora:
            hold = {None: 0, seat: 1, rival_of(seat): -1}
            return hold[view.agora.chambers[target].controller] - hold[view.agora.chambers[origin].controller]
        case activating.Activate(god) if view.pantheon:
            price = activating.god_price(god, view.pantheon.space_of(god), seat, view.mine.tally)
            return 1.4 * worth(god, seat, view) - _cost(
                max(price - view.mine.tally[Perk.OFFERING_VALUE], 0), view
            )
        case board.Enthrone(god, space):
            return worth(god, seat, view) - activating.space_price(space, seat)
        case Mythology():
            return max(worth(god, seat, view) for god in board.GODS_OF[choice])
    return _merit_by_step(step, choice, view)


def _merit_by_step(step: Decision[Any], choice: Any, view: View) -> float:
    """For choices that are a bare name or number."""
    seat, rival = view.buyer, rival_of(view.buyer)
    match step:
        case ages.ChooseStarter():
            return float(choice == seat)
        case turn.SpendCard() | conspiracies.DiscardAccessible():
            return _denial(choice, view)
        case attacks.DestroyCard() | conspiracies.Sabotage():
            return worth(choice, rival, view)
        case conspiracies.BuryProgress() | gods.Anubis():
            return worth(choice, rival, view) if choice in view.theirs.holdings else 0
        case conspiracies.GiveInExchange() | gods.BuryDiscarded():
            return -worth(choice, rival, view)
        case activating.SpendOfferings(god=god, space=space):
            return -activating.god_price(god, space, seat, view.mine.tally, choice) - len(choice)
        case conspiring.TriggerUnprepared() | activating.CallGod() if lacks_target(choice, view):
            return 0
        case gods.Zeus():
            card = next(each.card for each in view.structure if each.slot == choice)
            return _denial(card, view) if card else 0
        case gods.Minerva():
            return float(choice == view.pawn - FORWARD[seat])
        case gods.Neptune(second=second):
            return float(abs(choice) if second else -choice * FORWARD[seat])
    return worth(choice, seat, view)
