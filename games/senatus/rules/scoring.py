"""Score the Board, and the End of Game. Each category gives every player's points from the board alone."""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import add

from games.core import Outcome, Step
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import (
    LAWFUL,
    Box,
    Category,
    Faction,
    OptionalDeck,
    Phase,
    Tally,
    sole_least,
    sole_most,
)
from games.senatus.rules.legions import GoToWar
from games.senatus.state import Senatus

MOST_FAVOR, LEAST_FAVOR = 5, -4
MOST_CORRUPTION, POOL_CUBE = -5, -4
MOST_SEATS, ANY_SEAT = 15, 6
SCELERATUS_CONTROL, SCELERATUS_TAINT = 8, -5


def favor(board: Board) -> tuple[int, ...]:
    most, least = sole_most(board.cubes[Box.FAVOR]), sole_least(board.cubes[Box.FAVOR])
    return tuple(MOST_FAVOR * (seat == most) + LEAST_FAVOR * (seat == least) for seat in board.players)


def corruption(board: Board) -> tuple[int, ...]:
    most, least = sole_most(board.corruption), sole_least(board.corruption)
    return tuple(
        0 if seat == least else POOL_CUBE * board.corruption_pool(seat) + MOST_CORRUPTION * (seat == most)
        for seat in board.players
    )


def senate(board: Board) -> tuple[int, ...]:
    held = board.measures(Tally.SEATS)
    most = sole_most(held)
    return tuple(
        count + (MOST_SEATS if seat == most else ANY_SEAT) if count else 0 for seat, count in enumerate(held)
    )


def sceleratus(board: Board) -> tuple[int, ...]:
    controller = board.controller(Faction.SCELERATUS)
    return tuple(
        SCELERATUS_CONTROL if seat == controller else SCELERATUS_TAINT * (cubes > 0)
        for seat, cubes in enumerate(board.cubes[Faction.SCELERATUS])
    )


def lawful_faction(board: Board, faction: Faction) -> tuple[int, ...]:
    points = [0] * len(board.supply)
    if (controller := board.controller(faction)) is not None:
        points[controller] = board.tracks[faction]
    return tuple(points)


def support(board: Board) -> tuple[int, ...]:
    """A token is worth 1, 2 and 3 in the three Recesses, and is kept."""
    recess = board.recess
    return tuple([tokens * recess for tokens in board.support])


def _scores_before_the_war(board: Board) -> Iterator[events.Scored]:
    if not board.replaces_scoring(OptionalDeck.FAVOR):
        yield events.Scored(Category.FAVOR, favor(board))
    if not board.replaces_scoring(OptionalDeck.CORRUPTION):
        yield events.Scored(Category.CORRUPTION, corruption(board))
    yield events.Scored(Category.SENATE, senate(board))
    yield events.Scored(Category.SCELERATUS, sceleratus(board))
    for faction in LAWFUL:
        yield events.Scored(Category.FACTIONS, lawful_faction(board, faction), faction)
    yield events.Scored(Category.LEGIONS, tuple(board.cubes[Box.LEGIONS]))


def still_to_score(board: Board, at_war: bool) -> list[int]:
    """What Score the Board would add in this Recess or the next, but for the war, which is a gamble."""
    if board.recesses_scored == board.recess:
        return [0] * len(board.players)
    earlier = () if at_war else (scored.points for scored in _scores_before_the_war(board))
    return [*map(sum, zip(support(board), *earlier, strict=True))]


def _award(state: Senatus, scored: events.Scored) -> None:
    if any(scored.points):
        totals = state.board.points[scored.category]
        totals[:] = map(add, totals, scored.points)
        state.note(scored)


@dataclass(slots=True)
class ScoreTheBoard(Step[Senatus]):
    """The war can cost a Seat or a token. Nothing is scored again, and only Support is still to come."""

    def run(self, state: Senatus) -> None:
        state.note(events.ScoringBegan(state.board.recess))
        for scored in _scores_before_the_war(state.board):
            _award(state, scored)
        state.then(GoToWar(), ScoreSupport())


@dataclass(slots=True)
class ScoreSupport(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        board = state.board
        _award(state, events.Scored(Category.SUPPORT, support(board)))
        board.recesses_scored = board.recess
        state.note(events.ScoringEnded(tuple(board.measures(Tally.POINTS))))


def outcome(board: Board) -> Outcome:
    """The most points, then the least Corruption. If that is tied too, nobody wins."""
    ranked = Outcome.ranked([(board.victory_points(seat), -board.corruption[seat]) for seat in board.players])
    return ranked if len(ranked.winners) == 1 else Outcome((), ranked.places)


@dataclass(slots=True)
class EndOfGame(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        state.board.phase = Phase.OVER
        state.finish(outcome(state.board))
