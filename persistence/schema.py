"""Today's tables. A change here needs a migration; a test holds the two together."""

from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Double,
    Enum,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    text,
    true,
)

from persistence.records import Cover, News, Notice, Pause, Status

metadata = MetaData()

_LIVE = text("status IN ('lobby', 'playing')")


def _table_id() -> Column[Any]:
    return Column("table_id", Text, ForeignKey("tables.id", ondelete="CASCADE"), primary_key=True)


def _required(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind, nullable=False) for name in names]


def _optional(kind: Any, *names: str) -> list[Column[Any]]:
    return [Column(name, kind) for name in names]


def _word(name: str, kind: Any) -> Column[Any]:
    """Plain text in the database, so that a new value needs no migration."""
    words = Enum(kind, native_enum=False, length=32, values_callable=lambda each: list(map(str, each)))
    return Column(name, words, nullable=False)


card_files = Table("card_files", metadata, Column("id", Text, primary_key=True), *_required(Text, "text"))

tables = Table(
    "tables",
    metadata,
    Column("id", Text, primary_key=True),
    *_required(Text, "game"),
    _word("status", Status),
    *_required(BigInteger, "guild_id", "channel_id", "host_id"),
    *_required(Double, "created_at", "updated_at", "used_at"),
    *_required(Integer, "version", "moves", "log_length", "summons", "attempts"),
    *_optional(Double, "finished_at", "due_at"),
    *_required(JSON, "options", "house_rules"),
    Column("cards_id", Text, ForeignKey("card_files.id")),
    *_optional(Text, "trouble", "seed", "plans", "snapshot", "history", "rematch_of"),
    *_required(Text, "title"),
    *_required(Integer, "series_number", "announced"),
    *_required(JSON, "invited", "barred", "taps", "proposals"),
    *_required(Boolean, "host_was_called"),
    _word("pause", Pause),
    Index(
        "tables_one_live_per_channel", "channel_id", unique=True, sqlite_where=_LIVE, postgresql_where=_LIVE
    ),
    Index("tables_by_channel", "channel_id", "created_at"),
    Index("tables_by_guild", "guild_id", "status"),
    Index("tables_by_due_time", "due_at"),
)

players = Table(
    "players",
    metadata,
    _table_id(),
    Column("seat", Integer, primary_key=True),
    *_required(Text, "name"),
    *_optional(BigInteger, "user_id"),
    *_optional(Text, "computer"),
    *_optional(Integer, "place"),
    *_required(Boolean, "waiting", "won"),
    *_required(Integer, "tenure", "turn", "last_move_at"),
    *_required(Integer, "receipt_turn", "receipt_from", "receipt_to", "lines_heard"),
    *_required(Double, "clock_from", "away_until"),
    *_required(Integer, "reminders", "missed", "notices"),
    *_required(JSON, "votes"),
    _word("cover", Cover),
    _word("notice", Notice),
    *_required(Double, "waited_from", "released_at", "away_used"),
    *_required(Text, "note"),
    *_required(Boolean, "has_left"),
    *_required(Integer, "series_wins"),
    Index("players_by_user", "user_id"),
)

former_holders = Table(
    "former_holders",
    metadata,
    _table_id(),
    Column("seat", Integer, primary_key=True),
    Column("tenure", Integer, primary_key=True),
    *_required(BigInteger, "user_id"),
    *_required(Boolean, "forfeits"),
    Index("former_holders_by_user", "user_id"),
)

moves = Table(
    "moves",
    metadata,
    _table_id(),
    Column("number", Integer, primary_key=True),
    *_required(Integer, "seat"),
    *_required(Text, "answer"),
    *_required(Boolean, "undone"),
)

log = Table(
    "log",
    metadata,
    _table_id(),
    Column("position", Integer, primary_key=True),
    *_optional(Integer, "audience"),
    *_required(Text, "event"),
)

posts = Table(
    "posts",
    metadata,
    _table_id(),
    Column("slot", Text, primary_key=True),
    *_optional(BigInteger, "channel_id", "message_id"),
    *_required(Text, "shows", "occasion"),
    *_optional(Text, "sending"),
    *_required(Boolean, "is_final"),
    *_required(Double, "posted_at"),
    *_required(Integer, "turn", "log_from", "log_to"),
    Index("posts_by_message", "message_id"),
)

announcements = Table(
    "announcements",
    metadata,
    _table_id(),
    Column("number", Integer, primary_key=True),
    _word("news", News),
    *_required(BigInteger, "user_id"),
    *_required(Text, "by_name", "detail"),
    *_optional(BigInteger, "by_id", "channel_id", "message_id"),
)

nicknames = Table(
    "nicknames",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("guild_id", BigInteger, primary_key=True, autoincrement=False),
    *_required(Text, "name"),
    *_required(Double, "checked_at"),
)

profiles = Table(
    "profiles",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    *_required(Boolean, "wants_dms", "wants_reminders"),
    *_optional(Text, "time_zone"),
    *_required(Integer, "quiet_from", "quiet_until"),
    *_required(Double, "away_until"),
    *_optional(BigInteger, "dm_channel_id"),
    *_optional(Double, "dms_closed_at"),
    Column("confirms_picks", Boolean, nullable=False, server_default=true()),
    Column("wants_tips", Boolean, nullable=False, server_default=true()),
)

tips = Table(
    "tips",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("game", Text, primary_key=True),
    Column("name", Text, primary_key=True),
    *_required(Text, "occasion"),
)

pulse = Table(
    "pulse",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    *_required(Double, "beat_at", "downtime"),
    *_required(JSON, "shards"),
)
