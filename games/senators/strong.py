"""What the search needs to know of Senators: above all, which of the many amounts are worth trying."""

from collections.abc import Sequence
from functools import singledispatch
from random import Random

from games.core import Answer, Form, Number, OneOf, Question, Strategy
from games.senators.cards import power
from games.senators.easy import easy
from games.senators.effects import StealSenator
from games.senators.prospects import prospects
from games.senators.rules.auction import PlaceBids, Settle, SettleLots
from games.senators.rules.cash_in import Buy, CashIn, PickThree, Play, Proceed, Sell
from games.senators.rules.event_cards import SealedBid
from games.senators.rules.extortion import NamePrice
from games.senators.state import Senators
from games.senators.view import view

_HIGHEST_SEALED_BID = 12
_HIGHEST_PRICE = 14
_FORMS = 12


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
    return range(min(question.high, _HIGHEST_SEALED_BID) + 1)


@_alternatives.register
def _(step: NamePrice, question: Number, hunch: int, state: Senators, rng: Random) -> Sequence[int | None]:
    return [None, *range(question.low, min(question.high, _HIGHEST_PRICE) + 1)]


@_alternatives.register
def _(step: PlaceBids, question: Form, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    """Variations on the hunch."""
    forms = []
    for _ in range(_FORMS):
        left, bids = question.budget, []
        for blank, usual in zip(question.blanks, hunch, strict=True):
            bid = min((usual or blank.low - 1) + rng.choice((-2, -1, 0, 0, 1, 2, 3)), blank.high, left)
            bids.append(bid if bid >= blank.low else None)
            left -= bids[-1] or 0
        forms.append(tuple(bids))
    return forms


@_alternatives.register
def _(step: SettleLots, question: OneOf, hunch: Settle, state: Senators, rng: Random) -> Sequence[Settle]:
    return [option for option in question.options if option.card == hunch.card]


@_alternatives.register
def _(step: CashIn, question: OneOf, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    deals, player = question.options, state.players[step.seat]
    plays = [deal for deal in deals if isinstance(deal, Play)]
    sets = [deal for deal in deals if isinstance(deal, Sell)]
    if sets:
        return [*plays, *sets[:3]]
    affordable = player.talents // step.senator_price
    purchases = [Buy(senators) for senators in (affordable, affordable - 1) if senators > 0]
    # Embezzling can put a rival ahead, and so within a Censor's reach.
    asides = question.asides if power(player.face_up, StealSenator) else ()
    return [*plays, *purchases, Proceed.FINISH, *asides]


@_alternatives.register
def _(step: PickThree, question: Question, hunch: Answer, state: Senators, rng: Random) -> Sequence[Answer]:
    return ()


STRATEGY = Strategy[Senators](
    evaluate=prospects,
    candidates=candidates,
    clock=lambda state: state.turn,
    horizon=1,
    effort=500,
    variety=0.1,
)
