"""Tables, with their players, moves, log and messages; users' profiles; the bot's pulse."""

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
    _create_tables()
    _create_players()
    _create_part(
        "moves",
        "number",
        sa.Integer,
        *_required(sa.Integer, "seat"),
        *_required(sa.Text, "answer"),
        *_required(sa.Boolean, "undone"),
    )
    _create_part(
        "log", "position", sa.Integer, *_optional(sa.Integer, "audience"), *_required(sa.Text, "event")
    )
    _create_part(
        "posts",
        "slot",
        sa.Text,
        *_optional(sa.BigInteger, "channel_id", "message_id"),
        *_required(sa.Text, "shows", "occasion"),
        *_optional(sa.Text, "sending"),
        *_required(sa.Boolean, "is_final"),
        *_required(sa.Double, "posted_at"),
        *_required(sa.Integer, "turn", "log_from", "log_to"),
    )
    op.create_index("posts_by_message", "posts", ["message_id"])
    op.create_table(
        "profiles",
        sa.Column("user_id", sa.BigInteger, primary_key=True, autoincrement=False),
        *_required(sa.Boolean, "wants_dms", "wants_reminders"),
        *_optional(sa.Text, "time_zone"),
        *_required(sa.Integer, "quiet_from", "quiet_until"),
        *_required(sa.Double, "away_until"),
        *_optional(sa.BigInteger, "dm_channel_id"),
        *_optional(sa.Double, "dms_closed_at"),
    )
    op.create_table(
        "pulse",
        sa.Column("id", sa.Integer, primary_key=True, autoincrement=False),
        *_required(sa.Double, "beat_at", "downtime"),
        *_required(sa.JSON, "shards"),
    )


def _create_tables() -> None:
    op.create_table(
        "tables",
        sa.Column("id", sa.Text, primary_key=True),
        *_required(sa.Text, "game"),
        *_required(sa.String(32), "status"),
        *_required(sa.BigInteger, "guild_id", "channel_id", "host_id"),
        *_required(sa.Double, "created_at", "updated_at", "used_at"),
        *_required(sa.Integer, "version", "moves", "log_length", "summons", "attempts"),
        *_optional(sa.Double, "finished_at", "due_at"),
        *_required(sa.JSON, "options", "house_rules"),
        sa.Column("cards_id", sa.Text, sa.ForeignKey("card_files.id")),
        *_optional(sa.Text, "trouble", "seed", "plans", "snapshot", "history"),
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
    op.create_index("tables_by_guild", "tables", ["guild_id", "status"])
    op.create_index("tables_by_due_time", "tables", ["due_at"])


def _create_players() -> None:
    _create_part(
        "players",
        "seat",
        sa.Integer,
        *_required(sa.Text, "name"),
        *_optional(sa.BigInteger, "user_id"),
        *_optional(sa.Text, "computer"),
        *_optional(sa.Integer, "place"),
        *_required(sa.Boolean, "waiting", "won"),
        *_required(sa.Integer, "tenure", "turn", "last_move_at"),
        *_required(sa.Integer, "receipt_turn", "receipt_from", "receipt_to", "lines_heard"),
        *_required(sa.Double, "clock_from", "away_until"),
        *_required(sa.Integer, "reminders", "missed", "notices"),
        *_required(sa.JSON, "votes"),
        *_required(sa.String(32), "cover", "notice"),
    )
    op.create_index("players_by_user", "players", ["user_id"])
    _create_part(
        "former_holders",
        "seat",
        sa.Integer,
        sa.Column("tenure", sa.Integer, primary_key=True),
        *_required(sa.BigInteger, "user_id"),
    )
    op.create_index("former_holders_by_user", "former_holders", ["user_id"])
