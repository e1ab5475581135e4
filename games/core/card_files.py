"""For a game whose cards an owner can type in: the file, and how a saved state refers to it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Protocol

from pydantic import GetPydanticSchema, ValidationInfo
from pydantic_core import core_schema

from games.core.chance import Chance
from games.core.errors import RulesError
from games.core.presenter import CardText

JOINERS = "\u200c\u200d"
"""Unseen themselves, but Persian, the scripts of India and some emoji are spelt with them."""
_MISTAKES_SHOWN = 10


class BadCards(RulesError):
    def __init__(self, mistakes: Sequence[str], stopped_early: bool = False) -> None:
        """If `stopped_early`, the rest of the file was not looked at."""
        super().__init__("\n".join(mistakes))
        self.mistakes, self.stopped_early = mistakes, stopped_early

    @property
    def summary(self) -> str:
        """The first few."""
        lines, more = [*self.mistakes[:_MISTAKES_SHOWN]], len(self.mistakes) - _MISTAKES_SHOWN
        if more > 0:
            lines.append(f"... and {'at least ' * self.stopped_early}{more} more.")
        return "\n".join(lines)


def excerpt(typed: object, longest: int = 50) -> str:
    """Part of a file, fit to be quoted: short, and with whatever cannot be seen spelt out."""
    text = str(typed).replace("\t", " ")
    shown = (c if c.isprintable() or c in JOINERS else f"<U+{ord(c):04X}>" for c in text[:longest])
    return "".join(shown) + "…" * (len(text) > longest)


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
    earlier_editions: Sequence[Callable[[], str]] = ()
    """Files that were once built in. A game saved with one opens without being given it."""
    read: Callable[[str], Cards]
    """Raises `BadCards`. It is called whenever a game is loaded, so it caches, and is never made stricter."""
    set_up: Callable[[int, Any, Chance, Any], Any]
    """As `Game.set_up`, with the cards that `read` made."""
    check_offer: Callable[[Any], None] = lambda cards: None
    """Raises `BadCards` for cards that no new game should begin with. Any new limit belongs here."""
    proofs: Callable[[Any], Sequence[CardText]] = lambda cards: ()
    """Each card as it was understood, for its owner to proofread."""
    flaws: Callable[[Any], Sequence[str]] = lambda cards: ()
    """Warnings about cards that can be played, but make a poorer game."""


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
