"""For a game whose cards an owner can type in: the file, and how a saved state refers to it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Protocol

from pydantic import GetPydanticSchema, ValidationInfo
from pydantic_core import core_schema

from games.core.chance import Chance
from games.core.errors import RulesError


class BadCards(RulesError):
    def __init__(self, mistakes: Sequence[str]) -> None:
        super().__init__("\n".join(mistakes))
        self.mistakes = mistakes


class Cards(Protocol):
    @property
    def id(self) -> str:
        """The `card_file_id` of the text that they were read from."""

    @property
    def deck_sizes(self) -> Mapping[str, int]: ...


def card_file_id(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:32]


@dataclass(frozen=True, kw_only=True)
class CardFile:
    built_in: Callable[[], str]
    """The text of the game's own file."""
    read: Callable[[str], Cards]
    """Raises `BadCards`. It is called whenever a game is loaded, so it caches."""
    set_up: Callable[[int, Any, Chance, Any], Any]
    """As `Game.set_up`, with the cards that `read` made."""


def _cards_being_loaded(saved_id: object, info: ValidationInfo) -> Cards:
    cards: Cards | None = info.context
    if cards is None or cards.id != saved_id:
        raise ValueError("the game was played with other cards")
    return cards


BY_CARD_FILE_ID = GetPydanticSchema(
    lambda _source, _handler: core_schema.with_info_plain_validator_function(
        _cards_being_loaded,
        serialization=core_schema.plain_serializer_function_ser_schema(lambda cards: cards.id),
    )
)
"""Annotates the state's field that holds its cards. Only their id is saved; the file is stored once."""
