"""The Extortion action: one offer to each rival, who sells at that price or pays it."""

from collections.abc import Iterable
from dataclasses import dataclass

from games.core import Number, OneOf, Seat
from games.senators import events
from games.senators.cards import RESOURCES, Card, in_order, power
from games.senators.effects import ExtortionBonus
from games.senators.rules.embezzling import MayEmbezzle, Reply
from games.senators.state import Offer, Phase, Senators

EXTORTION_TALENTS = 3
LOWEST_OFFER = 1


def extortion_income(cards: Iterable[Card]) -> int:
    lictors = power(cards, ExtortionBonus)
    return EXTORTION_TALENTS + (lictors.talents if lictors else 0)


def begin_extortion(state: Senators) -> None:
    state.phase = Phase.EXTORTION
    player = state.players[state.active]
    income = extortion_income(player.face_up)
    player.talents += income
    state.note(events.ExtortionBegan(state.active, income))
    state.then(*(ChooseTarget(state.active, rival) for rival in state.rivals_of(state.active)))


@dataclass(slots=True)
class ChooseTarget(MayEmbezzle):
    owner: Seat

    def ask(self, state: Senators) -> OneOf | None:
        exposed = state.players[self.owner].face_up
        if not exposed:
            return None
        targets = in_order(set(exposed)) if state.players[self.seat].limit >= LOWEST_OFFER else ()
        return OneOf(self, (*targets, None), default=None)

    def resolve(self, state: Senators, card: Card | None) -> "NamePrice | None":
        if card is not None:
            return NamePrice(self.seat, self.owner, card)
        state.note(events.NoOfferMade(self.seat, self.owner))
        return None


@dataclass(slots=True)
class NamePrice(MayEmbezzle):
    owner: Seat
    card: Card

    def ask(self, state: Senators) -> Number:
        return Number(self, LOWEST_OFFER, state.players[self.seat].limit, optional=True, default=None)

    def resolve(self, state: Senators, price: int | None) -> None:
        if price is None:
            state.note(events.NoOfferMade(self.seat, self.owner))
        else:
            state.offer = Offer(self.seat, self.owner, self.card, price)
            state.note(events.OfferMade(self.seat, self.owner, self.card, price))
            state.then(AnswerOffer(self.owner, state.offer))


@dataclass(slots=True)
class AnswerOffer(MayEmbezzle):
    """To refuse to pay is to sell."""

    offer: Offer

    def ask(self, state: Senators) -> OneOf:
        return self.pay_or_refuse(state, self.offer.price)

    def resolve(self, state: Senators, reply: Reply) -> None:
        card, price = self.offer.card, self.offer.price
        if reply is Reply.PAY:
            payer, payee = self.seat, self.offer.buyer
            state.note(events.CardKept(payer, payee, card, price, extorted=True))
        else:
            payer, payee = self.offer.buyer, self.seat
            state.note(events.CardSold(payee, payer, card, price, extorted=True))
        state.pay(payer, price, to=payee)
        state.players[self.seat].face_up.remove(card)
        holder = state.players[payer]
        (holder.turned if card in RESOURCES else holder.face_up).append(card)
        state.offer = None
