"""The Auction action: one lap of bids, and then the active player buys or sells each lot."""

from dataclasses import dataclass
from itertools import product

from games.core import Blank, Form, OneOf, Step
from games.senators import events
from games.senators.cards import RESOURCE_DECKS, Card, power
from games.senators.effects import PickLots
from games.senators.rules.embezzling import MayEmbezzle
from games.senators.state import Lot, Phase, Pile, Senators

HIGHEST_BID = 20


def call_auction(state: Senators) -> None:
    state.phase = Phase.AUCTION
    if power(state.players[state.active].face_up, PickLots) and _piles_to_pick_from(state):
        state.picking_lots = True
        state.then(ChooseLots(state.active))
    else:
        _turn_over_lots(state, picked=False)


def _piles_to_pick_from(state: Senators) -> list[Pile]:
    return [pile for deck, pile in state.market.items() if deck in RESOURCE_DECKS and len(pile.cards) > 1]


def pairs_to_pick_from(state: Senators) -> tuple[tuple[Card, ...], ...]:
    """What Mercadores shows, sorted so as not to tell which card lay on top."""
    return tuple(tuple(sorted(pile.cards[-2:])) for pile in _piles_to_pick_from(state))


def _turn_over_lots(state: Senators, picked: bool) -> None:
    for pile in state.market.values():
        if pile.cards:
            state.lots.append(Lot(pile.cards.pop()))
            if not (picked and pile.cards):
                pile.top_known_to = ()
    state.note(events.AuctionOpened(state.active, tuple(lot.card for lot in state.lots), picked))
    state.then(*map(PlaceBids, state.rivals_of(state.active)), CloseBidding())


@dataclass(slots=True)
class ChooseLots(MayEmbezzle):
    """Mercadores: one answer names the card for sale from each Resource deck."""

    def ask(self, state: Senators) -> OneOf:
        picks = tuple(product(*pairs_to_pick_from(state)))
        return OneOf(self, picks, default=picks[0])

    def resolve(self, state: Senators, picks: tuple[Card, ...]) -> None:
        piles = _piles_to_pick_from(state)
        for pile, card in zip(piles, picks, strict=True):
            # Whoever knew the old top card can tell that it went back, since it is not among the lots.
            remembering = () if card == pile.cards[-1] else pile.top_known_to
            pile.top_known_to = (*(seat for seat in remembering if seat != self.seat), self.seat)
            pile.cards.remove(card)
            pile.cards.append(card)
        state.picking_lots = False
        state.whisper(self.seat, events.LotsPutBack(tuple(pile.cards[-2] for pile in piles)))
        _turn_over_lots(state, picked=True)


@dataclass(slots=True)
class PlaceBids(MayEmbezzle):
    def ask(self, state: Senators) -> Form | None:
        blanks = [Blank(lot.card, lot.bid + 1, HIGHEST_BID) for lot in state.lots if lot.bid < HIGHEST_BID]
        if not blanks:
            return None
        return Form(self, blanks, state.players[self.seat].limit, default=(None,) * len(blanks))

    def resolve(self, state: Senators, amounts: tuple[int | None, ...]) -> None:
        open_cards = [lot.card for lot in state.lots if lot.bid < HIGHEST_BID]
        bids = {card: amount for card, amount in zip(open_cards, amounts, strict=True) if amount}
        state.lots = [
            Lot(lot.card, bids[lot.card], self.seat) if lot.card in bids else lot for lot in state.lots
        ]
        state.note(events.BidsPlaced(self.seat, bids))


@dataclass(slots=True)
class CloseBidding(Step[Senators]):
    def run(self, state: Senators) -> None:
        if unbid := tuple(lot.card for lot in state.lots if lot.bidder is None):
            state.lots = [lot for lot in state.lots if lot.bidder is not None]
            state.players[state.active].face_up += unbid
            state.note(events.UnbidLotsTaken(state.active, unbid))
        if state.lots:
            state.then(SettleLots(state.active))


@dataclass(frozen=True, slots=True)
class Settle:
    """Sell a lot to its top bidder, or buy it by paying them their own bid."""

    card: Card
    buy: bool


@dataclass(slots=True)
class SettleLots(MayEmbezzle):
    """One lot at a time, so that a sale can fund the next purchase."""

    def ask(self, state: Senators) -> OneOf:
        limit = state.players[self.seat].limit
        options = [Settle(lot.card, buy=False) for lot in state.lots]
        options += [Settle(lot.card, buy=True) for lot in state.lots if lot.bid <= limit]
        return OneOf(self, options, default=options[0])

    def resolve(self, state: Senators, choice: Settle) -> None:
        lot = state.lots.pop([lot.card for lot in state.lots].index(choice.card))
        assert lot.bidder is not None
        if choice.buy:
            buyer, payee = self.seat, lot.bidder
            state.note(events.CardKept(buyer, payee, lot.card, lot.bid))
        else:
            buyer, payee = lot.bidder, self.seat
            state.note(events.CardSold(payee, buyer, lot.card, lot.bid))
        state.pay(buyer, lot.bid, to=payee)
        state.players[buyer].face_up.append(lot.card)
        if state.lots:
            state.then(self)
