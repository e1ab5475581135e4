"""The lobby's options."""

from pydantic import Field

from games.core import Options


class SenatusOptions(Options):
    short: bool = Field(
        False, title="Short game", description="12 rounds instead of 15: one fewer before each Recess."
    )
