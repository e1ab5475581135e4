"""A whole set of cards: read from its file, looked up by name, and saved by its id."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from importlib.resources import files
from typing import Annotated, Self, TypeAlias

from pydantic import Field, field_validator, model_validator

from games.core.card_files import BY_CARD_FILE_ID, card_file_id
from games.core.spelling import Typed, read_toml, validated
from games.senatus.cards.kinds import (
    Agenda,
    Bill,
    Card,
    EffectCard,
    FactionCard,
    Rider,
    Senator,
    TwoPartCard,
    Will,
)
from games.senatus.cards.layout import check_layout
from games.senatus.cards.limits import FEWEST_AGENDAS, MOST_IN_A_DECK, effects_within
from games.senatus.cards.purses import Purse, purse_of
from games.senatus.effects.flags import ClaimSeat, EmperorsFavor
from games.senatus.effects.lasting import Whenever
from games.senatus.pieces import Faction, OptionalDeck
from games.senatus.triggers import Trigger
from games.senatus.vocabulary import Count


class BoardNumbers(Typed):
    """What is printed on the board and not in the rulebook."""

    seats: int = Field(ge=1, le=15)
    extra_seats: int = Field(ge=0, le=5)
    """Used by five or six players."""
    first_change_point: Count
    change_point_gap: Count

    def seats_for(self, players: int) -> int:
        return self.seats + self.extra_seats * (players >= 5)

    def change_points_up_to(self, corruption: int) -> int:
        beyond = corruption - self.first_change_point
        return 0 if beyond < 0 else 1 + beyond // self.change_point_gap


class Contents(Typed):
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
    corruption: list[TwoPartCard] = Field(default_factory=list)
    favor: list[TwoPartCard] = Field(default_factory=list)

    def deck(self, faction: Faction) -> list[FactionCard]:
        cards: list[FactionCard] = getattr(self, faction)
        return cards

    @field_validator("agenda")
    @classmethod
    def _go_round(cls, agendas: list[Agenda]) -> list[Agenda]:
        if (size := sum(card.copies for card in agendas)) < FEWEST_AGENDAS:
            raise ValueError(f"there must be at least {FEWEST_AGENDAS}, to deal to six players, not {size}")
        return agendas

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = Counter(card.name for _, deck in self if isinstance(deck, list) for card in deck)
        if repeated := [name for name, count in names.items() if count > 1]:
            raise ValueError(f"more than one card is called {repeated[0]}")
        return self

    @model_validator(mode="after")
    def _decks_are_not_endless(self) -> Self:
        for name, size in self.deck_sizes().items():
            if size > MOST_IN_A_DECK:
                raise ValueError(f"the {name} deck has {size} cards, and the most is {MOST_IN_A_DECK}")
        return self

    def deck_sizes(self) -> dict[str, int]:
        decks = ((name, deck) for name, deck in self if isinstance(deck, list))
        return {name: sum(card.copies for card in deck) for name, deck in decks}


_DECKS = {name: field.is_required() for name, field in Contents.model_fields.items() if name != "board"}
"""Whether a file must have each."""


@dataclass(frozen=True, slots=True, kw_only=True)
class CardSet:
    """Two sets with one id are the same set."""

    id: str
    deck_sizes: Mapping[str, int] = field(compare=False, repr=False)
    numbers: BoardNumbers = field(compare=False, repr=False)
    faction_cards: Mapping[str, FactionCard] = field(compare=False, repr=False)
    decks: Mapping[Faction, tuple[str, ...]] = field(compare=False, repr=False)
    """Each copy of each Faction card."""
    deck_of: Mapping[str, Faction] = field(compare=False, repr=False)
    purses: Mapping[str, Purse] = field(compare=False, repr=False)
    """The icons on each Faction card."""
    waiting_for: Mapping[Trigger, frozenset[str]] = field(compare=False, repr=False)
    out_of_turn: frozenset[str] = field(compare=False, repr=False)
    awaited: frozenset[Trigger] = field(compare=False, repr=False)
    """The moments that some card waits for, the optional decks aside."""
    senators: Mapping[str, Senator] = field(compare=False, repr=False)
    prices: Mapping[str, Purse] = field(compare=False, repr=False)
    """The cost of each Senator."""
    bills: Mapping[str, Bill] = field(compare=False, repr=False)
    riders: Mapping[str, Rider] = field(compare=False, repr=False)
    agendas: Mapping[str, Agenda] = field(compare=False, repr=False)
    early_agendas: tuple[Agenda, ...] = field(default=(), compare=False, repr=False)
    wary_agendas: frozenset[str] = field(default=frozenset(), compare=False, repr=False)
    """Those that a Seat or Favor flag works against."""
    wills: Mapping[str, Will] = field(compare=False, repr=False)
    two_part: Mapping[OptionalDeck, Mapping[str, TwoPartCard]] = field(compare=False, repr=False)

    def by_deck(self) -> Iterator[tuple[str, Card]]:
        """Every card once, with its deck as a file spells it."""
        for name, card in self.faction_cards.items():
            yield self.deck_of[name], card
        decks: dict[str, Mapping[str, Card]] = {
            "senator": self.senators,
            "bill": self.bills,
            "rider": self.riders,
            "agenda": self.agendas,
            "will": self.wills,
            **{str(deck): cards for deck, cards in self.two_part.items()},
        }
        yield from ((deck, card) for deck, cards in decks.items() for card in cards.values())

    def purse(self, hand: Iterable[str]) -> Purse:
        return sum(map(self.purses.__getitem__, hand))

    def backs(self, cards: Iterable[str]) -> tuple[Faction, ...]:
        """What others see of these Faction cards. Sorted, since their order could tell more."""
        return tuple(sorted(map(self.deck_of.__getitem__, cards)))


def each_copy(deck: Mapping[str, Card]) -> list[str]:
    return [name for name, card in deck.items() for _ in range(card.copies)]


def _awaited(cards: list[EffectCard]) -> frozenset[Trigger]:
    effects = (effect for card in cards for effect in effects_within(card.effects))
    abilities = {effect.when for effect in effects if isinstance(effect, Whenever)}
    return frozenset(abilities | {card.when for card in cards if isinstance(card, FactionCard) and card.when})


@lru_cache(maxsize=8)
def read_card_set(toml: str) -> CardSet:
    data = read_toml(toml, _DECKS)
    check_layout(data, _DECKS, BoardNumbers.model_fields)
    file = validated(Contents, data)
    faction_cards = [card for faction in Faction for card in file.deck(faction)]
    return CardSet(
        id=card_file_id(toml),
        deck_sizes=file.deck_sizes(),
        numbers=file.board,
        faction_cards={card.name: card for card in faction_cards},
        decks={
            faction: tuple(card.name for card in file.deck(faction) for _ in range(card.copies))
            for faction in Faction
        },
        deck_of={card.name: faction for faction in Faction for card in file.deck(faction)},
        purses={card.name: purse_of(card.icons) for card in faction_cards},
        waiting_for={
            when: frozenset(card.name for card in faction_cards if card.when is when) for when in Trigger
        },
        out_of_turn=frozenset(card.name for card in faction_cards if card.when),
        awaited=_awaited([*faction_cards, *file.senator, *file.bill, *file.will]),
        senators={card.name: card for card in file.senator},
        prices={card.name: purse_of(card.cost) for card in file.senator},
        bills={card.name: card for card in file.bill},
        riders={card.name: card for card in file.rider},
        agendas={card.name: card for card in file.agenda},
        early_agendas=tuple(card for card in file.agenda if card.early),
        wary_agendas=frozenset(
            card.name for card in file.agenda if card.shuns(ClaimSeat) or card.shuns(EmperorsFavor)
        ),
        wills={card.name: card for card in file.will},
        two_part={deck: {card.name: card for card in getattr(file, deck)} for deck in OptionalDeck},
    )


@cache
def original_file() -> str:
    """The first edition. Saved games know it by its hash, so not a letter of it may change."""
    return files(__package__).joinpath("cards.toml").read_text(encoding="utf-8")


def original_set() -> CardSet:
    return read_card_set(original_file())


@cache
def built_in_file() -> str:
    """The edition that new games use."""
    return files(__package__).joinpath("second-edition.toml").read_text(encoding="utf-8")


def built_in_set() -> CardSet:
    return read_card_set(built_in_file())


SavedCardSet: TypeAlias = Annotated[CardSet, BY_CARD_FILE_ID]
"""The type for a saved field that holds a card set."""
