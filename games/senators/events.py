"""The facts that the log can hold. Payments are public, as at a table; what is left in a purse never is."""

from dataclasses import dataclass

from games.core import Event, Seat, added
from games.senators.cards import Card
from games.senators.sets import Sale


@dataclass(slots=True)
class Dealt(Event):
    """Private."""

    cards: tuple[Card, ...]
    talents: int


@dataclass(slots=True)
class MoneyDealt(Event):
    """By seat. The rulebook gives these sums, so they are no secret."""

    talents: tuple[int, ...]


@dataclass(slots=True)
class DraftBegan(Event):
    heading = True


@dataclass(slots=True)
class Drafted(Event):
    seat: Seat
    card: Card


@dataclass(slots=True)
class TurnBegan(Event):
    heading = True

    turn: int
    seat: Seat


@dataclass(slots=True)
class EventDrawn(Event):
    card: Card


@dataclass(slots=True)
class WarBrokeOut(Event):
    number: int


@dataclass(slots=True)
class MajoritiesRewarded(Event):
    talents: dict[Seat, int]


@dataclass(slots=True)
class BidSealed(Event):
    """Private."""

    talents: int
    senators_to_cover: int


@dataclass(slots=True)
class BidsRevealed(Event):
    bids: dict[Seat, int]


@dataclass(slots=True)
class WarBidRaised(Event):
    seat: Seat
    to: int


@dataclass(slots=True)
class WarWon(Event):
    seats: tuple[Seat, ...]


@dataclass(slots=True)
class DeficitSettled(Event):
    level: int
    raised: int
    seats: tuple[Seat, ...]
    """The top bidders if the level was reached, and otherwise the lowest."""


@dataclass(slots=True)
class NewSenatorRefused(Event):
    comes_in_runs = True

    seat: Seat
    price: int


@dataclass(slots=True)
class NewSenatorWon(Event):
    seat: Seat
    price: int


@dataclass(slots=True)
class Levied(Event):
    talents: int
    payers: tuple[Seat, ...]
    exempt: tuple[Seat, ...]


@dataclass(slots=True)
class GovernorsTried(Event):
    seat: Seat
    governors: tuple[Card, ...]
    spared: bool


@dataclass(slots=True)
class NobodyTried(Event):
    pass


@dataclass(slots=True)
class LotsPutBack(Event):
    """Private."""

    cards: tuple[Card, ...]


@dataclass(slots=True)
class AuctionOpened(Event):
    seat: Seat
    cards: tuple[Card, ...]
    picked: bool


@dataclass(slots=True)
class BidsPlaced(Event):
    seat: Seat
    bids: dict[Card, int]


@dataclass(slots=True)
class UnbidLotsTaken(Event):
    seat: Seat
    cards: tuple[Card, ...]


@dataclass(slots=True)
class CardSold(Event):
    seller: Seat
    buyer: Seat
    card: Card
    price: int
    extorted: bool = added(False)


@dataclass(slots=True)
class CardKept(Event):
    keeper: Seat
    bidder: Seat
    card: Card
    price: int
    extorted: bool = added(False)


@dataclass(slots=True)
class ExtortionBegan(Event):
    seat: Seat
    talents: int


@dataclass(slots=True)
class OfferMade(Event):
    buyer: Seat
    owner: Seat
    card: Card
    price: int


@dataclass(slots=True)
class NoOfferMade(Event):
    buyer: Seat
    owner: Seat


@dataclass(slots=True)
class CashInCalled(Event):
    seat: Seat


@dataclass(slots=True)
class Joined(Event):
    seat: Seat
    host: Seat
    fee: int


@dataclass(slots=True)
class StayedOut(Event):
    comes_in_runs = True

    seat: Seat


@dataclass(slots=True)
class Acclaimed(Event):
    """Vox Populi gave its Senator."""

    seat: Seat


@dataclass(slots=True)
class SetSold(Event):
    seat: Seat
    sale: Sale


@dataclass(slots=True)
class SenatorsBought(Event):
    seat: Seat
    count: int
    talents: int


@dataclass(slots=True)
class OfficePlayed(Event):
    seat: Seat
    card: Card
    target: Seat | None


@dataclass(slots=True)
class CashInEnded(Event):
    seat: Seat
    senators: int


@dataclass(slots=True)
class Embezzled(Event):
    comes_in_runs = True

    seat: Seat
    senators: int
    talents: int


@dataclass(slots=True)
class Eliminated(Event):
    seat: Seat
