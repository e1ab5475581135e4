"""Drawing afresh all that a seat cannot know."""

from collections.abc import Container
from itertools import chain
from random import Random

from games.core import Seat
from games.senatus.state import Senatus


def redeal(state: Senatus, seat: Seat | None, rng: Random) -> None:
    """Once the game is over, every player's cards are face up."""
    known = state.board.players if state.outcome else (seat,)
    _redeal_faction_cards(state, known, rng)
    rivals = [own for player, own in enumerate(state.secrets) if player not in known]
    agendas = [pile for own in rivals for pile in (own.agendas, own.offered, own.abandoned)]
    pool = _shuffled(list(chain(state.agenda_deck, *agendas)), rng)
    for pile in agendas:
        pile[:] = [pool.pop() for _ in pile]
    state.agenda_deck = pool
    for own in rivals:
        own.held_back = []
        if own.keeping:
            own.keeping = own.offered[: rng.randint(1, 2)]
    for deck in (
        state.senator_deck,
        state.bill_deck,
        state.rider_deck,
        state.will_deck,
        *state.two_part_decks.values(),
    ):
        _shuffled(deck, rng)


def _redeal_faction_cards(state: Senatus, known: Container[Seat | None], rng: Random) -> None:
    """Each card is exchanged for one with the same back. Those that the table knows of stay put."""
    decks, deck_of = state.faction_decks, state.cards.deck_of
    piles = [own.arriving for own in state.secrets]
    rivals = [(own, state.board.shown[seat]) for seat, own in enumerate(state.secrets) if seat not in known]
    for own, shown in rivals:
        piles += [own.hand, own.discarded]
        for card in shown:
            own.hand.remove(card)
    for back, buried in state.board.buried.items():
        del decks[back][: len(buried)]
    for card in chain.from_iterable(piles):
        decks[deck_of[card]].append(card)
    for deck in decks.values():
        _shuffled(deck, rng)
    for pile in piles:
        if pile:
            pile[:] = [decks[back].pop() for back in state.cards.backs(pile)]
    for own, shown in rivals:
        own.hand += shown
    for back, buried in state.board.buried.items():
        decks[back][:0] = buried


def _shuffled(cards: list[str], rng: Random) -> list[str]:
    """In place. Sorted first, so that the old order leaves no trace; random keys beat `shuffle` for speed."""
    draw = rng.random
    cards.sort()
    cards.sort(key=lambda _: draw())
    return cards
