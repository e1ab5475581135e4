"""The facts that the log can hold."""

from dataclasses import dataclass
from enum import StrEnum, auto

from games.core import Event, Seat
from games.duel.cards import Mythology, Victory


class Origin(StrEnum):
    DISCARDS = auto()
    FAR_ROW = auto()
    BOX = auto()


@dataclass(slots=True)
class DraftBegan(Event):
    heading = True


@dataclass(slots=True)
class AgeBegan(Event):
    heading = True

    age: int


@dataclass(slots=True)
class Drafted(Event):
    seat: Seat
    wonder: str


@dataclass(slots=True)
class StarterChosen(Event):
    seat: Seat
    starter: Seat


@dataclass(slots=True)
class Built(Event):
    seat: Seat
    card: str
    paid: int
    chained: bool


@dataclass(slots=True)
class BuiltFree(Event):
    seat: Seat
    card: str
    origin: Origin


@dataclass(slots=True)
class WonderBuilt(Event):
    seat: Seat
    wonder: str
    card: str
    paid: int


@dataclass(slots=True)
class WonderRetired(Event):
    wonder: str


@dataclass(slots=True)
class Discarded(Event):
    seat: Seat
    card: str
    coins: int


@dataclass(slots=True)
class TurnedUp(Event):
    cards: tuple[str, ...]


@dataclass(slots=True)
class Replayed(Event):
    seat: Seat


@dataclass(slots=True)
class Gained(Event):
    seat: Seat
    coins: int
    source: str


@dataclass(slots=True)
class Lost(Event):
    seat: Seat
    coins: int
    source: str


@dataclass(slots=True)
class Marched(Event):
    seat: Seat
    steps: int
    pawn: int


@dataclass(slots=True)
class MilitaryTokenUsed(Event):
    seat: Seat
    token: str


@dataclass(slots=True)
class TookToken(Event):
    seat: Seat
    token: str


@dataclass(slots=True)
class Saw(Event):
    """Whispered: what a player looked at in private."""

    names: tuple[str, ...]


@dataclass(slots=True)
class Destroyed(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class Stole(Event):
    seat: Seat
    name: str


@dataclass(slots=True)
class Supremacy(Event):
    winners: tuple[Seat, ...]
    victory: Victory


@dataclass(slots=True)
class Scored(Event):
    points: tuple[int, ...]


# Agora


@dataclass(frozen=True, slots=True)
class Control:
    """A Chamber that has just changed hands. It has or had a controller, so its Decrees are no secret."""

    chamber: int
    controller: Seat | None
    decrees: tuple[str, ...]


@dataclass(slots=True)
class CubePlaced(Event):
    seat: Seat
    chamber: int
    changes: tuple[Control, ...]


@dataclass(slots=True)
class CubeMoved(Event):
    seat: Seat
    origin: int
    target: int
    changes: tuple[Control, ...]


@dataclass(slots=True)
class CubeRemoved(Event):
    seat: Seat
    chamber: int
    changes: tuple[Control, ...]


@dataclass(slots=True)
class DecreeRevealed(Event):
    chamber: int
    decree: str


@dataclass(slots=True)
class Conspired(Event):
    seat: Seat
    returned_on_top: bool | None
    """None if both cards were kept."""


@dataclass(slots=True)
class KeptConspiracies(Event):
    """Whispered."""

    names: tuple[str, ...]


@dataclass(slots=True)
class Prepared(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class Triggered(Event):
    seat: Seat
    conspiracy: str


@dataclass(slots=True)
class Blackmailed(Event):
    seat: Seat
    coins: int


@dataclass(slots=True)
class Swapped(Event):
    seat: Seat
    given: str
    taken: str


@dataclass(slots=True)
class DecreeMoved(Event):
    seat: Seat
    origin: int
    target: int


@dataclass(slots=True)
class ProgressBuried(Event):
    seat: Seat
    token: str | None
    """None for one from the box, which stays secret."""


@dataclass(slots=True)
class Sabotaged(Event):
    seat: Seat
    wonder: str


@dataclass(slots=True)
class Removed(Event):
    """From the structure to the discard pile, for no coins."""

    seat: Seat
    card: str


# Pantheon


@dataclass(slots=True)
class GodPlaced(Event):
    seat: Seat
    mythology: Mythology
    space: int


@dataclass(slots=True)
class ChoseGod(Event):
    """Whispered."""

    god: str


@dataclass(slots=True)
class GodsRevealed(Event):
    gods: tuple[str, ...]


@dataclass(slots=True)
class EnkiOffered(Event):
    tokens: tuple[str, ...]


@dataclass(slots=True)
class Activated(Event):
    seat: Seat
    god: str
    paid: int
    offerings: tuple[str, ...]


@dataclass(slots=True)
class SnakePlaced(Event):
    seat: Seat
    card: str


@dataclass(slots=True)
class WonderUnbuilt(Event):
    seat: Seat
    wonder: str


@dataclass(slots=True)
class MinervaPlaced(Event):
    seat: Seat
    position: int


@dataclass(slots=True)
class MinervaHalted(Event):
    pass


@dataclass(slots=True)
class MilitaryTokenDiscarded(Event):
    seat: Seat
    token: str
