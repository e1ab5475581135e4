"""Replies that a player can give before they are asked. No plan ever embezzles."""

from dataclasses import dataclass, replace

from games.core import Act, Blank, Event, Form, Lapse, Number, Plan, Question, Resolution, Seat
from games.senators import events
from games.senators.cards import EFFECTS, Card
from games.senators.effects import SellSenator
from games.senators.rules.auction import HIGHEST_BID, PlaceBids
from games.senators.rules.cash_in import JoinCashIn
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import OfferNewSenator
from games.senators.rules.extortion import LOWEST_OFFER, AnswerOffer
from games.senators.state import Phase
from games.senators.view import View

HIGHEST_PRICE = 99
_CARDS_TO_A_FORM = 5


@dataclass(slots=True)
class Snag(Event):
    """Why a plan lapsed: keeping to it would have meant embezzling."""

    price: int
    purse: int


def _paying(price: int, view: View, act: Act) -> Act | Lapse:
    return act if price <= view.purse else Lapse(Snag(price, view.purse))


class UntilMyTurn(Plan[View]):
    __slots__ = ()

    def ends_with(self, event: Event) -> bool:
        return isinstance(event, events.TurnBegan | events.Eliminated) and event.seat == self.seat


@dataclass(slots=True)
class SenatorLimit(Plan[View]):
    until = (events.NewSenatorWon,)

    most: int | None = None

    def ask(self, view: View) -> Question | None:
        sale = _senator_sale(view)
        if sale is None or self.most is not None:
            return None
        return Number(self, 0, min(sale.price, view.purse), default=0)

    def resolve(self, view: View, most: int) -> Plan[View]:
        return replace(self, most=most)

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        step = question.step
        if not isinstance(step, OfferNewSenator):
            return None
        assert self.most is not None
        return (
            Act(Reply.REFUSE, self) if step.price > self.most else _paying(step.price, view, Act(Reply.PAY))
        )


def _senator_sale(view: View) -> SellSenator | None:
    effect = EFFECTS[view.event] if view.event and view.phase is Phase.EVENT else None
    return effect if isinstance(effect, SellSenator) else None


@dataclass(slots=True)
class LotBids(Plan[View]):
    """Each is placed in full, since a bid is also what the host must pay to keep the card."""

    until = (events.AuctionOpened, events.TurnBegan)

    bids: tuple[tuple[Card, int], ...] | None = None

    def ask(self, view: View) -> Question | None:
        blanks = [Blank(lot.card, lot.bid + 1, HIGHEST_BID) for lot in view.lots if lot.bid < HIGHEST_BID]
        if not blanks or self.bids is not None:
            return None
        return Form(self, blanks, view.purse, default=(None,) * len(blanks))

    def resolve(self, view: View, amounts: tuple[int | None, ...]) -> Plan[View]:
        cards = [lot.card for lot in view.lots if lot.bid < HIGHEST_BID]
        return replace(self, bids=tuple((card, bid) for card, bid in zip(cards, amounts, strict=True) if bid))

    def ends_with(self, event: Event) -> bool:
        has_bid = isinstance(event, events.BidsPlaced) and event.seat == self.seat
        return has_bid or isinstance(event, self.until)

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        if not isinstance(question.step, PlaceBids):
            return None
        assert isinstance(question, Form) and self.bids is not None
        bids = {card: bid for card, bid in self.bids if bid > view.lot_of(card).bid}
        return _paying(sum(bids.values()), view, Act(tuple(bids.get(blank.key) for blank in question.blanks)))


@dataclass(slots=True)
class SellingPrices(UntilMyTurn):
    """An Extortion offer of a card's price or more is accepted, and a lower one is paid off."""

    prices: tuple[tuple[Card, int | None], ...] = ()
    """None for a card that its owner passed over, and wants to be asked about."""

    def next_cards(self, view: View) -> list[Card]:
        named = dict(self.prices)
        return [card for card in dict.fromkeys(view.own.face_up) if card not in named][:_CARDS_TO_A_FORM]

    def ask(self, view: View) -> Question | None:
        blanks = [Blank(card, LOWEST_OFFER, HIGHEST_PRICE) for card in self.next_cards(view)]
        if not blanks:
            return None
        return Form(self, blanks, HIGHEST_PRICE * len(blanks), default=(None,) * len(blanks))

    def resolve(self, view: View, amounts: tuple[int | None, ...]) -> Plan[View] | None:
        plan = replace(self, prices=(*self.prices, *zip(self.next_cards(view), amounts, strict=True)))
        return plan if any(price for _, price in plan.prices) or plan.next_cards(view) else None

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        step = question.step
        if not isinstance(step, AnswerOffer) or (least := dict(self.prices).get(step.offer.card)) is None:
            return None
        offered = step.offer.price
        return Act(Reply.REFUSE, self) if offered >= least else _paying(offered, view, Act(Reply.PAY, self))


@dataclass(slots=True)
class StayOut(Resolution[View]):
    until = (events.CashInCalled, events.TurnBegan)

    def act(self, view: View, question: Question) -> Act | None:
        return Act(Reply.REFUSE) if isinstance(question.step, JoinCashIn) else None


@dataclass(slots=True)
class StayOutForNow(Resolution[View], UntilMyTurn):
    def act(self, view: View, question: Question) -> Act | None:
        return Act(Reply.REFUSE, self) if isinstance(question.step, JoinCashIn) else None


def plans(view: View, seat: Seat) -> list[Plan[View]]:
    if view.own.is_out or view.phase is Phase.DRAFT:
        return []
    offers: list[Plan[View]] = [SenatorLimit(seat)] if _senator_sale(view) else []
    if view.yet_to_reply:
        offers.append(LotBids(seat) if view.phase is Phase.AUCTION else StayOut(seat))
    if view.own.face_up:
        offers.append(SellingPrices(seat))
    if view.options.edition == "later":
        offers.append(StayOutForNow(seat))
    return offers
