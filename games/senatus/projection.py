"""The board as the Recess would score it if it came now, and nobody had any more to choose."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

from games.core import Decision, OneOf, Seat, Step
from games.core.chance import Chance
from games.core.copying import copy_of
from games.senatus.board import Board
from games.senatus.effects.base import Choose, Effect, Happen
from games.senatus.effects.compound import OnePlayer, Target
from games.senatus.effects.flags import CastAVote, ResolveTheVote
from games.senatus.effects.hands import PickDiscards
from games.senatus.pieces import FACTIONS, Faction, Phase, bounded_track
from games.senatus.rules.agendas import GiveUpAgenda
from games.senatus.rules.corruption import SurrenderCube
from games.senatus.rules.orator import ORATOR, NewOrator
from games.senatus.rules.reactions import ExpireAbilities, refresh_abilities
from games.senatus.rules.recess import RECESS, BuyAction
from games.senatus.rules.rounds import BeginTurn, EndTurn
from games.senatus.rules.vote import NextBill
from games.senatus.state import Secrets, Senatus
from games.senatus.triggers import Trigger

_ENOUGH_CUBES = 4

PartOfEffect = Choose | PickDiscards | GiveUpAgenda | SurrenderCube


@dataclass(frozen=True, slots=True)
class StillToCome:
    """Before the next scoring."""

    of_the_bill: tuple[Step[Senatus], ...]
    """What is left to happen of one that has just passed, its Rider included."""
    vote: bool
    orator: bool


def still_to_come(state: Senatus) -> StillToCome:
    kinds, in_a_round = {*map(type, state.steps)}, state.board.phase is Phase.ROUND
    vote = state.board.phase in (Phase.SET_UP, Phase.ROUND_ZERO, Phase.ROUND) or any(
        isinstance(step, Happen) and step.cause == RECESS and isinstance(step.effect, ResolveTheVote)
        for step in state.steps
    )
    of_the_bill = takewhile(lambda step: not isinstance(step, NextBill), reversed(state.steps))
    certain = (
        tuple(step for step in of_the_bill if not isinstance(step, Decision)) if NextBill in kinds else ()
    )
    return StillToCome(certain, vote and NextBill not in kinds, in_a_round or NewOrator in kinds)


def rest_of_move(state: Senatus) -> tuple[Effect, ...] | None:
    """The effects that wait behind the open choice, in the move that its seat is making. None if the choice
    is no part of the seat's own move."""
    asked = state.steps[-1] if state.steps else None
    if not isinstance(asked, PartOfEffect):
        return None
    behind = state.steps[-2::-1]
    turn = next((step for step in behind if isinstance(step, EndTurn | BeginTurn | BuyAction)), None)
    if turn != EndTurn(asked.seat):
        return None
    waiting = (
        step for step in takewhile(lambda step: step is not turn, behind) if isinstance(step, Happen | Choose)
    )
    return tuple(step.effect for step in waiting if step.seat == asked.seat)


def is_a_vote_apart(step: Step[Senatus], board: Board) -> bool:
    """Its figures leave out the rest of the card, unless it could take the cubes that the rest needs."""
    if not (isinstance(step, Choose) and isinstance(step.effect, CastAVote)):
        return False
    most = max((ballot.yes for ballot in step.effect.options(board, step.seat)), default=0)
    return board.supply[step.seat] - most >= _ENOUGH_CUBES


def board_at_scoring(
    board: Board, coming: StillToCome, picked: Seat | None = None, first: Sequence[Step[Senatus]] = ()
) -> Board:
    """The rules themselves are run, on a table with no face-down card, so nothing secret has a say.

    If a seat is `picked`, the Bill's choice of a player falls on it, and it gives its default answers."""
    state = _with_nothing_hidden(copy_of(board))
    state.then(*first, *coming.of_the_bill)
    if board.phase is Phase.ROUND and any(board.reminders):
        refresh_abilities(state)
        state.trigger(Trigger.RECESS_BEGINS, *state.turn_order())
    if coming.vote and has_a_bill_to_count(board):
        state.then(ExpireAbilities(), ResolveTheVote().step(board.orator, RECESS))
    if coming.orator:
        state.then(NewOrator())
    while state.scheduled or state.steps:
        state.steps += reversed(state.scheduled)
        state.scheduled.clear()
        if not isinstance(step := state.steps.pop(), Decision):
            step.run(state)
        elif isinstance(step, SurrenderCube) or (isinstance(step, Choose) and step.cause != ORATOR):
            _answer_if_certain(step, state, picked)
    return state.board


def _answer_if_certain(step: Choose | SurrenderCube, state: Senatus, picked: Seat | None) -> None:
    question = step.ask(state)
    if isinstance(step, Choose) and isinstance(step.effect, OnePlayer) and picked is not None:
        if isinstance(question, OneOf) and Target(picked) in question.options:
            step.resolve(state, Target(picked))
    elif question and (question.is_forced() or step.seat == picked):
        step.resolve(state, question.default)


def has_a_bill_to_count(board: Board) -> bool:
    """One that fails changes nothing, unless a lasting effect waits for that."""
    yes, no = board.votes()
    return yes > no or any(board.reminders)


def by_the_rider(faction: Faction, board: Board) -> int:
    """What the Bill would add to a track, as the votes stand."""
    yes, no = board.votes()
    is_passing = board.is_voting and yes > no and board.phase is not Phase.OVER
    if not (board.rider and is_passing and faction in board.tracks):
        return 0
    now = board.tracks[faction]
    return bounded_track(now + board.cards.riders[board.rider].tracks.get(faction, 0)) - now


def _with_nothing_hidden(board: Board) -> Senatus:
    return Senatus(
        seats=len(board.players),
        chance=Chance("projection"),
        board=board,
        secrets=[Secrets() for _ in board.players],
        faction_decks={faction: [] for faction in FACTIONS},
        senator_deck=[],
        bill_deck=[],
        rider_deck=[],
        agenda_deck=[],
        will_deck=[],
        two_part_decks={},
        is_trial=not any(board.reminders),  # Then nothing can answer a trigger.
    )
