"""Queueing the action of a turn, or the rest of one in which rivals are replying."""

from typing import Any

from games.core import Answer, Decision, Event, Presenter, Question, QueueRules, Seat, SomeOf, Step
from games.core.wording import listed
from games.senators import events
from games.senators.money import senators_to_cover
from games.senators.rules.auction import ChooseLots, Settle
from games.senators.rules.cash_in import Buy, CashIn, JoinCashIn
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice
from games.senators.rules.turn import ChooseAction, EndTurn
from games.senators.state import Phase, Senators
from games.senators.view import View


def _next_move(state: Senators, seat: Seat) -> tuple[Step[Senators], ...]:
    if state.phase is Phase.DRAFT or state.players[seat].out_on_turn is not None:
        return ()
    if seat == state.active and state.phase not in (Phase.EVENT, Phase.ACTION):
        rest = reversed(state.steps[state.steps.index(EndTurn()) + 1 :])
        return tuple(step for step in rest if getattr(step, "seat", seat) == seat)
    state.active, state.phase = seat, Phase.ACTION
    state.lots, state.offer, state.picking_lots, state.sealed_bids = [], None, False, {}
    return (ChooseAction(seat),)


def _ends_with(first: Decision[Senators], event: Event) -> bool:
    if isinstance(event, events.TurnBegan):
        return not isinstance(first, ChooseAction)
    return isinstance(event, events.Eliminated) and event.seat == first.seat


def _price(view: View, question: Question, answer: Answer) -> dict[str, int]:
    """A purse that has shrunk would be made up by embezzling."""
    match question.step, answer:
        case CashIn(senator_price=each), Buy(count):
            talents = each * count
        case _, Settle(card, buy=True):
            talents = view.lot_of(card).bid
        case NamePrice(), int():
            talents = answer
        case _:
            return {}
    return {"Talents": talents, "Senators embezzled": senators_to_cover(talents, view.purse)}


def _relies_on(view: View, question: Question, answer: Answer) -> dict[str, object]:
    if not isinstance(question.step, ChooseAction):
        return {}
    return {"Another War has broken out.": view.wars, "Your cards have changed.": view.own.cards}


def _name(words: Presenter[Any], question: Question, answer: Answer) -> str:
    if isinstance(question, SomeOf):
        return f"Sell {listed(answer)}"
    if isinstance(answer, Settle):
        return f"{'Keep' if answer.buy else 'Sell'} {answer.card}"
    if isinstance(question.step, ChooseTarget):
        return f"{answer or 'Nothing'} from {words.names[question.step.owner]}"
    return words.label(question, answer).text


QUEUE = QueueRules[Senators, View](
    next_move=_next_move,
    ends_with=_ends_with,
    reveals=(events.AuctionOpened, ChooseLots),
    replies=(JoinCashIn, AnswerOffer),
    price=_price,
    relies_on=_relies_on,
    name=_name,
)
