"""How far a game has come, counted in turns, so that a search compares like moments with like."""

from games.core import Seat
from games.senatus.board import Board
from games.senatus.pieces import Phase
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.rounds import EndTurn
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.state import Senatus

_TURNS = (EndTurn, BuyAction, PlaceStartingCube)
_MORE_THAN_ANY_ROUND = 100


def turns_to_come(state: Senatus) -> list[Seat]:
    """Whose they are, in this round or Recess. The turn under way is one of them."""
    return [step.seat for step in state.steps if isinstance(step, _TURNS)]


def is_before_scoring(board: Board) -> bool:
    return board.phase is Phase.RECESS and board.recesses_scored < board.recess


def clock(state: Senatus) -> int:
    """Goes on with every turn. The last turn of a Recess lasts until the board has been scored."""
    board = state.board
    if board.phase is Phase.SET_UP:
        return 0
    stage = 1 + 2 * board.round + is_before_scoring(board) + 2 * board.recesses_scored
    return stage * _MORE_THAN_ANY_ROUND - max(1, len(turns_to_come(state)))


def rounds_to_scoring(board: Board, turns: int) -> float:
    """With so many turns to come in this round. A Recess counts as a round, and Round 0 as five."""
    seats = len(board.players)
    if is_before_scoring(board):
        return turns / (seats + 1)
    return board.recess_after[board.recesses_scored] - board.round + 1 + turns / seats
