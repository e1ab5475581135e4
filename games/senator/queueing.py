"""Queueing the next action in a debate."""

from games.core import Decision, Event, QueueRules, Seat, Step
from games.senator import events
from games.senator.rules.debate import TakeAction
from games.senator.state import Senator
from games.senator.view import View


def _next_move(state: Senator, seat: Seat) -> tuple[Step[Senator], ...]:
    """For a seat that has a rival's bid to beat, or none at all."""
    asked, player = state.steps[-1], state.players[seat]
    if not isinstance(asked, TakeAction) or player.withdrawn or player.bid == asked.top_bid > 0:
        return ()
    return (TakeAction(seat, asked.subject, asked.top_bid),)


def _ends_with(first: Decision[Senator], event: Event) -> bool:
    return isinstance(event, events.Assassinated | events.DebateWon | events.Withdrew) and (
        not isinstance(event, events.Withdrew) or event.seat == first.seat
    )


def _is_same(queued: Decision[Senator], asked: Decision[Senator]) -> bool:
    """Cards that beat a higher bid cost no more."""
    return isinstance(asked, TakeAction) if isinstance(queued, TakeAction) else queued == asked


QUEUE = QueueRules[Senator, View](next_move=_next_move, ends_with=_ends_with, is_same=_is_same)
