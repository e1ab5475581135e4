"""The answers worth a search, with those that `easy` thinks best first."""

from itertools import chain, combinations, islice
from random import Random

from games.core import Answer, OneOf, Question, SomeOf
from games.senatus.easy import decide, wise_aside
from games.senatus.easy.choices import NOT_WORTH_WEIGHING, worth_of
from games.senatus.easy.judge import Judge
from games.senatus.rules.actions import (
    FREE_REMOVALS,
    Contact,
    PickOwnCubes,
    TakeAction,
)
from games.senatus.state import Senatus
from games.senatus.view import view

_EARLY_CONTACTS = 4
"""There are 27, all much alike to `easy`, and in a short search they would crowd out the cards."""
_MOST_HANDFULS = 24
_MOST_LOOKED_AT = 300


def candidates(state: Senatus, question: Question, rng: Random) -> list[Answer]:
    assert isinstance(question, OneOf | SomeOf)
    judge, step = Judge(view(state, question.seat), question.seat), question.step
    if aside := wise_aside(question, judge):
        return [aside]
    judge.is_second_action = isinstance(step, TakeAction) and step.second
    worth = {option: worth_of(step, option, judge) for option in question.options}
    ranked = sorted(question.options, key=worth.__getitem__, reverse=True)
    if isinstance(question, SomeOf):
        handfuls = (decide(judge, question, rng), *_handfuls(question, ranked))
        return [*dict.fromkeys(map(question.check, handfuls))][:_MOST_HANDFULS]
    ranked = [option for option in ranked if worth[option] != NOT_WORTH_WEIGHING]
    surplus = [option for option in ranked if isinstance(option, Contact)][_EARLY_CONTACTS:]
    if not surplus:
        return ranked
    late = {*surplus}
    return [option for option in ranked if option not in late] + surplus


def _handfuls(question: SomeOf, ranked: list[Answer]) -> list[tuple[Answer, ...]]:
    """First as many as possible of each kind, with the best others to make up the number. Then mixtures."""
    handfuls = []
    for kind in dict.fromkeys(ranked):
        first = sorted(ranked, key=lambda option: option != kind)
        handfuls.append(tuple(first[: max(question.least, min(question.most, ranked.count(kind)))]))
    most = min(question.most, FREE_REMOVALS + 1) if isinstance(question.step, PickOwnCubes) else question.most
    mixtures = chain.from_iterable(combinations(ranked, size) for size in range(question.least, most + 1))
    return [*dict.fromkeys([*handfuls, *islice(mixtures, _MOST_LOOKED_AT)])][: 2 * _MOST_HANDFULS]
