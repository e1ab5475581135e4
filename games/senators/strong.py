"""What the search needs to know of Senators: above all, which of the many amounts are worth trying."""

from collections.abc import Sequence
from functools import singledispatch
from importlib.resources import files
from random import Random

from games.core import Answer, Form, Learned, Number, OneOf, Question, Seat, Strategy
from games.senators.cards import Card, power
from games.senators.easy import easy
from games.senators.effects import StealSenator
from games.senators.features import features
from games.senators.money import EMBEZZLED_TALENTS
from games.senators.playout import playout, sealed_bid
from games.senators.prospects import prospects
from games.senators.redeal import redeal_cards
from games.senators.rules.auction import PlaceBids, Settle, SettleLots
from games.senators.rules.cash_in import SENATOR_PRICE, Buy, CashIn, PickThree, Play, Proceed, Sell
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import OfferNewSenator, SealedBid
from games.senators.rules.extortion import AnswerOffer, NamePrice
from games.senators.sets import best_sale_with
from games.senators.state import Senators
from games.senators.view import view

_HIGHEST_SEALED_BID = SENATOR_PRICE + 2
_HIGHEST_PRICE = 14
_FORMS = 11
_NUDGES = (-1, -1, 0, 0, 0, 1, 2)


def redeal_counting(state: Senators, seat: Seat | None, rng: Random) -> None:
    """The purses stay: the rules give the starting money, and the log tells every payment."""
    redeal_cards(state, seat, rng)
    for rival in sorted(state.sealed_bids.keys() - {seat}):
        state.sealed_bids[rival] = sealed_bid(state, rival, rng)


def _means(state: Senators, seat: Seat, card: Card | None = None) -> int:
    """The purse. It embezzles only for a card whose set would pay back both the purse and the Senator."""
    player = state.players[seat]
    sale = best_sale_with(card, player.cards) if card else None
    pays = sale is not None and sale.talents > player.talents + SENATOR_PRICE
    return min(player.talents + EMBEZZLED_TALENTS * pays, player.limit)


def candidates(state: Senators, question: Question, rng: Random) -> Sequence[Answer]:
    hunch = easy(view(state, question.seat), question, rng)
    return [hunch, *_alternatives(question.step, question, hunch, state, rng)]


@singledispatch
def _alternatives(
    step: object, question: Question, hunch: Answer, state: Senators, rng: Random
) -> Sequence[Answer]:
    assert isinstance(question, OneOf)
    return question.options


@_alternatives.register
def _(step: SealedBid, question: Number, hunch: int, state: Senators, rng: Random) -> Sequence[int]:
    return range(min(_means(state, step.seat), _HIGHEST_SEALED_BID) + 1)


@_alternatives.register
def _(step: OfferNewSenator, question: OneOf, hunch: Reply, state: Senators, rng: Random) -> Sequence[Reply]:
    return question.options if step.price <= _means(state, step.seat) else ()


@_alternatives.register
def _(step: AnswerOffer, question: OneOf, hunch: Reply, state: Senators, rng: Random) -> Sequence[Reply]:
    return question.options if step.offer.price <= _means(state, step.seat, step.offer.card) else ()


@_alternatives.register
def _(step: NamePrice, question: Number, hunch: int, state: Senators, rng: Random) -> Sequence[int | None]:
    return [None, *range(question.low, min(_means(state, step.seat, step.card), _HIGHEST_PRICE) + 1)]


@_alternatives.register
def _(step: PlaceBids, question: Form, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    """No bid, and variations on the hunch. Most are below it, since it tends to overpay."""
    forms, means = [question.default], [_means(state, step.seat, blank.key) for blank in question.blanks]
    for _ in range(_FORMS):
        spent, bids, scale = 0, [], rng.choice((0, 0.3, 0.6, 1))
        for blank, usual, most in zip(question.blanks, hunch, means, strict=True):
            wanted = max(round(scale * (usual or 0)), blank.low) + rng.choice(_NUDGES)
            bid = min(wanted, blank.high, most - spent)
            bids.append(bid if bid >= blank.low else None)
            spent += bids[-1] or 0
        forms.append(tuple(bids))
    return forms


@_alternatives.register
def _(step: SettleLots, question: OneOf, hunch: Settle, state: Senators, rng: Random) -> Sequence[Settle]:
    price = next(lot.bid for lot in state.lots if lot.card == hunch.card)
    may_buy = price <= _means(state, step.seat, hunch.card)
    return [Settle(hunch.card, buy=False), Settle(hunch.card, buy=may_buy)]


@_alternatives.register
def _(step: CashIn, question: OneOf, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    deals, player = question.options, state.players[step.seat]
    plays = [deal for deal in deals if isinstance(deal, Play)]
    sets = [deal for deal in deals if isinstance(deal, Sell)]
    if sets:
        return [*plays, *sets[:3]]
    affordable = player.talents // step.senator_price
    purchases = [Buy(affordable)] if affordable else []
    # Embezzling can put a rival ahead, and so within a Censor's reach.
    asides = question.asides if power(player.face_up, StealSenator) else ()
    return [*plays, *purchases, Proceed.FINISH, *asides]


@_alternatives.register
def _(step: PickThree, question: Question, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    return ()


STRATEGY = Strategy[Senators](
    evaluate=prospects,
    playout=playout,
    candidates=candidates,
    clock=lambda state: state.turn,
    horizon=1,
    effort=1500,
    variety=0.05,
    redeal=redeal_counting,
    learned=Learned(
        features=features, settled=lambda state: True, weights=files(__package__) / "network.npz"
    ),
)
