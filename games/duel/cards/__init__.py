"""The components of the three boxes, as data."""

from games.duel.cards.components import COMPONENTS, Component, cards_with, names_of
from games.duel.cards.kinds import (
    AGE_BACKS,
    CARD_KINDS,
    RESOURCES_OF,
    Back,
    Box,
    Deed,
    Group,
    Kind,
    Mythology,
    Perk,
    Resource,
    Symbol,
    Victory,
    Wing,
)
from games.duel.cards.tally import Tally, of_kind, tally_of

__all__ = [
    "AGE_BACKS", "CARD_KINDS", "COMPONENTS", "RESOURCES_OF", "Back", "Box", "Component", "Deed", "Group",
    "Kind", "Mythology", "Perk", "Resource", "Symbol", "Tally", "Victory", "Wing", "cards_with", "names_of",
    "of_kind", "tally_of",
]  # fmt: skip
