"""Whether an answer would be beyond recall, so that a player can be asked before a slip counts."""

from collections.abc import Collection
from random import Random
from typing import Any

from games.core.history import History
from games.core.match import Match
from games.core.questions import Answer
from games.core.steps import Seat


def is_final(match: Match[Any, Any], seat: Seat, answer: Answer, computers: Collection[Seat] = ()) -> bool:
    """Whether the seat could neither go back on this answer nor undo it. `computers` reply at once.

    It is tried on a redealt copy, so the result tells the seat nothing that it could not know.
    """
    world, history = match.redeal(seat, Random(0)), History()
    history.play(world, seat, answer, 0)
    following, given = world.questions.get(seat), history.latest(seat)
    if following and following.can_go_back:
        return False
    if given is None:
        return True
    replies = [each in computers for each in world.questions if each != seat]
    # A sealed answer can be changed until the last is in. An open one stands once anyone has replied.
    return all(replies) if given.sealed else any(replies)
