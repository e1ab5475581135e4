"""What no seat knows: the order of the two face-down piles."""

from random import Random

from games.core import Seat
from games.senator.state import Senator


def redeal(state: Senator, seat: Seat | None, rng: Random) -> None:
    for pile in (state.forum, state.event_deck):
        pile.sort()
        rng.shuffle(pile)
