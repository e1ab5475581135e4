"""Rules of thumb: guess what each choice is worth in Victory Points, and take the best."""

from random import Random
from typing import Any

from games.core import Answer, OneOf, Question, SomeOf
from games.senatus.easy.choices import NOT_WORTH_WEIGHING, worth_of
from games.senatus.easy.effects import best_taking
from games.senatus.easy.judge import Judge
from games.senatus.effects import Choose
from games.senatus.effects.influence import TakeCubes
from games.senatus.rules.actions import FREE_REMOVALS, PickOwnCubes, TakeAction
from games.senatus.rules.asides import RevealEarly
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.view import View


def easy(view: View, question: Question, rng: Random) -> Answer:
    return decide(Judge(view, question.seat), question, rng)


def decide(judge: Judge, question: Question, rng: Random) -> Answer:
    assert isinstance(question, OneOf | SomeOf)
    step = question.step
    for aside in question.asides:
        if _is_wise(aside, judge):
            return aside
    judge.is_second_action = isinstance(step, TakeAction) and step.second
    whim = judge.hunches.opening_whim if isinstance(step, PlaceStartingCube) else judge.hunches.whim
    worth: dict[Any, float] = {
        option: guess + whim * rng.random()
        for option in dict.fromkeys(question.options)
        if (guess := worth_of(step, option, judge)) != NOT_WORTH_WEIGHING
    }
    if isinstance(question, OneOf):
        return max(worth, key=worth.__getitem__)
    ranked = sorted(question.options, key=worth.__getitem__, reverse=True)
    if isinstance(step, Choose) and isinstance(step.effect, TakeCubes):
        picked = best_taking(step.effect, step.seat, judge)[1]
        for move in picked:
            ranked.remove(move)
        return (*picked, *ranked[: max(0, question.least - len(picked))])
    return tuple(ranked[: FREE_REMOVALS if isinstance(step, PickOwnCubes) else question.least])


def _is_wise(aside: object, judge: Judge) -> bool:
    """Out-of-turn cards are never held back."""
    match aside:
        case RevealEarly(name):
            agenda = judge.view.cards.agendas[name]
            return (agenda.early or 0) > agenda.points * judge.ambitions.chance(name)
    return False
