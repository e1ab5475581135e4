"""How far a choice is tried out, to say what it is worth."""

from games.core import PreviewRules, Seat
from games.senators.state import Senators

_ENOUGH_FOR_ANYTHING = 10_000


def _fill_rivals_purses(state: Senators, seat: Seat) -> None:
    """Whether a rival must embezzle to pay is their secret, and two guesses at it could agree by chance."""
    for rival in state.rivals_of(seat):
        state.players[rival].talents = _ENOUGH_FOR_ANYTHING


PREVIEWS = PreviewRules[Senators](unopposed=_fill_rivals_purses)
