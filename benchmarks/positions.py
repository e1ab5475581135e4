"""The tables and positions that are measured."""

from collections.abc import Iterator
from random import Random
from typing import Any

from games.computer import PLAYERS
from games.core import AnyGame, Match


def usual_seats(game: AnyGame) -> int:
    return min(4, game.seats[-1])


def every_option_on(game: AnyGame) -> dict[str, str]:
    return {option.key: option.values[-1] for option in game.options.offered()}


def positions(game: AnyGame, seats: int, seed: str, count: int) -> Iterator[Match[Any, Any]]:
    """Evenly spaced moments of one game between `easy` players, with every option on."""
    match, rng, moments = Match.start(game, seats, seed, every_option_on(game)), Random(seed), []
    while not match.outcome:
        seat = next(iter(match.questions))
        match.answer(seat, PLAYERS["easy"](match, seat, rng))
        moments.append(match.copy())
    return (moments[len(moments) * index // count] for index in range(count))
