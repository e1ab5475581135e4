"""The facts that the log can hold. All are public."""

from dataclasses import dataclass

from games.core import Event, Seat
from games.senator.cards import Agenda, Agendas, Card, Cards, Subject


@dataclass(slots=True)
class TurnBegan(Event):
    heading = True

    turn: int


@dataclass(slots=True)
class DocketFilled(Event):
    docket: Agendas


@dataclass(slots=True)
class EventRevealed(Event):
    name: str


@dataclass(slots=True)
class AgendasAdded(Event):
    agendas: Agendas


@dataclass(slots=True)
class AgendasRemoved(Event):
    agendas: Agendas


@dataclass(slots=True)
class DebateOpened(Event):
    seat: Seat
    subject: Subject


@dataclass(slots=True)
class InfluencePlayed(Event):
    seat: Seat
    cards: Cards
    total: int


@dataclass(slots=True)
class Withdrew(Event):
    comes_in_runs = True

    seat: Seat


@dataclass(slots=True)
class Assassinated(Event):
    seat: Seat
    subject: Subject


@dataclass(slots=True)
class BidsLost(Event):
    """Number cards discarded by players who did not win, after an assassin or under Hannibal."""

    bids: tuple[tuple[Seat, Cards], ...]


@dataclass(slots=True)
class DebateWon(Event):
    seat: Seat
    subject: Subject
    total: int


@dataclass(slots=True)
class PowerDeclined(Event):
    seat: Seat


@dataclass(slots=True)
class CardRecovered(Event):
    seat: Seat
    card: Card


@dataclass(slots=True)
class SubjectRemoved(Event):
    seat: Seat
    subject: Subject


@dataclass(slots=True)
class DiscardNamed(Event):
    seat: Seat
    card: Card
    victims: tuple[Seat, ...]


@dataclass(slots=True)
class ExtraClaimed(Event):
    seat: Seat
    agenda: Agenda


@dataclass(slots=True)
class VetoTaken(Event):
    seat: Seat
    holder: Seat | None


@dataclass(slots=True)
class Awarded(Event):
    seat: Seat
    agenda: Agenda
    receiver: Seat


@dataclass(slots=True)
class Vetoed(Event):
    seat: Seat
    agenda: Agenda


@dataclass(slots=True)
class VetoKept(Event):
    seat: Seat


@dataclass(slots=True)
class Conflict(Event):
    seat: Seat
    agenda: Agenda
    lost: Agendas


@dataclass(slots=True)
class Completed(Event):
    seat: Seat
    agendas: Agendas


@dataclass(slots=True)
class TurnEnded(Event):
    turn: int
    out_of_cards: bool
    scores: tuple[int, ...]
