"""What an answer must leave as it was, if it is to be taken back."""

from collections import Counter
from typing import NamedTuple

from games.senatus.pieces import Faction
from games.senatus.rules.reactions import React
from games.senatus.state import Senatus


class Hidden(NamedTuple):
    unseen: int
    """Faction cards. One that Contact a Faction takes off its deck stays unseen until the turn ends."""
    cards: list[Counter[str]]
    """Those that each player alone has seen. Discarding one face down shows nothing."""
    agendas: list[list[str]]
    decks: list[tuple[str, ...]]
    buried: dict[Faction, tuple[str, ...]]
    openings: list[React]
    """When no out-of-turn card answers one, the table learns that none was ready."""


def secrets(state: Senatus) -> Hidden:
    decks = (state.senator_deck, state.bill_deck, state.rider_deck, state.will_deck)
    return Hidden(
        unseen=sum(map(len, (*state.faction_decks.values(), *(own.arriving for own in state.secrets)))),
        cards=[
            Counter(own.hand + own.discarded) - Counter(shown)
            for own, shown in zip(state.secrets, state.board.shown, strict=True)
        ],
        agendas=[sorted(own.agendas + own.offered + own.abandoned) for own in state.secrets],
        decks=[tuple(deck) for deck in (*decks, *state.two_part_decks.values())],
        buried={deck: tuple(cards) for deck, cards in state.board.buried.items()},
        openings=[opening for opening in state.openings if _might_be_taken(opening, state)],
    )


def _might_be_taken(opening: React, state: Senatus) -> bool:
    """Judged by the backs of the cards, or whether a move can be taken back would itself tell."""
    cards, own = state.cards, state.secrets[opening.seat]
    decks = {
        cards.deck_of[name] for name, card in cards.faction_cards.items() if card.when is opening.trigger
    }
    return not decks.isdisjoint(cards.backs(own.hand + own.discarded))
