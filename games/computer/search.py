"""The search: try each candidate in the same redealt worlds, drop the worse half, and repeat."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import ceil, inf, log2
from random import Random
from typing import Any

from games.computer.judging import Judge
from games.core import Answer, Match, Seat, Strategy

_LONGEST_PLAYOUT = 5000
"""Ends the playouts of a policy that goes round in circles."""


@dataclass(slots=True)
class _Candidate:
    answer: Answer
    whim: float
    total: float = 0.0


def search(
    match: Match[Any, Any],
    seat: Seat,
    answers: Sequence[Answer],
    rng: Random,
    time_is_up: Callable[[], bool],
    judge: Judge | None = None,
) -> Answer:
    """The best of several answers. Of equals, the first. A judge takes the place of `evaluate`."""
    strategy = match.game.strategy
    assert strategy
    variety = strategy.variety if match.questions[seat].step.simultaneous else 0
    # These whims make the winner a draw in proportion to prospects ** (1 / variety): the Gumbel-max trick.
    running = [_Candidate(answer, (rng.expovariate(1) or 1) ** -variety) for answer in answers]
    rounds = ceil(log2(len(running)))
    spent = 0
    for this_round in range(1, rounds + 1):
        while spent < strategy.effort * this_round / rounds:
            world, luck = match.redeal(seat, rng, counting=True), rng.getrandbits(32)
            horizon = inf if strategy.horizon is None else strategy.clock(world.state) + strategy.horizon
            ends = []
            for candidate in running:
                if time_is_up():
                    return _ranked(running)[0].answer
                trial = world.copy()
                trial.answer(seat, candidate.answer)
                spent += 1 + _play_on(trial, strategy, horizon, Random(luck))
                ends.append(trial.state)
            if judge:
                results = [prospects[seat] for prospects in judge(ends)]
            else:
                results = [strategy.evaluate(end, seat) for end in ends]
            for candidate, result in zip(running, results, strict=True):
                candidate.total += result
        running = _ranked(running)[: ceil(len(running) / 2)]
    return running[0].answer


def _play_on(trial: Match[Any, Any], strategy: Strategy[Any], horizon: float, rng: Random) -> int:
    """Play until the clock reaches the horizon, and say how many answers that took."""
    game, state, clock, playout = trial.game, trial.state, strategy.clock, strategy.playout
    for played in range(_LONGEST_PLAYOUT):
        # A half-made choice has changed nothing yet, so there is nothing to evaluate.
        if state.outcome or (clock(state) >= horizon and not state.trail):
            return played
        seat = next(iter(trial.questions))
        question = trial.questions[seat]
        answer = playout(state, question, rng) if playout else game.easy(trial.view(seat), question, rng)
        trial.answer(seat, answer)
    return _LONGEST_PLAYOUT


def _ranked(running: list[_Candidate]) -> list[_Candidate]:
    return sorted(running, key=lambda candidate: -candidate.total * candidate.whim)
