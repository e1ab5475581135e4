"""Whole games between computer players."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

from games.computer.players import Player
from games.core import AnyGame, Match, Outcome


@dataclass(slots=True)
class Tally:
    wins: list[float]
    """For each listed player. A shared win is split."""
    wins_by_seat: list[float]
    games: int = 0
    moves: int = 0


def play_out(match: Match[Any, Any], players: Sequence[Player], rng: Random) -> tuple[Outcome, int]:
    """Play to the end, keeping no log; also says how many answers that took."""
    moves = 0
    state = match.state
    while state.outcome is None:
        seat = next(iter(match.questions))
        match.answer(seat, players[seat](match, seat, rng))
        state.noted.clear()
        moves += 1
    return state.outcome, moves


def simulate(
    game: AnyGame,
    players: Sequence[Player],
    games: int,
    seed: int,
    options: Mapping[str, str],
    cards: str | None = None,
) -> Iterator[Tally]:
    """Yield the running tally after each game. The players move on one seat with every game."""
    seats = len(players)
    tally = Tally([0.0] * seats, [0.0] * seats)
    for number in range(games):
        name = f"{seed}/{number}"
        entries = [(seat - number) % seats for seat in range(seats)]
        match = Match.start(game, seats, name, options, cards)
        outcome, moves = play_out(match, [players[entry] for entry in entries], Random(name))
        tally.games += 1
        tally.moves += moves
        for seat in outcome.winners:
            tally.wins[entries[seat]] += 1 / len(outcome.winners)
            tally.wins_by_seat[seat] += 1 / len(outcome.winners)
        yield tally
