"""The kinds of computer player, by name."""

from collections.abc import Callable
from random import Random
from typing import Any, TypeAlias

from games.computer.candidates import candidates
from games.computer.search import search
from games.core import Answer, Match, Seat

Player: TypeAlias = Callable[[Match[Any, Any], Seat, Random], Answer]

_ASIDE_CHANCE = 0.02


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
    return candidates(match.redeal(seat, rng), seat, rng)


def play_strong(
    match: Match[Any, Any], seat: Seat, rng: Random, time_is_up: Callable[[], bool] = lambda: False
) -> Answer:
    """Searches until the game's effort is spent or the time is up."""
    answers = shortlist(match, seat, rng)
    return answers[0] if len(answers) == 1 else search(match, seat, answers, rng, time_is_up)


PLAYERS: dict[str, Player] = {"random": play_random, "easy": play_easy, "strong": play_strong}
