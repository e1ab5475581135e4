"""The kinds of computer player, by name."""

from collections.abc import Callable
from random import Random
from typing import Any, TypeAlias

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


PLAYERS: dict[str, Player] = {"random": play_random, "easy": play_easy}
