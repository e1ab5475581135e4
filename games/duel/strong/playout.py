"""Quick answers: each choice gets a merit in points, with no looking ahead."""

from collections.abc import Callable
from random import Random
from typing import Any, TypeAlias

from games.core import Answer, OneOf, Question
from games.duel.cards import Perk
from games.duel.easy import easy
from games.duel.rules.agora import conspiring, senate, senators
from games.duel.rules.base import ages, draft, science, turn
from games.duel.rules.base.prices import discard_value
from games.duel.rules.pantheon import activating
from games.duel.state import Duel
from games.duel.strong.appraisal import WIN, Appraisal
from games.duel.view import view

Merit: TypeAlias = Callable[[Appraisal, Any], float]

_MOST_CANDIDATES = 8
_WASTE = 0.8
"""Counts against discarding."""
_PATIENCE_BY_AGE = (6.5, 4.5, 2.5)
"""Counts against building a Wonder, which can wait for a later turn as a card cannot."""
_CONSPIRING, _PREPARING = 3.5, 3.3
_NEW_CUBE = 1.7
"""How much a cube's own weight counts for placing one rather than moving one."""
_GOD_BONUS = 1.4
"""Calling on a god takes no card, so it also hands the opponent a turn that they may not want."""


def clock(state: Duel) -> int:
    """Goes on with each card that leaves a structure, once the turn that took it is over."""
    to_come = len(state.structure.cards) + sum(map(len, state.decks))
    return -to_come - (not state.steps or type(state.steps[-1]) is not turn.Turn)


def playout(state: Duel, question: Question, rng: Random) -> Answer:
    assert isinstance(question, OneOf)
    merit = _MERIT_BY_STEP.get(type(question.step))
    if merit is None:
        return easy(view(state, question.seat), question, rng)
    appraisal = Appraisal(state, question.seat)
    return max(question.options, key=lambda choice: merit(appraisal, choice) + rng.random())


def candidates(state: Duel, question: Question, rng: Random) -> list[Answer]:
    ranked, merit = moves(state, question, rng), _MERIT_BY_STEP.get(type(question.step))
    if merit is None:
        return ranked
    wins_outright = merit(Appraisal(state, question.seat), ranked[0]) > 0.9 * WIN
    return ranked[: 1 if wins_outright else _MOST_CANDIDATES]


def moves(state: Duel, question: Question, rng: Random) -> list[Answer]:
    assert isinstance(question, OneOf)
    merit = _MERIT_BY_STEP.get(type(question.step))
    if merit is None:
        return [*dict.fromkeys([playout(state, question, rng), *question.options])]
    appraisal = Appraisal(state, question.seat)
    return sorted(question.options, key=lambda choice: -merit(appraisal, choice))


def _build(appraisal: Appraisal, move: turn.Build) -> float:
    return appraisal.profit(move.card, appraisal.seat) + appraisal.denial(move.card)


def _discard(appraisal: Appraisal, move: turn.Discard) -> float:
    coins = discard_value(appraisal.state.cities[appraisal.seat].tally)
    return appraisal.coins(coins, appraisal.seat) + appraisal.denial(move.card) - _WASTE


def _build_wonder(appraisal: Appraisal, move: turn.BuildWonder) -> float:
    patience = _PATIENCE_BY_AGE[appraisal.state.age - 1]
    return appraisal.profit(move.wonder, appraisal.seat) + appraisal.best_denial() - patience


def _prepare(appraisal: Appraisal, move: conspiring.Prepare) -> float:
    return _PREPARING + appraisal.best_denial()


def _trigger(appraisal: Appraisal, move: conspiring.Trigger) -> float:
    """It uses up no turn, so it comes before any ordinary move. In Age I there is too little to take."""
    return WIN / 2 if appraisal.state.age > 1 else -WIN


def _activate(appraisal: Appraisal, move: activating.Activate) -> float:
    state, seat = appraisal.state, appraisal.seat
    tally = state.cities[seat].tally
    price = activating.god_price(move.god, state.pantheon.space_of(move.god), seat, tally)
    to_pay = max(price - tally[Perk.OFFERING_VALUE], 0)
    return _GOD_BONUS * appraisal.gain(move.god, seat) + appraisal.coins(-to_pay, seat)


def _place(appraisal: Appraisal, move: senate.Place) -> float:
    return appraisal.sway((move.chamber, 1)) + _NEW_CUBE * appraisal.weights["cubes"][1]


_MERIT_BY_MOVE: dict[type, Merit] = {
    turn.Build: _build,
    turn.Discard: _discard,
    turn.BuildWonder: _build_wonder,
    conspiring.Prepare: _prepare,
    conspiring.Trigger: _trigger,
    activating.Activate: _activate,
    senators.Conspire: lambda appraisal, move: _CONSPIRING,
    senate.Place: _place,
    senate.Remove: lambda appraisal, move: appraisal.sway((move.chamber, 1)),
    senate.Shift: lambda appraisal, move: appraisal.sway((move.origin, -1), (move.target, 1)),
}


def merit_of(appraisal: Appraisal, move: object) -> float:
    return 0 if move is None else _MERIT_BY_MOVE[type(move)](appraisal, move)


def _token(appraisal: Appraisal, token: str) -> float:
    return appraisal.gain(token, appraisal.seat)


_MERIT_BY_STEP: dict[type, Merit] = {
    turn.Turn: merit_of,
    senators.SenateAction: merit_of,
    senators.ConspiratorAction: merit_of,
    senate.PlaceCube: merit_of,
    senate.MoveCube: merit_of,
    senate.RemoveCube: merit_of,
    turn.ChooseFoundation: Appraisal.denial,
    conspiring.ChoosePreparation: Appraisal.denial,
    science.ChooseProgress: _token,
    science.ChooseBoxedProgress: _token,
    draft.DraftWonder: lambda appraisal, wonder: appraisal.weights[wonder][1],
    conspiring.KeepConspiracy: lambda appraisal, keep: appraisal.weights[keep.conspiracy][1],
    ages.ChooseStarter: lambda appraisal, starter: starter == appraisal.seat,
}
"""The common decisions. The rest are left to `easy`, which is slower because it needs a view."""
