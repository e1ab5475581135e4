"""The cards in the box. A card is known by its name, and the tables here say what it is."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from importlib.resources import files
from typing import Any, Generic, NewType, TypeVar

from pydantic import BaseModel, PositiveInt

from games.senators.effects import Effect, EventEffect, Good, Govern, OfficeEffect, SupportEffect

Card = NewType("Card", str)

E = TypeVar("E", bound=Effect)


class Deck(StrEnum):
    """The four decks of the market, by the numeral on their backs."""

    LOW = "I"
    MIDDLE = "II"
    HIGH = "III"
    OFFICES = "IV"


@dataclass(frozen=True, slots=True)
class Resource:
    good: Good
    value: int
    deck: Deck


class _Design(BaseModel, Generic[E], extra="forbid"):
    name: Card
    copies: PositiveInt = 1
    effect: E


class _Box(BaseModel, extra="forbid"):
    events: list[_Design[EventEffect]]
    offices: list[_Design[OfficeEffect]]
    supports: list[_Design[SupportEffect]]
    resource_values: dict[Deck, list[PositiveInt]]


def _printed(designs: Iterable[_Design[Any]]) -> tuple[Card, ...]:
    return tuple(design.name for design in designs for _ in range(design.copies))


_BOX = _Box.model_validate(tomllib.loads(files(__package__).joinpath("cards.toml").read_text("utf-8")))

EVENTS = _printed(_BOX.events)
OFFICES = _printed(_BOX.offices)
SUPPORTS = _printed(_BOX.supports)
RESOURCES = {
    Card(f"{good} {value}"): Resource(good, value, deck)
    for good in Good
    for deck, values in _BOX.resource_values.items()
    for value in values
}
RESOURCE_DECKS = {
    deck: tuple(card for card, resource in RESOURCES.items() if resource.deck is deck)
    for deck in _BOX.resource_values
}
VALUES = sorted({resource.value for resource in RESOURCES.values()})

EFFECTS: dict[Card, Effect] = {
    design.name: design.effect for designs in (_BOX.events, _BOX.offices, _BOX.supports) for design in designs
}
"""For every card but the resources."""

GOVERNORS = {card: effect.good for card, effect in EFFECTS.items() if isinstance(effect, Govern)}
GOODS = {card: resource.good for card, resource in RESOURCES.items()} | GOVERNORS
"""For every card that can be part of a set."""


def power(cards: Iterable[Card], kind: type[E]) -> E | None:
    """The effect of this kind, if one of the cards has it."""
    for card in cards:
        effect = EFFECTS.get(card)
        if type(effect) is kind:
            return effect
    return None


def in_order(cards: Iterable[Card]) -> tuple[Card, ...]:
    """As a player would lay them out: good by good, then Offices, then Support."""
    return tuple(sorted(cards, key=lambda card: (card not in GOODS, card in SUPPORTS, card)))
