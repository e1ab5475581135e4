"""Senatus's course: games of `easy`, a fit, and then rounds of games by the search, each with a new fit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import ceil, inf
from pathlib import Path
from random import Random
from time import process_time
from typing import Any

from rich.progress import track

from benchmarks.rivals import SPECIALISTS
from games.computer import PLAYERS, Player
from games.core import Answer, AnyGame, Match, Seat
from games.senatus import GAME
from games.senatus.cards import built_in_file, original_file
from games.senatus.strong import STRATEGY
from games.senatus.strong.evaluation import Evaluation
from games.senatus.strong.weights import Weights
from training.senatus.fitting import Equations, lesson_of
from training.senatus.records import Record, Setting, play
from training.senatus.trends import fit_trends

_SEATS = (3, 4, 4, 4, 4, 5, 6)
_OPTIONS = (*[dict[str, str]()] * 7, {"legions": "true", "decks": "both"})
_SPECIALISTS_SHARE = 0.08
_SLIPS = 0.01
"""The share of answers given at random, so that the fit also meets what good play avoids."""
_EFFORT = 9
_VARIETY = 0.08
_GAMES_FOR_TRENDS = 200
_TRACK_FLOOR = 0.5
"""Left free, the weights of tracks would sometimes have a player lower that of their own Faction."""


@dataclass(frozen=True)
class Round:
    games: int
    searches: bool = True
    """Otherwise `easy` plays, which is ten times as quick."""
    memory: float = 1
    """What the earlier rounds' games still count for."""


COURSE = (Round(1000, searches=False), Round(300, memory=0.6), Round(300, memory=0.9))


def write_weights(output: Path, seed: int, length: float) -> None:
    *_, weights = track(train(seed, length), f"Training for {GAME.title}", total=len(COURSE))
    output.write_text(weights.text(), encoding="utf-8")
    games = sum(ceil(length * each.games) for each in COURSE)
    print(f"Wrote {output} after {games:,} games and {process_time():.0f} s of CPU.")


def train(seed: int, length: float = 1) -> Iterator[Weights]:
    """Yields the weights after each round, as their file holds them."""
    rng, game, equations = Random(seed), GAME, None
    names, fitted = dict[str, int](), list[str]()
    for each in COURSE:
        player = PLAYERS["strong" if each.searches else "easy"]
        records = [_game(game, player, rng) for _ in range(ceil(length * each.games))]
        trends = fit_trends(records[:_GAMES_FOR_TRENDS])
        lessons = [lesson_of(record, trends, names) for record in records]
        # A feature that the first round never met is too rare to fit.
        fitted = fitted or [*names]
        equations = equations or Equations(len(fitted))
        equations.fade(each.memory)
        for lesson in lessons:
            equations.add(lesson)
        solution = equations.solve([_TRACK_FLOOR if name.startswith("track_") else -inf for name in fitted])
        features = dict(zip(fitted, solution.tolist(), strict=True))
        yield (weights := Weights.read(Weights(trends, features).text()))
        strategy = replace(STRATEGY, evaluate=Evaluation(weights), effort=_EFFORT, variety=_VARIETY)
        game = replace(GAME, strategy=strategy)


def _game(game: AnyGame, player: Player, rng: Random) -> Record:
    def fallible(match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
        return PLAYERS["random"](match, seat, rng) if rng.random() < _SLIPS else player(match, seat, rng)

    # No benchmark's seed begins with this word.
    seed, cards = f"training/{rng.getrandbits(64)}", rng.choice((built_in_file, original_file))()
    setting = Setting(seed, rng.choice(_SEATS), rng.choice(_OPTIONS), cards)
    specialists = [*SPECIALISTS[GAME.id].values()]
    players = [
        rng.choice(specialists) if rng.random() < _SPECIALISTS_SHARE else fallible
        for _ in range(setting.seats)
    ]
    return play(game, setting, players)
