"""What each player would have if the board were scored now, and what that is made of."""

from enum import StrEnum

from games.core.swings import difference
from games.senatus.pieces import LAWFUL, Box, Faction, OptionalDeck, Tally, sole_least, sole_most
from games.senatus.projection import StillToCome, board_at_scoring, by_the_rider, has_a_bill_to_count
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
    LEGIONS = "Legions"
    SUPPORT = "Support"
    LASTING = "lasting cards"
    ORATOR = "Orator"
    RIDER = "Rider"
    BILL = "Bill"


_ALL_PARTS = (*(faction.title() for faction in Faction), *(part.value for part in Part))


def is_scored(view: View) -> bool:
    """The Recess under way has been, so nothing is left to foresee."""
    return view.board.recesses_scored == view.board.recess


def scores(view: View, coming: StillToCome | None = None) -> list[int]:
    board = view.board if is_scored(view) else board_at_scoring(view.board, coming or view.still_to_come)
    points = zip(board.measures(Tally.POINTS), scoring.still_to_score(board, view.at_war), strict=True)
    return [now + more for now, more in points]


def parts(view: View) -> dict[str, list[int]]:
    """Whatever comes before the scoring is added last, each thing as the difference that it makes."""
    board = view.board
    found = {part: [0] * len(board.players) for part in _ALL_PARTS}
    found[Part.POINTS] = board.measures(Tally.POINTS)
    if is_scored(view):
        return found
    found[Part.SUPPORT] = [*scoring.support(board)]
    if not view.at_war:
        found |= _on_the_board(view)
    coming = view.still_to_come
    if any(board.reminders):
        found[Part.LASTING] = _what_is_missing(found, scores(view, StillToCome((), vote=False, orator=False)))
    found[Part.ORATOR] = _what_is_missing(found, scores(view, StillToCome((), False, coming.orator)))
    if coming.of_the_bill or (coming.vote and has_a_bill_to_count(board)):
        for faction in LAWFUL if coming.vote else ():
            if (leader := board.controller(faction)) is not None:
                found[Part.RIDER][leader] += by_the_rider(faction, board)
        found[Part.BILL] = _what_is_missing(found, scores(view))
    return found


def _what_is_missing(found: dict[str, list[int]], totals: list[int]) -> list[int]:
    return [*difference([*map(sum, zip(*found.values(), strict=True))], totals)]


def _on_the_board(view: View) -> dict[str, list[int]]:
    board = view.board

    def for_one(player: int | None, points: int) -> list[int]:
        return [points * (each == player) for each in board.players]

    found = {faction.title(): [*scoring.lawful_faction(board, faction)] for faction in LAWFUL}
    found[Faction.SCELERATUS.title()] = [*scoring.sceleratus(board)]
    found[Part.LEGIONS] = board.measures(Box.LEGIONS)
    leader = sole_most(board.measures(Tally.SEATS))
    found[Part.MOST_SEATS] = for_one(leader, scoring.MOST_SEATS - scoring.ANY_SEAT)
    found[Part.SEATS] = [*difference(found[Part.MOST_SEATS], scoring.senate(board))]
    if not board.replaces_scoring(OptionalDeck.FAVOR):
        found[Part.MOST_FAVOR] = for_one(sole_most(board.cubes[Box.FAVOR]), scoring.MOST_FAVOR)
        found[Part.LEAST_FAVOR] = for_one(sole_least(board.cubes[Box.FAVOR]), scoring.LEAST_FAVOR)
    if not board.replaces_scoring(OptionalDeck.CORRUPTION):
        found[Part.MOST_CORRUPTION] = for_one(sole_most(board.corruption), scoring.MOST_CORRUPTION)
        found[Part.POOL] = [*difference(found[Part.MOST_CORRUPTION], scoring.corruption(board))]
    return found
