"""Invitations, series, pauses, notes, announcements, nicknames, and what leaving a game costs."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

# With defaults, so that a process of the last release can still write while two overlap.
_COLUMNS = (
    ("tables", "title", sa.Text, ""),
    ("tables", "series_number", sa.Integer, "1"),
    ("tables", "invited", sa.JSON, "{}"),
    ("tables", "barred", sa.JSON, "[]"),
    ("tables", "taps", sa.JSON, "[]"),
    ("tables", "proposals", sa.JSON, "{}"),
    ("tables", "pause", sa.String(32), "none"),
    ("tables", "announced", sa.Integer, "0"),
    ("tables", "host_was_called", sa.Boolean, sa.false()),
    ("players", "note", sa.Text, ""),
    ("players", "waited_from", sa.Double, "0"),
    ("players", "released_at", sa.Double, "0"),
    ("players", "away_used", sa.Double, "0"),
    ("players", "has_left", sa.Boolean, sa.false()),
    ("players", "series_wins", sa.Integer, "0"),
    ("former_holders", "forfeits", sa.Boolean, sa.false()),
)


def upgrade() -> None:
    for table, name, kind, default in _COLUMNS:
        op.add_column(table, sa.Column(name, kind, nullable=False, server_default=default))
    op.add_column("tables", sa.Column("rematch_of", sa.Text))

    op.create_table(
        "announcements",
        sa.Column("table_id", sa.Text, sa.ForeignKey("tables.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("news", sa.String(32), nullable=False),
        sa.Column("user_id", sa.BigInteger, nullable=False),
        sa.Column("by_name", sa.Text, nullable=False),
        sa.Column("detail", sa.Text, nullable=False),
        *(sa.Column(name, sa.BigInteger) for name in ("by_id", "channel_id", "message_id")),
    )
    op.create_table(
        "nicknames",
        sa.Column("user_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("guild_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("checked_at", sa.Double, nullable=False),
    )

    op.execute("UPDATE players SET waited_from = clock_from")
    op.execute(
        "UPDATE players SET waited_from = (SELECT used_at FROM tables WHERE id = table_id) "
        "WHERE table_id IN (SELECT id FROM tables WHERE status = 'lobby')"
    )
    # The results of games that are over stay as they were.
    op.execute(
        "UPDATE former_holders SET forfeits = true "
        "WHERE table_id IN (SELECT id FROM tables WHERE status = 'playing')"
    )
