"""Information-set Monte Carlo tree search, to compare with `search`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import log, sqrt
from random import Random
from typing import Any

from games.computer.candidates import candidates
from games.computer.search import horizon_of, play_on
from games.core import Answer, Match, Seat

EXPLORATION = 0.3


@dataclass(slots=True)
class _Node:
    seat: Seat
    visits: int = 0
    offered: int = 1
    total: float = 0.0
    children: dict[tuple[Seat, Answer], "_Node"] = field(default_factory=dict)

    def promise(self) -> float:
        return self.total / self.visits + EXPLORATION * sqrt(log(self.offered) / self.visits)


def tree_search(
    match: Match[Any, Any],
    seat: Seat,
    answers: Sequence[Answer],
    rng: Random,
    time_is_up: Callable[[], bool],
) -> Answer:
    strategy = match.game.strategy
    assert strategy
    root, spent = _Node(seat), 0
    while spent < strategy.effort and not time_is_up():
        world = match.redeal(seat, rng)
        horizon = horizon_of(world, strategy)
        path, mover, offered = [root], seat, answers
        while True:
            sealed = len(world.questions) > 1
            answer, node = _descend(path[-1], mover, offered)
            path.append(node)
            world.answer(mover, answer)
            # Below a sealed answer, the tree would let the rivals reply to it.
            if sealed or not node.visits or world.outcome or strategy.clock(world.state) >= horizon:
                break
            mover = next(iter(world.questions))
            offered = candidates(world, mover, rng)
        spent += len(path) - 1 + play_on(world, strategy, horizon, rng)
        results = {mover: strategy.evaluate(world.state, mover) for mover in {node.seat for node in path}}
        for node in path:
            node.visits += 1
            node.total += results[node.seat]
    tried = {answer: (node.visits, node.total) for (_, answer), node in root.children.items()}
    return max(answers, key=lambda answer: tried.get(answer, (0, 0.0)))


def _descend(parent: _Node, seat: Seat, answers: Sequence[Answer]) -> tuple[Answer, _Node]:
    children = parent.children
    for answer in answers:
        if (seat, answer) not in children:
            return answer, children.setdefault((seat, answer), _Node(seat))
        children[seat, answer].offered += 1
    best = max(answers, key=lambda answer: children[seat, answer].promise())
    return best, children[seat, best]
