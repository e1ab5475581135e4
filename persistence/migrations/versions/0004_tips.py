"""The tips that each user has been shown, and whether they want any."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("profiles", sa.Column("wants_tips", sa.Boolean, nullable=False, server_default=sa.true()))
    op.create_table(
        "tips",
        sa.Column("user_id", sa.BigInteger, primary_key=True, autoincrement=False),
        sa.Column("game", sa.Text, primary_key=True),
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("occasion", sa.Text, nullable=False),
    )
