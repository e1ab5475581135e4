"""Today's tables. A change here needs a migration; a test holds the two together."""

from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
    text,
)

metadata = MetaData()

_LIVE = text("status IN ('lobby', 'playing')")


def _table_id() -> Column[Any]:
    return Column("table_id", Text, ForeignKey("tables.id", ondelete="CASCADE"), primary_key=True)


def _counters(*names: str) -> list[Column[Any]]:
    return [Column(name, Integer, nullable=False) for name in names]


card_files = Table(
    "card_files",
    metadata,
    Column("id", Text, primary_key=True),
    Column("text", Text, nullable=False),
)

tables = Table(
    "tables",
    metadata,
    Column("id", Text, primary_key=True),
    Column("game", Text, nullable=False),
    Column("status", Text, nullable=False),
    Column("guild_id", BigInteger, nullable=False),
    Column("channel_id", BigInteger, nullable=False),
    Column("host_id", BigInteger, nullable=False),
    Column("created_at", Double, nullable=False),
    Column("updated_at", Double, nullable=False),
    *_counters("version", "moves", "log_length", "summons", "attempts"),
    Column("due_at", Double),
    Column("trouble", Text),
    Column("options", JSON, nullable=False),
    Column("cards_id", Text, ForeignKey("card_files.id")),
    Column("seed", Text),
    Column("snapshot", Text),
    Index(
        "tables_one_live_per_channel", "channel_id", unique=True, sqlite_where=_LIVE, postgresql_where=_LIVE
    ),
    Index("tables_by_channel", "channel_id", "created_at"),
    Index("tables_by_due_time", "due_at"),
)

players = Table(
    "players",
    metadata,
    _table_id(),
    Column("seat", Integer, primary_key=True),
    Column("name", Text, nullable=False),
    Column("user_id", BigInteger),
    Column("computer", Text),
    Column("waiting", Boolean, nullable=False),
    *_counters("turn", "last_move_at", "receipt_turn", "receipt_from", "receipt_to"),
)

moves = Table(
    "moves",
    metadata,
    _table_id(),
    Column("number", Integer, primary_key=True),
    Column("seat", Integer, nullable=False),
    Column("answer", Text, nullable=False),
)

log = Table(
    "log",
    metadata,
    _table_id(),
    Column("position", Integer, primary_key=True),
    Column("audience", Integer),
    Column("event", Text, nullable=False),
)

posts = Table(
    "posts",
    metadata,
    _table_id(),
    Column("slot", Text, primary_key=True),
    Column("channel_id", BigInteger),
    Column("message_id", BigInteger),
    Column("shows", Text, nullable=False),
    Column("posted_at", Double, nullable=False),
    *_counters("turn", "log_from", "log_to"),
)

inboxes = Table(
    "inboxes",
    metadata,
    Column("user_id", BigInteger, primary_key=True, autoincrement=False),
    Column("channel_id", BigInteger),
    Column("closed_at", Double),
)
