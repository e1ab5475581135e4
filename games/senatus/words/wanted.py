"""Why a player's phone rings. Anyone may read it."""

from collections.abc import Sequence

from games.core import Question
from games.senatus.board import Board
from games.senatus.pieces import Phase
from games.senatus.rules.setup import PlaceStartingCube


def wanted(question: Question, board: Board, names: Sequence[str]) -> str:
    if board.phase is Phase.SET_UP:
        return "choose your Hidden Agenda"
    if isinstance(question.step, PlaceStartingCube):
        return "place an opening cube"
    if board.on_turn not in (None, question.seat):
        return f"you have a choice to make in {names[board.on_turn]}’s turn"
    return "your move in the Recess" if board.phase is Phase.RECESS else "your turn"
