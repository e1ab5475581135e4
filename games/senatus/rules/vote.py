"""Bills, Riders and the vote."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from games.core import Step
from games.senatus import events
from games.senatus.effects.base import steps_of
from games.senatus.pieces import VOTE_POOLS
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
    from games.senatus.state import Senatus


def resolve_the_vote(state: Senatus) -> None:
    """A tie fails. The Orator makes the Bill's choices, whoever called the vote."""
    board = state.board
    if board.bill is None or not board.is_voting:
        return
    yes, no = board.votes()
    state.note(events.VoteResolved(board.bill, yes, no))
    if yes > no:
        board.bill_has_passed = True
        board.bills_passed += 1
        state.then(*steps_of(state.cards.bills[board.bill].effects, board.orator, board.bill), ApplyRider())
    state.then(NextBill())
    state.trigger(Trigger.BILL_PASSES if yes > no else Trigger.BILL_FAILS, *state.turn_order())


@dataclass(slots=True)
class ApplyRider(Step["Senatus"]):
    def run(self, state: Senatus) -> None:
        if state.board.rider:
            state.note(events.RiderApplied(state.board.rider))
            state.adjust_tracks(state.cards.riders[state.board.rider].tracks)


@dataclass(slots=True)
class NextBill(Step["Senatus"]):
    """The votes go home, and a new Bill and Rider are read out."""

    def run(self, state: Senatus) -> None:
        board = state.board
        for pool in VOTE_POOLS:
            for seat in board.players:
                board.supply[seat] += board.cubes[pool][seat]
                board.cubes[pool][seat] = 0
        board.bill_has_passed = False
        board.gone += [card for card in (board.bill, board.rider) if card]
        board.bill = state.bill_deck.pop() if state.bill_deck else None
        board.rider = state.rider_deck.pop() if board.bill and state.rider_deck else None
        if board.bill:
            state.note(events.BillProposed(board.bill, board.rider))
