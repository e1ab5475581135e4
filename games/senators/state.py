"""Everything on the table and behind the screens."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import Enum
from typing import Annotated

from pydantic import Field

from games.core import Seat, State
from games.senators.cards import Card, Deck
from games.senators.events import Embezzled
from games.senators.money import EMBEZZLED_TALENTS, credit, senators_to_cover
from games.senators.options import SenatorsOptions

LAST_WAR = 4


class Phase(Enum):
    DRAFT = "draft"
    EVENT = "event"
    ACTION = "action"
    AUCTION = "auction"
    EXTORTION = "extortion"
    CASH_IN = "cash_in"


@dataclass(slots=True)
class Player:
    senators: int
    talents: int
    dealt: list[Card]
    """The starting resources still held. Nobody else has seen them."""
    turned: list[Card] = field(default_factory=list)
    """Resources that everyone saw before an Extortion turned them face down."""
    face_up: list[Card] = field(default_factory=list)
    out_on_turn: int | None = None

    @property
    def cards(self) -> list[Card]:
        return self.dealt + self.turned + self.face_up

    @property
    def limit(self) -> int:
        """The most that the player can pay and stay in. Embezzling does not change it."""
        return self.talents + credit(self.senators)


@dataclass(slots=True)
class Pile:
    cards: list[Card]
    """The top card is last."""
    top_known_to: tuple[Seat, ...] = ()
    """Those who put this top card back with Mercadores, the latest last."""


@dataclass(frozen=True, slots=True)
class Lot:
    card: Card
    bid: int = 0
    bidder: Seat | None = None


@dataclass(frozen=True, slots=True)
class Offer:
    """An Extortion offer that waits for its answer."""

    buyer: Seat
    owner: Seat
    card: Card
    price: int


@dataclass(slots=True, kw_only=True)
class Senators(State):
    options: SenatorsOptions
    players: list[Player]
    market: dict[Deck, Pile]
    events: list[Card]
    drawn_events: list[Card] = field(default_factory=list)
    discards: list[Card] = field(default_factory=list)
    draft: list[Card] = field(default_factory=list)
    """The Support cards still to be chosen."""

    turn: int = 0
    active: Seat = 0
    phase: Phase = Phase.DRAFT
    wars: int = 0

    sealed_bids: dict[Seat, int] = field(default_factory=dict)
    lots: list[Lot] = field(default_factory=list)
    picking_lots: bool = False
    """The active player is looking at the top two cards of each Resource deck."""
    offer: Offer | None = None
    payments: Annotated[int, Field(exclude=True)] = field(default=0, compare=False)
    """How many have been made since the state was loaded. Only `secrets` reads it."""

    def in_senate(self) -> list[Seat]:
        """The seats still in the game, clockwise from the active one."""
        return [seat for seat in self.clockwise_from(self.active) if self.players[seat].out_on_turn is None]

    def rivals_of(self, seat: Seat) -> list[Seat]:
        """The other seats still in the game, clockwise from this one's left."""
        return [rival for rival in self.clockwise_from(seat)[1:] if self.players[rival].out_on_turn is None]

    def promised(self) -> dict[Seat, int]:
        """What the standing bids and the open offer would cost each seat that has any."""
        totals: dict[Seat, int] = {}
        for lot in self.lots:
            if lot.bidder is not None:
                totals[lot.bidder] = totals.get(lot.bidder, 0) + lot.bid
        if self.offer:
            totals[self.offer.buyer] = totals.get(self.offer.buyer, 0) + self.offer.price
        return totals

    def embezzle(self, seat: Seat, senators: int) -> None:
        player, talents = self.players[seat], EMBEZZLED_TALENTS * senators
        player.senators -= senators
        player.talents += talents
        self.note(Embezzled(seat, senators, talents))

    def pay(self, seat: Seat, price: int, to: Seat | None = None) -> None:
        """Pay another seat or the Bank, embezzling what is lacking."""
        player = self.players[seat]
        self.payments += price > 0
        if price > player.talents:
            self.embezzle(seat, senators_to_cover(price, player.talents))
        player.talents -= price
        if to is not None:
            self.players[to].talents += price

    def discard(self, seat: Seat, card: Card) -> None:
        player = self.players[seat]
        next(cards for cards in (player.face_up, player.turned, player.dealt) if card in cards).remove(card)
        self.discards.append(card)


def census(state: Senators) -> Counter[Hashable]:
    """The cards. Talents and Senators are left out, because their supply has no limit."""
    places = [state.events, state.drawn_events, state.discards, state.draft, [lot.card for lot in state.lots]]
    places += [pile.cards for pile in state.market.values()]
    places += [player.cards for player in state.players]
    return Counter(card for cards in places for card in cards)
