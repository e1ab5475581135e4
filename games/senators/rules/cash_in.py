"""The Cash In action: sell sets, play Offices and buy Senators, in any order."""

from dataclasses import dataclass, replace
from enum import Enum
from functools import cache
from typing import TypeAlias

from games.core import OneOf, Seat, SomeOf, Step
from games.senators import events
from games.senators.cards import EFFECTS, GOODS, Card, power
from games.senators.effects import CheapSenators, FreeSenator, SellAnyThree, StealSenator
from games.senators.rules.embezzling import MayEmbezzle, Reply
from games.senators.sets import SET_SIZE, sale_of, sales
from games.senators.state import Phase, Senators

SENATOR_PRICE = 10
JOINING_FEE = 5


def call_cash_in(state: Senators) -> None:
    state.phase = Phase.CASH_IN
    state.note(events.CashInCalled(state.active))
    if state.options.edition == "later":
        state.then(*map(JoinCashIn, state.rivals_of(state.active)))
    state.then(BeginCashIn(state.active))


@dataclass(slots=True)
class JoinCashIn(MayEmbezzle):
    def ask(self, state: Senators) -> OneOf:
        return self.pay_or_refuse(state, JOINING_FEE)

    def resolve(self, state: Senators, reply: Reply) -> None:
        if reply is Reply.PAY:
            state.note(events.Joined(self.seat, state.active, JOINING_FEE))
            state.pay(self.seat, JOINING_FEE, to=state.active)
            state.then(BeginCashIn(self.seat))
        else:
            state.note(events.StayedOut(self.seat))


@dataclass(slots=True)
class BeginCashIn(Step[Senators]):
    seat: Seat

    def run(self, state: Senators) -> None:
        player = state.players[self.seat]
        if power(player.face_up, FreeSenator):
            player.senators += 1
            state.note(events.Acclaimed(self.seat))
        state.then(CashIn(self.seat))


@dataclass(frozen=True, slots=True)
class Sell:
    cards: tuple[Card, ...]


@dataclass(frozen=True, slots=True)
class Buy:
    senators: int


@dataclass(frozen=True, slots=True)
class Play:
    office: Card
    target: Seat | None = None


class Proceed(Enum):
    PICK_THREE = "pick_three"
    FINISH = "finish"


Deal: TypeAlias = Sell | Buy | Play | Proceed


@cache
def _purchases(most: int) -> tuple[Buy, ...]:
    return tuple(Buy(senators) for senators in range(1, most + 1))


@dataclass(slots=True)
class CashIn(MayEmbezzle):
    """Asked again after each deal. Its fields are the terms that a Consul or Quaestor has set."""

    senator_price: int = SENATOR_PRICE
    any_three: bool = False

    def ask(self, state: Senators) -> OneOf:
        player = state.players[self.seat]
        purchases = _purchases(player.limit // self.senator_price)
        options = [*self._sales(player.cards), *self._plays(state), *purchases, Proceed.FINISH]
        return OneOf(self, options, default=Proceed.FINISH)

    def _sales(self, hand: list[Card]) -> list[Deal]:
        sets = [sale.cards for sale in sales(hand)]
        if not self.any_three:
            return [Sell(cards) for cards in sets]
        # A Quaestor makes hundreds of sets in a large hand, so only the dearest joins the list.
        every = [sale.cards for sale in sales(hand, any_three=True)]
        deals: list[Deal] = [Sell(cards) for cards in every if cards == every[0] or cards in sets]
        return deals if len(deals) == len(every) else [*deals, Proceed.PICK_THREE]

    def _plays(self, state: Senators) -> list[Play]:
        player = state.players[self.seat]
        plays = []
        for card in sorted(EFFECTS.keys() & player.face_up):
            match EFFECTS[card]:
                case StealSenator():
                    rivals = state.rivals_of(self.seat)
                    plays += [Play(card, r) for r in rivals if state.players[r].senators > player.senators]
                case CheapSenators(price=price) if price < self.senator_price:
                    plays.append(Play(card))
                case SellAnyThree() if not self.any_three:
                    plays.append(Play(card))
        return plays

    def resolve(self, state: Senators, deal: Deal) -> "PickThree | None":
        match deal:
            case Sell(cards):
                self.sell(state, cards)
            case Buy(senators):
                self._buy(state, senators)
            case Play(office, target):
                self._play(state, office, target)
            case Proceed.PICK_THREE:
                return PickThree(self.seat, self.senator_price)
            case Proceed.FINISH:
                state.note(events.CashInEnded(self.seat, state.players[self.seat].senators))
        return None

    def sell(self, state: Senators, cards: tuple[Card, ...]) -> None:
        player = state.players[self.seat]
        sale = sale_of(cards, player.face_up, self.any_three)
        for card in sale.cards:
            state.discard(self.seat, card)
        player.talents += sale.talents
        state.note(events.SetSold(self.seat, sale))
        state.then(self)

    def _buy(self, state: Senators, senators: int) -> None:
        price = senators * self.senator_price
        state.note(events.SenatorsBought(self.seat, senators, price))
        state.pay(self.seat, price)
        state.players[self.seat].senators += senators
        state.then(self)

    def _play(self, state: Senators, office: Card, target: Seat | None) -> None:
        state.discard(self.seat, office)
        state.note(events.OfficePlayed(self.seat, office, target))
        match EFFECTS[office]:
            case StealSenator():
                assert target is not None
                state.players[target].senators -= 1
                state.players[self.seat].senators += 1
                state.then(self)
            case CheapSenators(price=price):
                state.then(replace(self, senator_price=price))
            case SellAnyThree():
                state.then(replace(self, any_three=True))


@dataclass(slots=True)
class PickThree(MayEmbezzle):
    """Quaestor: a set of the player's own choosing."""

    senator_price: int

    def ask(self, state: Senators) -> SomeOf:
        hand = state.players[self.seat].cards
        goods = sorted(card for card in hand if card in GOODS)
        return SomeOf(self, goods, SET_SIZE, SET_SIZE, default=sales(hand, any_three=True)[0].cards)

    def resolve(self, state: Senators, cards: tuple[Card, ...]) -> None:
        CashIn(self.seat, self.senator_price, any_three=True).sell(state, cards)
