"""Leaving the Senate, and the end of the game."""

from games.core import Outcome
from games.senators.events import Eliminated
from games.senators.state import Senators


def eliminate_the_fallen(state: Senators) -> None:
    """Put out everyone who has just lost their last Senator."""
    fallen = [seat for seat in state.in_senate() if state.players[seat].senators == 0]
    for seat in fallen:
        player = state.players[seat]
        player.out_on_turn = state.turn
        # The dealt cards stay where they lie, out of play: in the discards they would be seen.
        for card in player.turned + player.face_up:
            state.discard(seat, card)
        state.note(Eliminated(seat))
    survivors = state.in_senate()
    # When the last players fall together, their money still has a tie to break.
    if survivors:
        for seat in fallen:
            state.players[seat].talents = 0
    if len(survivors) <= 1:
        hail_caesar(state)


def hail_caesar(state: Senators) -> None:
    """Most Senators, then most money, then last in play order. Of the fallen, the latest ranks highest."""
    merits = [
        (player.senators, player.out_on_turn or 0, player.talents, seat)
        for seat, player in enumerate(state.players)
    ]
    state.finish(Outcome.ranked(merits))
