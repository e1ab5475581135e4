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
    if aside := wise_aside(question, judge):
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


def wise_aside(question: Question, judge: Judge) -> RevealEarly | None:
    """Out-of-turn cards are never held back."""
    for aside in question.asides:
        if isinstance(aside, RevealEarly):
            agenda = judge.view.cards.agendas[aside.agenda]
            if (agenda.early or 0) > agenda.points * judge.ambitions.chance(aside.agenda):
                return aside
    return None
