"""Trying steps out on a copy of the game, to learn what they would do. No hidden card has a say in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from games.core import Answer, Decision, OneOf, Question, SomeOf, Step
from games.core.copying import copy_of

if TYPE_CHECKING:
    from games.senatus.state import Senatus

_MOST_STEPS = 200
"""In all branches together. An owner's card can branch far more widely than is worth following."""


def outcomes(state: Senatus, steps: Iterable[Step[Senatus]]) -> Iterator[Senatus]:
    """How things could stand after these steps, for each way of answering them. Nobody reacts to them."""
    return played_out(trial_of(state), steps)


def trial_of(state: Senatus) -> Senatus:
    trial = copy_of(state)
    trial.is_trial = True
    trial.steps, trial.scheduled, trial.noted, trial.openings = [], [], [], []
    trial.bill_deck, trial.senator_deck = [], []
    return trial


def played_out(trial: Senatus, steps: Iterable[Step[Senatus]]) -> Iterator[Senatus]:
    """As `outcomes`, but on the trial itself."""
    trial.then(*steps)
    return _played_out(trial, iter(range(1, _MOST_STEPS)))


def differs(before: Senatus, after: Senatus) -> bool:
    return before.board != after.board or _piles(before) != _piles(after)


def _piles(state: Senatus) -> list[tuple[int, ...]]:
    return [(len(own.hand), len(own.agendas), len(own.abandoned)) for own in state.secrets]


def _played_out(trial: Senatus, allowance: Iterator[int]) -> Iterator[Senatus]:
    while (trial.steps or trial.scheduled) and next(allowance, None):
        while trial.scheduled:
            trial.steps.append(trial.scheduled.pop())
        step, wills = trial.steps.pop(), len(trial.will_deck)
        if not isinstance(step, Decision):
            step.run(trial)
            if len(trial.will_deck) < wills:  # What the card says cannot be known beforehand.
                trial.scheduled.clear()
        elif question := step.ask(trial):
            for answer in _answers(question):
                branch = copy_of(trial)
                if part := step.resolve(branch, answer):
                    branch.then(part)
                yield from _played_out(branch, allowance)
            return
    yield trial


def _answers(question: Question) -> Sequence[Answer]:
    if isinstance(question, OneOf):
        return question.options
    assert isinstance(question, SomeOf)
    return [tuple(question.options[: question.most]), tuple(question.options[::-1][: question.least])]
