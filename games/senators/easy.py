"""Rules of thumb: collect sets, turn spare money into Senators, and never embezzle by choice."""

from functools import lru_cache, singledispatch
from random import Random

from games.core import Answer, Form, OneOf, Question
from games.senators import effects
from games.senators.cards import EFFECTS, GOODS, RESOURCES, Card, power
from games.senators.rules.auction import ChooseLots, PlaceBids, Settle, SettleLots
from games.senators.rules.cash_in import (
    JOINING_FEE,
    SENATOR_PRICE,
    Buy,
    CashIn,
    JoinCashIn,
    Play,
    Proceed,
    Sell,
)
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice
from games.senators.rules.setup import DraftSupport
from games.senators.rules.turn import Action, ChooseAction
from games.senators.sets import SET_SIZE, best_sale_with, sales
from games.senators.state import LAST_WAR
from games.senators.view import View

_TALENTS_FOR: dict[type[effects.Effect], int] = {
    effects.Govern: 7,
    effects.StealSenator: 9,
    effects.CheapSenators: 6,
    effects.SellAnyThree: 6,
    effects.FreeSenator: 12,
    effects.ShieldGovernors: 2,
    effects.ExtortionBonus: 7,
    effects.PickLots: 4,
    effects.WarBonus: 6,
    effects.BonusForOnes: 5,
}


def easy(view: View, question: Question, rng: Random) -> Answer:
    return _answer(question.step, question, view, rng)


def _end_is_near(view: View) -> bool:
    return view.wars == LAST_WAR - 1


def _spare(view: View) -> int:
    """The purse, less what a Civil Conflict would take. A few Talents are worth risking even so."""
    levy = power(view.events_left, effects.Levy)
    if levy is None or view.purse < levy.talents or power(view.own.face_up, effects.Govern):
        return view.purse
    return max(view.purse - levy.talents, 2)


def _worth(card: Card, view: View) -> float:
    """In Talents, to this player."""
    return _worth_beside(card, view.own.cards) * (0.6 if _end_is_near(view) else 1)


@lru_cache(maxsize=1024)
def _worth_beside(card: Card, cards: tuple[Card, ...]) -> float:
    hand = [held for held in cards if held != card]
    if resource := RESOURCES.get(card):
        partners = sum(GOODS.get(held) is resource.good for held in hand)
        worth = 1 + resource.value * (0.6 if partners else 0.4)
    else:
        worth = _TALENTS_FOR[type(EFFECTS[card])]
    if sale := best_sale_with(card, hand):
        worth = max(worth, sale.talents / 2)
    return worth


def _senators_from_cash_in(view: View, fee: int = 0) -> int:
    hand = view.own.cards
    talents, sold = view.purse - fee, set[Card]()
    for sale in sales(hand, any_three=power(hand, effects.SellAnyThree) is not None):
        if sold.isdisjoint(sale.cards):
            sold.update(sale.cards)
            talents += sale.talents
    consul = power(hand, effects.CheapSenators)
    behind = any(rival.senators > view.own.senators for rival in view.rivals)
    stolen = behind and power(hand, effects.StealSenator) is not None
    free = power(hand, effects.FreeSenator) is not None
    return talents // (consul.price if consul else SENATOR_PRICE) + stolen + free


def _reply(wanted: bool, price: int, view: View) -> Reply:
    return Reply.PAY if wanted and price <= view.purse else Reply.REFUSE


@singledispatch
def _answer(step: object, question: Question, view: View, rng: Random) -> Answer:
    return question.default


@_answer.register
def _(step: DraftSupport, question: OneOf, view: View, rng: Random) -> Card:
    return max(view.draft, key=lambda card: _worth(card, view))


@_answer.register
def _(step: WarBid, question: Question, view: View, rng: Random) -> int:
    # Every bid is lost, so it is a serious one or nothing.
    bid = rng.randint(3, SENATOR_PRICE - 2)
    return bid if bid <= _spare(view) and rng.random() < 0.7 else 0


@_answer.register
def _(step: DeficitBid, question: Question, view: View, rng: Random) -> int:
    share = step.level // (1 + len(view.rivals))
    return min(_spare(view), rng.randint(1, min(share + 3, SENATOR_PRICE - 1)))


@_answer.register
def _(step: OfferNewSenator, question: Question, view: View, rng: Random) -> Reply:
    # He costs no action, so he is worth a little more than a Senator at a Cash In.
    most = SENATOR_PRICE + (4 if _end_is_near(view) else rng.randint(0, 2))
    return _reply(step.price <= most, step.price, view)


@_answer.register
def _(step: ChooseAction, question: OneOf, view: View, rng: Random) -> Action:
    if _senators_from_cash_in(view) >= max(LAST_WAR - 1 - view.wars, 1):
        return Action.CASH_IN
    targets = sum(any(_worth(card, view) >= 6 for card in rival.face_up) for rival in view.rivals)
    targets += power(view.own.cards, effects.ExtortionBonus) is not None
    if Action.AUCTION not in question.options or (targets >= 2 and rng.random() < 0.4):
        return Action.EXTORTION
    return Action.AUCTION


@_answer.register
def _(step: ChooseLots, question: OneOf, view: View, rng: Random) -> Answer:
    return max(question.options, key=lambda cards: sum(_worth(card, view) for card in cards))


@_answer.register
def _(step: PlaceBids, question: Form, view: View, rng: Random) -> Answer:
    spare, bids = _spare(view), {}
    for blank in sorted(question.blanks, key=lambda blank: -_worth(blank.key, view)):
        bid = min(round(_worth(blank.key, view) * rng.uniform(0.6, 0.9)), blank.high, spare)
        if bid >= blank.low:
            bids[blank.key] = bid
            spare -= bid
    return tuple(bids.get(blank.key) for blank in question.blanks)


@_answer.register
def _(step: SettleLots, question: Question, view: View, rng: Random) -> Settle:
    # Buying costs the bid and also forgoes it. Sales come first, to fund the purchases.
    margins = {lot: _worth(lot.card, view) - 1.5 * lot.bid for lot in view.lots}
    lot = min(margins, key=margins.__getitem__)
    return Settle(lot.card, buy=margins[lot] > 0 and lot.bid <= view.purse)


@_answer.register
def _(step: ChooseTarget, question: Question, view: View, rng: Random) -> Card | None:
    return max(view.factions[step.owner].face_up, key=lambda card: _worth(card, view)) if view.purse else None


@_answer.register
def _(step: NamePrice, question: Question, view: View, rng: Random) -> int | None:
    return min(round(_worth(step.card, view) * rng.uniform(0.5, 0.8)), _spare(view)) or None


@_answer.register
def _(step: AnswerOffer, question: Question, view: View, rng: Random) -> Reply:
    price = step.offer.price
    return _reply(_worth(step.offer.card, view) > 1.5 * price, price, view)


@_answer.register
def _(step: JoinCashIn, question: Question, view: View, rng: Random) -> Reply:
    gain = _senators_from_cash_in(view, JOINING_FEE)
    return _reply(gain >= (1 if _end_is_near(view) else 2), JOINING_FEE, view)


@_answer.register
def _(step: CashIn, question: OneOf, view: View, rng: Random) -> Answer:
    """Censors while still behind, then the sets, then a Consul if it pays, then Senators."""
    plays = [deal for deal in question.options if isinstance(deal, Play)]
    if targets := {play.target: play for play in plays if play.target is not None}:
        return targets[max(targets, key=lambda seat: view.factions[seat].senators)]
    if sets := [deal for deal in question.options if isinstance(deal, Sell)]:
        return sets[0]
    for play in plays:
        match EFFECTS[play.office]:
            case effects.SellAnyThree() if sum(card in GOODS for card in view.own.cards) >= SET_SIZE:
                return play
    for play in plays:
        match EFFECTS[play.office]:
            case effects.CheapSenators(price=price) if view.purse // price > view.purse // step.senator_price:
                return play
    senators = view.purse // step.senator_price
    return Buy(senators) if senators else Proceed.FINISH
