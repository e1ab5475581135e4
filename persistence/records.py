"""What is stored. Times are seconds since 1970; positions count a table's log entries from 0."""

from dataclasses import dataclass, field
from enum import StrEnum


class Status(StrEnum):
    LOBBY = "lobby"
    PLAYING = "playing"
    FINISHED = "finished"
    ENDED = "ended"
    """Called off before its end."""

    @property
    def is_live(self) -> bool:
        return self in (Status.LOBBY, Status.PLAYING)


@dataclass(slots=True)
class Player:
    name: str
    user_id: int | None = None
    computer: str | None = None
    """The kind of computer player that answers for this seat."""
    waiting: bool = False
    """The game waits for this seat."""
    turn: int = 0
    """Goes up each time that the player has to be called back to the game."""
    last_move_at: int = 0
    """The log position at which their last move began."""
    receipt_turn: int = 0
    """The last turn in which they answered. Its part of the log is `receipt_from` up to `receipt_to`."""
    receipt_from: int = 0
    receipt_to: int = 0


@dataclass(slots=True)
class Table:
    """One game in one channel, from its lobby to its end."""

    id: str
    game: str
    guild_id: int
    channel_id: int
    host_id: int
    created_at: float
    updated_at: float
    status: Status = Status.LOBBY
    options: dict[str, str] = field(default_factory=dict)
    players: list[Player] = field(default_factory=list)
    """By seat."""
    cards_id: str | None = None
    """The stored card file that the game began with."""
    seed: str | None = field(default=None, repr=False)
    snapshot: str | None = field(default=None, repr=False)
    version: int = 0
    moves: int = 0
    log_length: int = 0
    summons: int = 0
    """How often the board has been called to the bottom of the channel."""
    due_at: float | None = None
    """When computers or messages next need attention; None if all is up to date."""
    attempts: int = 0
    """Failed deliveries since the last change."""
    trouble: str | None = None
    """Why the board cannot be posted."""

    def seat_of(self, user_id: int) -> int | None:
        return next((seat for seat, player in enumerate(self.players) if player.user_id == user_id), None)

    @property
    def names(self) -> list[str]:
        return [player.name for player in self.players]


@dataclass(frozen=True, slots=True)
class Move:
    number: int
    seat: int
    answer: str
    """JSON."""


@dataclass(frozen=True, slots=True)
class LogLine:
    position: int
    audience: int | None
    event: str


@dataclass(frozen=True, slots=True)
class Post:
    """A message that is kept up to date: a table's board, or a seat's panel."""

    slot: str
    channel_id: int | None = None
    message_id: int | None = None
    turn: int = 0
    """The player's turn, or the board's summons, that it was posted for."""
    shows: str = ""
    """A fingerprint of its content, to tell whether it is behind."""
    posted_at: float = 0
    log_from: int = 0
    log_to: int = 0


@dataclass(frozen=True, slots=True)
class Inbox:
    """What is known of a user's direct messages."""

    user_id: int
    channel_id: int | None = None
    closed_at: float | None = None
