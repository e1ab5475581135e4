"""How far a game has come, counted in turns, so that a search compares like moments with like."""

from typing import NamedTuple

from games.core import Seat
from games.senatus.board import Board
from games.senatus.pieces import Phase
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.rounds import EndTurn
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.state import Senatus

_TURNS = (EndTurn, BuyAction, PlaceStartingCube)
_MORE_THAN_ANY_ROUND = 100
_WHOLE_GAME = 18
"""In rounds and Recesses."""


class Moment(NamedTuple):
    recesses_scored: int
    rounds_to_scoring: float
    """A Recess counts as a round, and Round 0 as five."""
    turns: tuple[int, ...]
    """Those that each player has to come in this round or Recess."""
    later_turns: int
    """The rounds and Recesses after this one."""
    ahead: float
    """How much of a whole game is still to come. Never 0."""


def moment_of(state: Senatus) -> Moment:
    board, to_come = state.board, turns_to_come(state)
    recesses, seats = board.recess_after[board.recesses_scored :], state.seats
    if is_before_scoring(board):
        rounds, part = 0, len(to_come) / (seats + 1)
    else:
        rounds, part = recesses[0] - board.round + 1, len(to_come) / seats
    later = rounds + recesses[-1] - recesses[0] + len(recesses) - 1
    turns = tuple(map(to_come.count, range(seats)))
    return Moment(board.recesses_scored, rounds + part, turns, later, (0.1 + part + later) / _WHOLE_GAME)


def turns_to_come(state: Senatus) -> list[Seat]:
    """Whose they are, in this round or Recess. The turn under way is one of them."""
    return [step.seat for step in state.steps if isinstance(step, _TURNS)]


def is_before_scoring(board: Board) -> bool:
    return board.phase is Phase.RECESS and board.recesses_scored < board.recess


def is_last_recess(board: Board) -> bool:
    return board.phase is Phase.RECESS and board.round == board.recess_after[-1]


def clock(state: Senatus) -> int:
    """Goes on with every turn. The last turn of a Recess lasts until the board has been scored."""
    board = state.board
    if board.phase is Phase.SET_UP:
        return 0
    stage = 1 + 2 * board.round + is_before_scoring(board) + 2 * board.recesses_scored
    return stage * _MORE_THAN_ANY_ROUND - max(1, len(turns_to_come(state)))
