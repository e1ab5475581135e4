"""The facts that the log can hold. Those whose note says "whispered" go to one seat alone."""

from dataclasses import dataclass

from games.core import Event, Seat, added
from games.senatus.pieces import Category, Faction, Move, OptionalDeck, SenateSeat


@dataclass(slots=True)
class RoundBegan(Event):
    heading = True
    round: int


@dataclass(slots=True)
class RecessBegan(Event):
    heading = True
    recess: int


@dataclass(slots=True)
class ScoringBegan(Event):
    heading = True
    recess: int


@dataclass(slots=True)
class Passed(Event):
    seat: Seat


@dataclass(slots=True)
class SecondActionTaken(Event):
    seat: Seat
    free: bool


@dataclass(slots=True)
class RecessActionChosen(Event):
    seat: Seat
    taken: bool
    final: bool


@dataclass(slots=True)
class FlagHabitChanged(Event):
    """Whispered."""

    asks: bool


@dataclass(slots=True)
class FavorCalledIn(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class PlayedOutOfTurn(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class AbilityBegan(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class AbilityUsed(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class AbilityEnded(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class LegionRecruited(Event):
    seat: Seat
    now: int


@dataclass(slots=True)
class WentToWar(Event):
    seat: Seat
    card: str | None
    wills: int


@dataclass(slots=True)
class HalfResolved(Event):
    deck: OptionalDeck
    card: str
    seat: Seat | None
    upper: bool


@dataclass(slots=True)
class Contacted(Event):
    seat: Seat
    factions: tuple[Faction, ...]


@dataclass(slots=True)
class SenatorControlled(Event):
    seat: Seat
    senator: str
    paid: tuple[str, ...]


@dataclass(slots=True)
class SenatorActivated(Event):
    seat: Seat
    senator: str


@dataclass(slots=True)
class SenatorsArrived(Event):
    senators: tuple[str, ...]


@dataclass(slots=True)
class SubterfugeUsed(Event):
    seat: Seat
    scheme: str
    paid: tuple[str, ...]


@dataclass(slots=True)
class CubesMoved(Event):
    seat: Seat
    moves: tuple[Move, ...]


@dataclass(slots=True)
class SeatAttacked(Event):
    seat: Seat
    rival: Seat
    removed: int
    left: int
    placed: int
    place: SenateSeat | None = added(None)
    """Missing from the oldest logs."""


@dataclass(slots=True)
class RiderApplied(Event):
    rider: str


@dataclass(slots=True)
class TracksMoved(Event):
    tracks: tuple[tuple[Faction, int, int], ...]
    """Each with its value before and after."""


@dataclass(slots=True)
class CorruptionChanged(Event):
    seat: Seat
    by: int
    now: int
    pool_by: int


@dataclass(slots=True)
class Scapegoated(Event):
    seat: Seat
    rival: Seat


@dataclass(slots=True)
class SupportChanged(Event):
    seat: Seat
    by: int
    now: int
    wasted: int


@dataclass(slots=True)
class SupportCapRaised(Event):
    seat: Seat
    cap: int


@dataclass(slots=True)
class PointsGained(Event):
    seat: Seat
    points: int


@dataclass(slots=True)
class CardsDrawn(Event):
    seat: Seat
    decks: tuple[Faction, ...]


@dataclass(slots=True)
class CardsSeen(Event):
    """Whispered."""

    cards: tuple[str, ...]


@dataclass(slots=True)
class CardsDiscarded(Event):
    seat: Seat
    decks: tuple[Faction, ...]


@dataclass(slots=True)
class OwnCardsDiscarded(Event):
    """Whispered."""

    cards: tuple[str, ...]


@dataclass(slots=True)
class CardRecovered(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class NothingRecovered(Event):
    seat: Seat


@dataclass(slots=True)
class WillDrawn(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class BillProposed(Event):
    bill: str
    rider: str | None


@dataclass(slots=True)
class BillWithdrawn(Event):
    bill: str


@dataclass(slots=True)
class VoteResolved(Event):
    bill: str
    yes: int
    no: int


@dataclass(slots=True)
class OratorChosen(Event):
    seat: Seat
    stays: bool


@dataclass(slots=True)
class AgendasKept(Event):
    seat: Seat
    count: int


@dataclass(slots=True)
class OwnAgendasKept(Event):
    """Whispered."""

    agendas: tuple[str, ...]


@dataclass(slots=True)
class AgendasReshuffled(Event):
    count: int


@dataclass(slots=True)
class AgendaLost(Event):
    seat: Seat


@dataclass(slots=True)
class AgendaRevealed(Event):
    seat: Seat
    agenda: str
    points: int


@dataclass(slots=True)
class Scored(Event):
    category: Category
    points: tuple[int, ...]
    faction: Faction | None = None


@dataclass(slots=True)
class ScoringEnded(Event):
    totals: tuple[int, ...]
