"""Tables, with their players, moves, log and messages."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _required(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _optional(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind) for name in names]


def _create_part(name: str, key: str, key_kind: Any, *columns: sa.Column[Any]) -> None:
    op.create_table(
        name,
        sa.Column("table_id", sa.Text, sa.ForeignKey("tables.id", ondelete="CASCADE"), primary_key=True),
        sa.Column(key, key_kind, primary_key=True),
        *columns,
    )


def upgrade() -> None:
    op.create_table("card_files", sa.Column("id", sa.Text, primary_key=True), *_required(sa.Text, "text"))
    op.create_table(
        "tables",
        sa.Column("id", sa.Text, primary_key=True),
        *_required(sa.Text, "game", "status"),
        *_required(sa.BigInteger, "guild_id", "channel_id", "host_id"),
        *_required(sa.Double, "created_at", "updated_at"),
        *_required(sa.Integer, "version", "moves", "log_length", "summons", "attempts"),
        *_optional(sa.Double, "due_at"),
        *_required(sa.JSON, "options"),
        sa.Column("cards_id", sa.Text, sa.ForeignKey("card_files.id")),
        *_optional(sa.Text, "trouble", "seed", "snapshot"),
    )
    live = sa.text("status IN ('lobby', 'playing')")
    op.create_index(
        "tables_one_live_per_channel",
        "tables",
        ["channel_id"],
        unique=True,
        sqlite_where=live,
        postgresql_where=live,
    )
    op.create_index("tables_by_channel", "tables", ["channel_id", "created_at"])
    op.create_index("tables_by_due_time", "tables", ["due_at"])
    _create_part(
        "players",
        "seat",
        sa.Integer,
        *_required(sa.Text, "name"),
        *_optional(sa.BigInteger, "user_id"),
        *_optional(sa.Text, "computer"),
        *_required(sa.Boolean, "waiting"),
        *_required(sa.Integer, "turn", "last_move_at", "receipt_turn", "receipt_from", "receipt_to"),
    )
    _create_part("moves", "number", sa.Integer, *_required(sa.Integer, "seat"), *_required(sa.Text, "answer"))
    _create_part(
        "log", "position", sa.Integer, *_optional(sa.Integer, "audience"), *_required(sa.Text, "event")
    )
    _create_part(
        "posts",
        "slot",
        sa.Text,
        *_optional(sa.BigInteger, "channel_id", "message_id"),
        *_required(sa.Text, "shows"),
        *_required(sa.Double, "posted_at"),
        *_required(sa.Integer, "turn", "log_from", "log_to"),
    )
    op.create_table(
        "inboxes",
        sa.Column("user_id", sa.BigInteger, primary_key=True, autoincrement=False),
        *_optional(sa.BigInteger, "channel_id"),
        *_optional(sa.Double, "closed_at"),
    )
