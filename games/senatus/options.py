"""The lobby's options."""

from typing import Literal

from pydantic import Field

from games.core import Options
from games.senatus.pieces import OptionalDeck


class SenatusOptions(Options):
    short: bool = Field(
        False, title="Short game", description="12 rounds instead of 15: one fewer before each Recess."
    )
    legions: bool = Field(
        False,
        title="Legions",
        description="On a turn when you spend no Support, you may recruit a Legion for 1 VP at the Recess.",
    )
    decks: Literal["none", "corruption", "favor", "both"] = Field(
        "none",
        title="Corruption and Favor decks",
        description="At each Recess a card from each deck falls on whoever has the most and the least.",
    )
    way: Literal["gentle", "roman"] = Field(
        "gentle",
        title="Way to play those decks",
        description="Gentle: a deck's card replaces that scoring. Roman: it comes on top.",
        json_schema_extra={"needs": "decks"},
    )

    @property
    def optional_decks(self) -> tuple[OptionalDeck, ...]:
        return tuple(deck for deck in OptionalDeck if self.decks in (deck, "both"))
