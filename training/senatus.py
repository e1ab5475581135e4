"""Senatus with a network, to try one out. The game itself plays by its `evaluate` alone."""

from dataclasses import replace
from math import log
from pathlib import Path

from games.core import Learned
from games.senatus import GAME
from games.senatus.pieces import Tally
from games.senatus.state import Senatus
from games.senatus.strong import STRATEGY
from games.senatus.strong.features import board_features
from games.senatus.strong.moments import rounds_to_scoring, turns_to_come

_ONLY_WITH_A_BILL = ("bill_", "rider")


def features(state: Senatus) -> bytes:
    """The present evaluation is among them, so the network has only to learn where that goes wrong."""
    board, to_come = state.board, turns_to_come(state)
    columns = [
        column for name, column in board_features(board, to_come) if not name.startswith(_ONLY_WITH_A_BILL)
    ]
    points = board.measures(Tally.POINTS)
    amounts: list[float] = []
    for seat in range(state.seats):
        amounts += (
            board.recesses_scored,
            rounds_to_scoring(board, len(to_come)),
            (max(points) - points[seat]) / 4,
        )
        amounts += (len(state.secrets[seat].hand), -2 * log(STRATEGY.evaluate(state, seat) + 1e-6))
        amounts += (column[seat] for column in columns)
    return bytes(min(max(round(8 * amount), 0), 255) for amount in amounts)


_LEARNED = Learned(
    features=features, settled=lambda state: not state.trail, weights=Path("senatus-network.npz")
)
WITH_A_NETWORK = replace(GAME, strategy=replace(STRATEGY, learned=_LEARNED))
