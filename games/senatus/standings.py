"""What each player would have if the board were scored now, and what that is made of."""

from collections.abc import Sequence
from enum import StrEnum

from games.core.swings import changed_parts, difference
from games.senatus.board import Board
from games.senatus.pieces import LAWFUL, Box, Category, Faction, OptionalDeck, Tally, sole_least, sole_most
from games.senatus.projection import StillToCome, board_at_scoring, has_a_bill_to_count
from games.senatus.rules import scoring
from games.senatus.view import View


class Part(StrEnum):
    """Besides the Factions, which go by their names. Logs keep these words."""

    POINTS = "VP"
    SEATS = "Seats"
    MOST_SEATS = "most Seats"
    MOST_FAVOR = "most Favor"
    LEAST_FAVOR = "least Favor"
    MOST_CORRUPTION = "most Corruption"
    POOL = "Pool"
    POOL_WAIVED = "Pool waived as least corrupt"
    LEGIONS = "Legions"
    SUPPORT = "Support"
    LASTING = "lasting cards"
    ORATOR = "Orator"


UNDER = " under "
"""Joins a part's name to a passing Bill's, for the difference that the Bill and its Rider make to it."""


def is_scored(view: View) -> bool:
    """The Recess under way has been, so nothing is left to foresee."""
    return view.board.recesses_scored == view.board.recess


def has_a_vote_left(view: View) -> bool:
    """The last Recess turns up a new Bill like any other, which nobody votes on."""
    board, coming = view.board, view.still_to_come
    return (
        board.recess < len(board.recess_after)
        or coming.vote
        or bool(coming.of_the_bill)
        or board.bill_has_passed
    )


def scores(view: View, supposed: Board | None = None) -> list[int]:
    """Of a `supposed` board at the scoring, in place of the one that is certain."""
    board = supposed or (view.board if is_scored(view) else view.at_scoring)
    points = zip(board.measures(Tally.POINTS), scoring.still_to_score(board, view.at_war), strict=True)
    return [now + more for now, more in points]


def parts(view: View) -> dict[str, Sequence[int]]:
    board, coming = view.board, view.still_to_come
    banked: dict[str, Sequence[int]] = {Part.POINTS: board.measures(Tally.POINTS)}
    if is_scored(view):
        return banked
    found = _at_scoring(view, view.at_scoring)
    if coming.of_the_bill or (coming.vote and has_a_bill_to_count(board)):
        no_vote = StillToCome((), vote=False, orator=coming.orator)
        with_the_bill, found = found, _at_scoring(view, board_at_scoring(board, no_vote))
        found |= {
            f"{part}{UNDER}{board.bill}": by for part, by in changed_parts(found, with_the_bill).items()
        }
    return found | banked


def _at_scoring(view: View, board: Board) -> dict[str, Sequence[int]]:
    """The next Orator's token counts as part of the reward."""
    now, orator = view.board, board.orator
    reward = [*difference(now.points[Category.ORATOR], board.points[Category.ORATOR])]
    gained = difference(now.measures(Tally.POINTS), board.measures(Tally.POINTS))
    found: dict[str, Sequence[int]] = {Part.LASTING: difference(reward, gained)}
    support = [*scoring.support(board)]
    token = board.recess * (view.still_to_come.orator and board.support[orator] > now.support[orator])
    support[orator] -= token
    reward[orator] += token
    return (
        found | {Part.SUPPORT: support, Part.ORATOR: reward} | ({} if view.at_war else _on_the_board(board))
    )


def _on_the_board(board: Board) -> dict[str, Sequence[int]]:
    def for_one(player: int | None, points: int) -> list[int]:
        return [points * (each == player) for each in board.players]

    found: dict[str, Sequence[int]] = {
        faction.title(): scoring.lawful_faction(board, faction) for faction in LAWFUL
    }
    found[Faction.SCELERATUS.title()] = scoring.sceleratus(board)
    found[Part.LEGIONS] = board.measures(Box.LEGIONS)
    leader = sole_most(board.measures(Tally.SEATS))
    found[Part.MOST_SEATS] = for_one(leader, scoring.MOST_SEATS - scoring.ANY_SEAT)
    found[Part.SEATS] = difference(found[Part.MOST_SEATS], scoring.senate(board))
    if not board.replaces_scoring(OptionalDeck.FAVOR):
        found[Part.MOST_FAVOR] = for_one(sole_most(board.cubes[Box.FAVOR]), scoring.MOST_FAVOR)
        found[Part.LEAST_FAVOR] = for_one(sole_least(board.cubes[Box.FAVOR]), scoring.LEAST_FAVOR)
    if not board.replaces_scoring(OptionalDeck.CORRUPTION):
        found[Part.MOST_CORRUPTION] = for_one(sole_most(board.corruption), scoring.MOST_CORRUPTION)
        found[Part.POOL] = [scoring.POOL_CUBE * board.corruption_pool(each) for each in board.players]
        charged = difference(found[Part.MOST_CORRUPTION], scoring.corruption(board))
        found[Part.POOL_WAIVED] = difference(found[Part.POOL], charged)
    return found
