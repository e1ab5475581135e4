"""Drawing afresh all that a seat cannot know."""

from collections import defaultdict
from itertools import chain
from random import Random

from games.core import Seat
from games.duel.cards import AGE_BACKS, COMPONENTS
from games.duel.facedown import mixed
from games.duel.state import Duel

_BACKS = {name: component.back for name, component in COMPONENTS.items() if component.back}


def redeal(state: Duel, seat: Seat | None, rng: Random) -> None:
    if state.outcome:
        # The views of a finished game show its secrets.
        return
    _redeal_cards(state, 0 if seat is None else state.cities[seat].box_seen, rng)
    state.draws = []
    for pile in (state.wonder_deck, *state.pantheon.waiting):
        pile[:] = mixed(pile, rng)
    for face_down in (
        state.spare_progress,
        state.agora.decrees,
        state.agora.conspiracies,
        state.pantheon.gods,
    ):
        if face_down.faces:
            face_down.redeal(seat, rng)


def reshuffle(state: Duel, rng: Random) -> None:
    """Only the Age cards that neither player has seen."""
    _redeal_cards(state, max(city.box_seen for city in state.cities), rng)


def _redeal_cards(state: Duel, box_seen: int, rng: Random) -> None:
    """Each unseen card trades places with one that has the same back."""
    cards, face_down = state.structure.cards, state.structure.face_down
    seen_backs = AGE_BACKS[:box_seen]
    seen = [card for card in state.boxed if _BACKS[card] in seen_backs]

    unseen = [cards[slot] for slot in face_down] + [card for card in state.boxed if card not in seen]
    pools = defaultdict(list)
    for card in mixed(chain(unseen, *state.decks), rng):
        pools[_BACKS[card]].append(card)

    for slot in face_down:
        cards[slot] = pools[_BACKS[cards[slot]]].pop()
    for deck in filter(None, state.decks):
        deck[:] = mixed([pools[_BACKS[card]].pop() for card in deck], rng)
    state.boxed = sorted(chain(seen, *pools.values()))
