"""The cards, and the board's assumed numbers. The rules reach both only through a game's `CardSet`."""

from games.senatus.cards.card_set import (
    CardSet,
    SavedCardSet,
    built_in_file,
    built_in_set,
    each_copy,
    original_file,
    original_set,
    read_card_set,
)
from games.senatus.cards.kinds import Agenda, Bill, FactionCard, Playable, Rider, Senator, TwoPartCard, Will

__all__ = [
    "Agenda", "Bill", "CardSet", "FactionCard", "Playable", "Rider", "SavedCardSet", "Senator",
    "TwoPartCard", "Will", "built_in_file", "built_in_set", "each_copy", "original_file", "original_set",
    "read_card_set",
]  # fmt: skip
