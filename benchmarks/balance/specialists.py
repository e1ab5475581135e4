"""Players that pursue one way of scoring and no other. They still mind Corruption, cards and agendas."""

from dataclasses import dataclass
from functools import cache
from random import Random
from typing import Any

from games.core import Answer, Match, Seat
from games.senatus.cards import CardSet, FactionCard
from games.senatus.cards.limits import effects_within
from games.senatus.easy import decide
from games.senatus.easy.judge import Judge
from games.senatus.effects.flags import ClaimSeat, EmperorsFavor
from games.senatus.effects.influence import AddInfluence, TakeCubes
from games.senatus.effects.senate import ClearSeat, FillEmptySeat
from games.senatus.effects.standing import RaiseSupportCap, Support
from games.senatus.effects.tracks import TrackChoice
from games.senatus.pieces import FACTIONS, Category, Faction
from games.senatus.view import View

_IDLE_CARE = 0.1
"""The weight of the other pursuits: just enough that a turn which cannot serve its own is not wasted."""
_TOKEN_CARE = 0.6

_TOOLS: dict[Category, tuple[type, ...]] = {
    Category.SENATE: (ClaimSeat, FillEmptySeat, ClearSeat),
    Category.FACTIONS: (AddInfluence, TakeCubes, TrackChoice),
    Category.FAVOR: (EmperorsFavor,),
    Category.SUPPORT: (Support, RaiseSupportCap),
}


@cache
def _promise(cards: CardSet, pursuit: Category) -> dict[Faction, float]:
    """How well each deck serves a pursuit, where the average deck is 1."""

    def use(card: FactionCard) -> float:
        # Matching icons buy Support through Favors.
        icons = card.icons.count(card.icons[0]) / 2 if card.icons and pursuit is Category.SUPPORT else 0
        return icons + any(isinstance(effect, _TOOLS[pursuit]) for effect in effects_within(card.resolution))

    uses = {deck: sum(use(cards.faction_cards[name]) for name in cards.decks[deck]) for deck in FACTIONS}
    return {deck: 0.5 + 0.5 * len(uses) * each / sum(uses.values()) for deck, each in uses.items()}


@dataclass(frozen=True)
class Specialist:
    pursuit: Category
    zeal: float
    """What its pursuit counts for, beside a mixed player's 1."""

    def __call__(self, match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
        return decide(_Blinkered(match.view(seat), seat, self), match.questions[seat], rng)


class _Blinkered(Judge):
    def __init__(self, view: View, seat: Seat, player: Specialist) -> None:
        super().__init__(view, seat)
        self._player = player

    def _care(self, category: Category) -> float:
        return self._player.zeal if category is self._player.pursuit else _IDLE_CARE

    def card_from(self, deck: Faction) -> float:
        return self.card * _promise(self.view.cards, self._player.pursuit)[deck]

    def seats(self, owner: Seat, count: int, cubes: int) -> float:
        return self._care(Category.SENATE) * super().seats(owner, count, cubes)

    def favor(self, owner: Seat, count: int) -> float:
        return self._care(Category.FAVOR) * super().favor(owner, count)

    def support(self, player: Seat, amount: int) -> float:
        """A token buys an action, which serves any pursuit."""
        return max(self._care(Category.SUPPORT), _TOKEN_CARE) * super().support(player, amount)

    def track(self, faction: Faction, by: int) -> float:
        return self._care(Category.FACTIONS) * super().track(faction, by)

    def faction(self, owner: Seat, faction: Faction, count: int) -> float:
        """Nobody walks into the Sceleratus penalty, whatever they pursue."""
        worth = super().faction(owner, faction, count)
        is_tainted = faction is Faction.SCELERATUS and owner == self.seat and worth < 0
        return worth if is_tainted else self._care(Category.FACTIONS) * worth


SPECIALISTS = {
    "Senate": Specialist(Category.SENATE, 2),
    "Factions": Specialist(Category.FACTIONS, 1),
    "Favor": Specialist(Category.FAVOR, 2),
    "Support": Specialist(Category.SUPPORT, 1),
}
