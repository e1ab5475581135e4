"""The kinds of computer player, by name."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from random import Random
from typing import Any, TypeAlias

from games.computer.candidates import candidates
from games.computer.judging import judge_with
from games.computer.search import search
from games.computer.tree import look_ahead
from games.core import Answer, AnyGame, Match, Seat

Player: TypeAlias = Callable[[Match[Any, Any], Seat, Random], Answer]

_ASIDE_CHANCE = 0.02
_MEDIUM_THINKS = 0.6
"""The share of its decisions on which `medium` searches."""
_MEDIUM_EFFORT = 0.05
"""As a share of `strong`'s."""
_LEAST_EFFORT = 40
"""Enough to try the candidates in more than one world."""


def play_random(match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
    question = match.questions[seat]
    # An aside is on offer at every question. At even odds it would crowd out the game itself.
    if question.asides and rng.random() < _ASIDE_CHANCE:
        return rng.choice(question.asides)
    return question.random_answer(rng)


def play_easy(match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
    return match.game.easy(match.view(seat), match.questions[seat], rng)


def shortlist(match: Match[Any, Any], seat: Seat, rng: Random) -> list[Answer]:
    """The answers that `strong` would compare. With only one, the decision is obvious."""
    question = match.questions[seat]
    if match.game.strategy is None:
        return [play_easy(match, seat, rng)]
    if question.is_forced() and not question.asides:
        return [question.default]
    return candidates(match.redeal(seat, rng, counting=True), seat, rng)


def play_strong(
    match: Match[Any, Any], seat: Seat, rng: Random, time_is_up: Callable[[], bool] = lambda: False
) -> Answer:
    """Searches until the game's effort is spent or the time is up."""
    answers = shortlist(match, seat, rng)
    strategy = match.game.strategy
    if strategy is None or len(answers) == 1:
        return answers[0]
    if strategy.search:
        redealt = partial(match.redeal, seat, rng, counting=True)
        return strategy.search(strategy, redealt, seat, answers, rng, time_is_up)
    judge = judge_with(strategy) if strategy.learned else None
    if judge and strategy.tree:
        return answers[0] if time_is_up() else look_ahead(match, seat, judge, rng, time_is_up)
    return search(match, seat, answers, rng, time_is_up, judge)


def play_medium(
    match: Match[Any, Any], seat: Seat, rng: Random, time_is_up: Callable[[], bool] = lambda: False
) -> Answer:
    """Often a short search, with no network and no counting. Otherwise a rule of thumb."""
    if rng.random() >= _MEDIUM_THINKS:
        return play_easy(match, seat, rng)
    return play_strong(Match(_for_medium(match.game), match.copy().state), seat, rng, time_is_up)


@cache
def _for_medium(game: AnyGame) -> AnyGame:
    if game.strategy is None:
        return game
    effort = max(round(_MEDIUM_EFFORT * game.strategy.effort), _LEAST_EFFORT)
    return replace(game, strategy=replace(game.strategy, effort=effort, redeal=None, learned=None, tree=None))


SEARCHERS: dict[str, Callable[[Match[Any, Any], Seat, Random, Callable[[], bool]], Answer]] = {
    "medium": play_medium,
    "strong": play_strong,
}
"""The players that take their time, and can be told when it is up."""

PLAYERS: dict[str, Player] = {
    "random": play_random,
    "easy": play_easy,
    "medium": play_medium,
    "strong": play_strong,
}
