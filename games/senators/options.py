"""The lobby's options."""

from typing import Literal

from pydantic import Field

from games.core import Options


class SenatorsOptions(Options):
    support: bool = Field(
        False,
        title="Support cards",
        description="Each player drafts a lasting power. Best left out of a first game.",
    )
    edition: Literal["2017", "later"] = Field(
        "2017",
        title="Edition",
        description="The later edition starts with less money and lets rivals pay to join a Cash In.",
    )
