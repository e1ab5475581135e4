"""The answers that a search compares."""

from random import Random
from typing import Any

from games.core import Answer, Match, Number, OneOf, Question, Seat

_SPREAD = 8


def candidates(world: Match[Any, Any], seat: Seat, rng: Random) -> list[Answer]:
    """All different, and the likeliest first."""
    game, question = world.game, world.questions[seat]
    if game.strategy and game.strategy.candidates:
        return list(dict.fromkeys(game.strategy.candidates(world.state, question, rng)))
    hunch = game.easy(world.view(seat), question, rng)
    # An aside leaves the question open, so it is no alternative to an answer.
    if hunch in question.asides:
        return [hunch]
    return list(dict.fromkeys([question.check(hunch), *_spread(question, rng)]))


def _spread(question: Question, rng: Random) -> list[Answer]:
    if isinstance(question, OneOf):
        return list(question.options)
    if isinstance(question, Number) and question.high - question.low < _SPREAD:
        return [*[None] * question.optional, *range(question.low, question.high + 1)]
    samples = [question.random_answer(rng) for _ in range(_SPREAD)]
    return [question.check(answer) for answer in (question.default, *samples)]
