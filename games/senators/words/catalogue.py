"""Every card, as `/card` shows it."""

from collections.abc import Sequence

from games.core import CardText, Item
from games.senators.cards import EFFECTS, EVENTS, GOVERNORS, OFFICES, RESOURCES, SUPPORTS, Card, Resource
from games.senators.effects import CoverDeficit, WageWar
from games.senators.sets import RUN_BONUS
from games.senators.state import LAST_WAR
from games.senators.words.card_text import rules_text


def catalogue(_cards: None) -> list[CardText]:
    return [
        *(_entry(card, "Event", EVENTS, _of_an_event(card)) for card in dict.fromkeys(EVENTS)),
        *(_entry(card, "Office", OFFICES, _of_an_office(card)) for card in dict.fromkeys(OFFICES)),
        *(_entry(card, "Support card", SUPPORTS, _OF_SUPPORT) for card in SUPPORTS),
        *(_resource(card, resource) for card, resource in RESOURCES.items()),
    ]


def _entry(card: Card, kind: str, deck: Sequence[Card], notes: Sequence[Item]) -> CardText:
    copies = Item("In the deck", f"{deck.count(card)} of {len(deck)} cards.")
    return CardText(card, kind, [Item("", rules_text(card)), *notes, copies])


def _of_an_event(card: Card) -> list[Item]:
    match EFFECTS[card]:
        case WageWar():
            return [Item("Ties", "All gain."), Item(f"War {LAST_WAR}", "Ends the game, with no bids.")]
        case CoverDeficit():
            return [Item("Ties", "All gain, or all lose.")]
    return []


def _of_an_office(card: Card) -> list[Item]:
    end = "Sold in a set, or lost in a Trial of Governors." if card in GOVERNORS else "Discarded once played."
    return [Item("Held", f"Face up, open to Extortion. {end}")]


_OF_SUPPORT = (Item("Held", "Face up, open to Extortion. It works for as long as you hold it."),)


def _resource(card: Card, resource: Resource) -> CardText:
    sets = f"Sells with two more {resource.good} cards, or two more {resource.value}s."
    items = [
        Item("", f"{sets} A set pays the sum of its values, and a run in one good {RUN_BONUS} more."),
        Item(f"Deck {resource.deck}", "The only one of its kind."),
    ]
    return CardText(card, "Resource", items)
