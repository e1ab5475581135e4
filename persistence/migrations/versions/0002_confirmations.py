"""Whether a user is asked before a menu pick that is final."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.add_column(
        "profiles", sa.Column("confirms_picks", sa.Boolean, nullable=False, server_default=sa.true())
    )
