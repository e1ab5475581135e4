"""What the search needs to know of Senator."""

from math import exp

from games.core import Seat, Strategy
from games.senator.state import Senator


def evaluate(state: Senator, seat: Seat) -> float:
    if state.outcome:
        return state.outcome.share(seat)
    odds = [exp(0.7 * len(player.claimed) + len(player.completed)) for player in state.players]
    return odds[seat] / sum(odds)


STRATEGY = Strategy[Senator](evaluate=evaluate, clock=lambda state: state.turn, horizon=1, effort=600)
