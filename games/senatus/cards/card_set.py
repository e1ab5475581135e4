"""A whole set of cards: read from its file, looked up by name, and saved by its id."""

import tomllib
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.resources import files
from typing import Annotated, Self, TypeAlias

from pydantic import BaseModel, ConfigDict, GetPydanticSchema, model_validator
from pydantic_core import core_schema

from games.senatus.cards.kinds import Agenda, Bill, FactionCard, Rider, Senator, Will
from games.senatus.pieces import Faction
from games.senatus.vocabulary import Count


class BoardNumbers(BaseModel):
    """What is printed on the board and not in the rulebook."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    seats: Count
    extra_seats: int
    """Used by five or six players."""
    first_change_point: Count
    change_point_gap: Count

    def seats_for(self, players: int) -> int:
        return self.seats + self.extra_seats * (players >= 5)

    def change_points_up_to(self, corruption: int) -> int:
        return max(0, (corruption - self.first_change_point) // self.change_point_gap + 1)


class CardFile(BaseModel):
    model_config = ConfigDict(extra="forbid")

    id: str
    board: BoardNumbers
    plebeians: list[FactionCard]
    artifex: list[FactionCard]
    mercator: list[FactionCard]
    scolaris: list[FactionCard]
    augurs: list[FactionCard]
    sceleratus: list[FactionCard]
    senator: list[Senator]
    bill: list[Bill]
    rider: list[Rider]
    agenda: list[Agenda]
    will: list[Will]

    def deck(self, faction: Faction) -> list[FactionCard]:
        cards: list[FactionCard] = getattr(self, faction)
        return cards

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = Counter(card.name for _, deck in self if isinstance(deck, list) for card in deck)
        if repeated := [name for name, count in names.items() if count > 1]:
            raise ValueError(f"more than one card is called {repeated[0]}")
        return self


@dataclass(frozen=True, slots=True, kw_only=True)
class CardSet:
    """Two sets with one id are the same set."""

    id: str
    numbers: BoardNumbers = field(compare=False, repr=False)
    faction_cards: Mapping[str, FactionCard] = field(compare=False, repr=False)
    deck_of: Mapping[str, Faction] = field(compare=False, repr=False)
    senators: Mapping[str, Senator] = field(compare=False, repr=False)
    bills: Mapping[str, Bill] = field(compare=False, repr=False)
    riders: Mapping[str, Rider] = field(compare=False, repr=False)
    agendas: Mapping[str, Agenda] = field(compare=False, repr=False)
    wills: Mapping[str, Will] = field(compare=False, repr=False)

    def deck(self, faction: Faction) -> list[str]:
        names = (name for name, deck in self.deck_of.items() if deck is faction)
        return [name for name in names for _ in range(self.faction_cards[name].copies)]

    def backs(self, cards: Iterable[str]) -> tuple[Faction, ...]:
        """What others see of these Faction cards. Sorted, since their order could tell more."""
        return tuple(sorted([self.deck_of[card] for card in cards]))


def read_card_set(toml: str) -> CardSet:
    file = CardFile.model_validate(tomllib.loads(toml))
    return CardSet(
        id=file.id,
        numbers=file.board,
        faction_cards={card.name: card for faction in Faction for card in file.deck(faction)},
        deck_of={card.name: faction for faction in Faction for card in file.deck(faction)},
        senators={card.name: card for card in file.senator},
        bills={card.name: card for card in file.bill},
        riders={card.name: card for card in file.rider},
        agendas={card.name: card for card in file.agenda},
        wills={card.name: card for card in file.will},
    )


@cache
def original_set() -> CardSet:
    return read_card_set(files(__package__).joinpath("cards.toml").read_text(encoding="utf-8"))


def _set_called(saved: object) -> CardSet:
    if saved != original_set().id:
        raise ValueError("the game was played with an unknown card set")
    return original_set()


_BY_ID = GetPydanticSchema(
    lambda _source, _handler: core_schema.no_info_plain_validator_function(
        _set_called, serialization=core_schema.plain_serializer_function_ser_schema(lambda cards: cards.id)
    )
)

SavedCardSet: TypeAlias = Annotated[CardSet, _BY_ID]
"""The type for a saved field that holds a card set."""
