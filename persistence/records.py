"""What is stored. Positions count a table's log entries from 0.

Times are seconds since 1970. A *running time* leaves out all the time that the bot was down: see `Pulse`.
"""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import TypedDict

NO_GUILD = 0
"""Stands for the server of a practice game, which has none."""


class Status(StrEnum):
    LOBBY = "lobby"
    PLAYING = "playing"
    FINISHED = "finished"
    ENDED = "ended"
    """Called off before its end."""
    PRUNED = "pruned"
    """Finished, and since deleted but for its result."""

    @property
    def is_live(self) -> bool:
        return self in (Status.LOBBY, Status.PLAYING)


class Cover(StrEnum):
    """For how long the computer stands in for a seat's owner."""

    NONE = "none"
    TURN = "turn"
    SEAT = "seat"
    """Until they take it back."""


class Notice(StrEnum):
    """What a player is told besides their turn."""

    NONE = "none"
    REMINDER = "reminder"
    MISSED_TURN = "missed turn"
    SEAT_COVERED = "seat covered"


class Pause(StrEnum):
    """Why a game's clocks stand still."""

    NONE = "none"
    AGREED = "agreed"
    DESERTED = "deserted"
    """No person is playing."""


class News(StrEnum):
    """What an announcement tells."""

    INVITED = "invited"
    UNINVITED = "uninvited"
    DECLINED = "declined"
    REMOVED = "removed"
    NOW_HOST = "now host"
    LOBBY_READY = "lobby ready"
    LOBBY_CLOSED = "lobby closed"
    STARTED = "started"
    SEAT_TAKEN = "seat taken"
    SEAT_ACCEPTED = "seat accepted"
    PROPOSED = "proposed"
    REJECTED = "rejected"
    PAUSED = "paused"
    DESERTED = "deserted"
    RESUMED = "resumed"
    PACE_CHANGED = "pace changed"
    MOVED = "moved"
    ENDED = "ended"


class Proposal(TypedDict):
    """A change that takes the players' agreement. They are given by seat, in the order of their votes."""

    at: float
    """A running time."""
    ayes: list[int]
    noes: list[int]


@dataclass(slots=True)
class Player:
    name: str
    user_id: int | None = None
    computer: str | None = None
    """The kind of computer player that holds a seat without a user."""
    tenure: int = 0
    """Goes up each time that the seat changes hands."""
    place: int | None = None
    won: bool = False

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
    lines_heard: int = 0
    """How many lines of the log are for them. Unlike a position, it says nothing of the others' lines."""

    clock_from: float = 0
    """The running time from which this turn is counted. Time away pushes it on."""
    away_until: float = 0
    reminders: int = 0
    """How many of this turn's reminders are behind them."""
    missed: int = 0
    """Deadlines missed in a row."""
    votes: list[int] = field(default_factory=list)
    """The seats that want the computer to stand in for this one."""
    cover: Cover = Cover.NONE
    notice: Notice = Notice.NONE
    """The latest notice, for as long as it is true."""
    notices: int = 0

    waited_from: float = 0
    """The running time since which this turn has held up the game: nothing that they do pushes it on. In a
    lobby, when they joined."""
    released_at: float = 0
    """The running time at which their last turn ended."""
    away_used: float = 0
    """The seconds of time away that this game has granted them."""
    note: str = field(default="", repr=False)
    """Their own, which nobody else may read."""
    has_left: bool = False
    """When the game came to its result, the seat's holder had walked out on it."""
    series_wins: int = 0
    """In the games that this one is a rematch of."""

    @property
    def is_automatic(self) -> bool:
        return self.user_id is None or self.cover is not Cover.NONE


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
    """The game's own."""
    house_rules: dict[str, str] = field(default_factory=dict)
    """The options that any game has, such as the pace."""
    players: list[Player] = field(default_factory=list)
    """By seat."""
    cards_id: str | None = None
    """The stored card file that the game began with."""
    seed: str | None = field(default=None, repr=False)
    snapshot: str | None = field(default=None, repr=False)
    plans: str | None = field(default=None, repr=False)
    history: str | None = field(default=None, repr=False)
    """What an undo needs."""
    version: int = 0
    moves: int = 0
    """Answers given, those taken back included."""
    log_length: int = 0
    summons: int = 0
    """How often the board has been called to the bottom of the channel."""
    used_at: float = 0
    """The running time at which somebody last changed the lobby."""
    finished_at: float | None = None
    due_at: float | None = None
    """When clocks, computers or messages next need attention; None if nothing will."""
    attempts: int = 0
    """Failed deliveries since the last change."""
    trouble: str | None = None
    """Why the board cannot be posted."""
    title: str = ""
    """Tells it from other tables. One that has none is named after its id."""
    rematch_of: str | None = None
    series_number: int = 1
    invited: dict[str, str] = field(default_factory=dict)
    """The names of those for whom the lobby holds a seat, by user id."""
    barred: list[int] = field(default_factory=list)
    """The users who have been removed, and stay out."""
    host_was_called: bool = False
    """They have been told that the lobby can start."""
    taps: list[int] = field(default_factory=list)
    """The ids of the latest interactions that must not count twice."""
    proposals: dict[str, Proposal] = field(default_factory=dict)
    """By what is proposed."""
    pause: Pause = Pause.NONE
    announced: int = 0
    """How many announcements it has made."""

    def seat_of(self, user_id: int) -> int | None:
        return next((seat for seat, player in enumerate(self.players) if player.user_id == user_id), None)

    @property
    def is_practice(self) -> bool:
        return self.guild_id == NO_GUILD

    @property
    def names(self) -> list[str]:
        return [player.name for player in self.players]

    @property
    def is_deserted(self) -> bool:
        """It has people, but the computer has taken over from them all."""
        covers = {player.cover for player in self.players if player.user_id}
        return covers == {Cover.SEAT}

    @property
    def first_awaited(self) -> int | None:
        """The first seat whose own person the game waits for."""
        return next((seat for seat, p in enumerate(self.players) if p.waiting and not p.is_automatic), None)

    @property
    def people(self) -> dict[int, int]:
        """The user id of each seat that has one."""
        return {seat: player.user_id for seat, player in enumerate(self.players) if player.user_id}


@dataclass(frozen=True, slots=True)
class Move:
    number: int
    seat: int
    answer: str
    """JSON."""
    undone: bool = False


@dataclass(frozen=True, slots=True)
class LogLine:
    position: int
    audience: int | None
    event: str


@dataclass(frozen=True, slots=True)
class FormerHolder:
    """A user who has given up a seat, and still knows its secrets."""

    seat: int
    tenure: int
    user_id: int
    forfeits: bool = False
    """The game counts as their loss."""


@dataclass(frozen=True, slots=True)
class Announcement:
    """Word to one user of something that was done at a table."""

    number: int
    news: News
    user_id: int
    by_id: int | None = None
    by_name: str = ""
    """Empty if nobody did it."""
    detail: str = "/"
    """`subject/seats`."""
    channel_id: int | None = None
    message_id: int | None = None
    """Once it has been sent. It is kept only for as long as that message may have to change."""

    @property
    def subject(self) -> str:
        return self.detail.partition("/")[0]

    @property
    def seats(self) -> list[int]:
        return [int(seat) for seat in self.detail.partition("/")[2].split()]


@dataclass(slots=True)
class Additions:
    """What is saved along with a changed table."""

    moves: list[Move] = field(default_factory=list)
    log: list[LogLine] = field(default_factory=list)
    former_holders: list[FormerHolder] = field(default_factory=list)
    undone: list[int] = field(default_factory=list)
    """The numbers of moves that are taken back."""
    announcements: list[Announcement] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Post:
    """A message that delivery answers for: a table's board, or a seat's panel or latest notice."""

    slot: str
    channel_id: int | None = None
    message_id: int | None = None
    turn: int = 0
    """The board's summons, or the player's turn or notice, that it was posted for."""
    shows: str = ""
    """A fingerprint of its content, to tell whether it is behind."""
    posted_at: float = 0
    log_from: int = 0
    log_to: int = 0
    # The rest is for boards.
    occasion: str = ""
    """A fingerprint of all that must reach the channel at once. Empty if the message is in doubt."""
    is_final: bool = False
    """A game's last board, which comes down again only if it is called."""
    sending: str | None = None
    """Set while a successor may have been posted: the turns that it was to ping, as `seat/turn`."""


@dataclass(frozen=True, slots=True)
class Profile:
    """A user's settings, and what is known of their direct messages."""

    user_id: int
    wants_dms: bool = True
    wants_reminders: bool = True
    time_zone: str | None = None
    quiet_from: int = 0
    """In minutes after midnight. Equal to `quiet_until` if there are no quiet hours."""
    quiet_until: int = 0
    away_until: float = 0
    dm_channel_id: int | None = None
    dms_closed_at: float | None = None
    confirms_picks: bool = True
    """Whether a menu pick that is final waits for one more tap."""
    wants_tips: bool = True


@dataclass(frozen=True, slots=True)
class Nickname:
    guild_id: int
    user_id: int
    name: str
    checked_at: float = 0
    """When Discord was last asked for it."""


@dataclass(frozen=True, slots=True)
class Pulse:
    """When the bot was last known to be up, and how long it has been down in all."""

    beat_at: float = 0
    downtime: float = 0
    shards: dict[str, float] = field(default_factory=dict)
    """When each shard was last connected."""
