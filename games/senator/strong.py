"""What the search needs to know of Senator. It plays each turn out, since hands are refilled after it."""

from math import exp

from games.core import Seat, Strategy
from games.senator.state import TURNS, Senator

_CLAIMED = 0.7
"""The worth of an agenda that a conflict can still take, against a completed one."""
_VETO = 0.3
_SHARPNESS = (2.0, 1.0, 0.7)
"""How surely a lead wins, by the turns left to play."""


def evaluate(state: Senator, seat: Seat) -> float:
    """A softmax of the scores. At the end too, because a wide lead survives a misjudged rival."""
    if state.outcome:
        odds = [exp(_SHARPNESS[0] * player.score) for player in state.players]
        return (state.outcome.share(seat) + odds[seat] / sum(odds)) / 2
    sharpness = _SHARPNESS[TURNS + 1 - state.turn]
    odds = [
        exp(
            sharpness
            * (len(player.completed) + _CLAIMED * len(player.claimed) + _VETO * (each == state.veto))
        )
        for each, player in enumerate(state.players)
    ]
    return odds[seat] / sum(odds)


STRATEGY = Strategy[Senator](evaluate=evaluate, clock=lambda state: state.turn, horizon=1, effort=800)
