"""What each deck is for. Only the built-in cards are known to follow these plans."""

from games.senatus.cards import CardSet, built_in_set
from games.senatus.pieces import Faction

_PLANS = {
    Faction.PLEBEIANS: "Gather a crowd, then use it",
    Faction.ARTIFEX: "Build up a track",
    Faction.MERCATOR: "Earn and invest Support",
    Faction.SCOLARIS: "Steer Bills, shift blame",
    Faction.AUGURS: "Win Seats and profit by them",
    Faction.SCELERATUS: "Big gains for Corruption",
}


def plan_of(deck: Faction, cards: CardSet) -> str:
    return _PLANS[deck] if cards == built_in_set() else ""


def icons_in(deck: Faction, cards: CardSet) -> str:
    """For one who draws in the hope of paying with what comes."""
    own = [card for name, card in cards.faction_cards.items() if cards.deck_of[name] is deck]
    with_icons = sum(card.copies for card in own if card.icons)
    return f"{with_icons} of its {sum(card.copies for card in own)} cards have icons"
