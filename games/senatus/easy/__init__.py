"""Rules of thumb: guess what each choice is worth in Victory Points, and take the best."""

from random import Random
from typing import Any

from games.core import Answer, OneOf, Question, SomeOf
from games.senatus.easy.choices import worth_of
from games.senatus.easy.judge import Judge
from games.senatus.view import View

_WHIM = 0.4
"""Up to this much is added to each guess, so that close calls go either way."""


def easy(view: View, question: Question, rng: Random) -> Answer:
    assert isinstance(question, OneOf | SomeOf)
    judge = Judge(view, question.seat)
    worth: dict[Any, float] = {
        option: worth_of(question.step, option, judge) + _WHIM * rng.random()
        for option in dict.fromkeys(question.options)
    }
    ranked = sorted(question.options, key=worth.__getitem__, reverse=True)
    if isinstance(question, OneOf):
        return ranked[0]
    gains = sum(worth[option] > _WHIM for option in ranked)
    return tuple(ranked[: max(question.least, min(question.most, gains))])
