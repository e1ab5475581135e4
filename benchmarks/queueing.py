"""How an `easy` player queues: by answering the questions that the queue puts, as if they were its turn.

It has no foresight. For a second choice it answers again with its first choice struck out.
"""

from dataclasses import replace
from random import Random
from typing import Any

from games.core import Match, OneOf, Seat
from games.core.planner import Planner
from games.core.queues import MOST_MOVES, Queue

CHOICES = {"senatus": 1, "senators": 1, "senator": 1, "duel": 3}
"""How long a list it leaves. In Senatus, a second choice made blind costs more than the time is worth."""


def queue_next_move(match: Match[Any, Any], planner: Planner, seat: Seat, since: int, rng: Random) -> None:
    queue, struck = Queue(seat), list[Any]()
    for place in range(CHOICES.get(match.game.id, MOST_MOVES)):
        if not (rehearsal := queue.rehearsal(match, place)):
            break
        move = []
        while question := rehearsal.question:
            if not move and isinstance(question, OneOf):
                if not (options := [each for each in question.options if each not in struck]):
                    break
                question = replace(question, options=options)
            answer = match.game.easy(rehearsal.world.view(seat), question, rng)
            struck += [answer] * (not move)
            move.append(rehearsal.give(answer))
        queue = replace(queue, moves=(*queue.moves, *[tuple(move)] * bool(move)), since=since)
    planner.keep(queue)
