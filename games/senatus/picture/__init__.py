"""The board: the players, the Factions, the Senate with its Bill, and the Senators on show."""

from collections.abc import Sequence
from dataclasses import replace

from games.drawing import FULL_SIZE_HEIGHT
from games.senatus.picture import camp, factions, players, senate, senators
from games.senatus.picture.changes import Changes
from games.senatus.picture.strips import Strip, draw_strips, height_of
from games.senatus.standings import has_a_vote_left
from games.senatus.view import View

_ROOM_FOR_MARKS = 2 * factions.MARKS_HEIGHT + senate.MARKS_HEIGHT


def has_room_for_senators(view: View) -> bool:
    """Not if an owner's cards have very long texts. It holds however many marks there are."""
    strips = _strips(view, (), Changes(cards=set(view.board.senators)), with_senators=True)
    return height_of(strips) + _ROOM_FOR_MARKS <= FULL_SIZE_HEIGHT


def draw_board(view: View, names: Sequence[str], changes: Changes, with_senators: bool) -> bytes:
    return draw_strips(_strips(view, names, changes, with_senators))


def _strips(view: View, names: Sequence[str], changes: Changes, with_senators: bool) -> list[Strip]:
    board = view.board
    return [
        players.strip(view, names, changes),
        *factions.strips(board if has_a_vote_left(view) else replace(board, rider=None), changes),
        *camp.strips(board),
        senate.benches(board, changes),
        *[senate.bill(board, changes)] * has_a_vote_left(view),
        senators.strip(board, changes, with_senators),
    ]
