"""A course of training: play some games, fit, and again."""

from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from math import ceil
from random import Random

import numpy as np

from benchmarks.rivals import SPECIALISTS
from games.computer import Player
from games.computer.judging import judge_with
from games.computer.network import Array, Network
from games.core import AnyGame
from training.fitting import LAYERS, Fitter, Record
from training.playing import by_playout, play, searcher

_SPECIALISTS_SHARE = 0.2
_FIRST_PASSES = 6
_REPLAYS = 8
"""How often a game is fitted, on average."""
_FIRST_RATE, _LAST_RATE = 2e-3, 2e-4
_REVIEW_DECAY = 1.0
_REVIEW_ANCHOR = 0.1
"""Without this much of `evaluate` in its targets, a network learns a few thousand games' luck by heart."""


@dataclass(frozen=True, kw_only=True)
class Course:
    first_games: int
    """Played by the playout policy and specialists, before there is a network."""
    rounds: int
    games_a_round: int
    warm_up: int = 0
    """So many of the rounds go without a search, which makes their games five times as cheap."""
    memory: int
    """So many of the latest games are fitted."""
    trace: float
    """The λ of TD(λ)."""
    reviews: int = 0
    """If any, a new network is fitted at the end, in so many cautious passes over the remembered games."""
    layers: tuple[int, int] = LAYERS
    decay: float = 0.05
    """Of the weights, in proportion to the learning rate."""
    specialists: float = _SPECIALISTS_SHARE
    """Their share of the seats once there is a search."""
    searching: float = 1.0
    """The share of seats that search, of those that no specialist takes. The rest use the playout policy."""
    effort: int = 1
    seats: Sequence[int]
    options: Sequence[Mapping[str, str]] = ({},)
    """Each game draws one of these, and one of `seats`."""

    def scaled(self, factor: float) -> "Course":
        first_games, rounds, warm_up, memory = (
            ceil(factor * count) for count in (self.first_games, self.rounds, self.warm_up, self.memory)
        )
        return replace(self, first_games=first_games, rounds=rounds, warm_up=warm_up, memory=memory)


class Training:
    def __init__(self, game: AnyGame, course: Course, seed: int) -> None:
        assert game.strategy
        self._strategy = replace(game.strategy, effort=course.effort)
        self._game, self._course, self._seed = replace(game, strategy=self._strategy), course, seed
        self._rng = Random(seed)

    def run(self) -> Iterator[Network]:
        """Yields the network after the first games and after each round, and last the finished one."""
        course = self._course
        records = self._games(course.first_games, None, with_opinions=True)
        fitter = Fitter(records, self._seed, course.decay, course.layers)
        for _ in range(_FIRST_PASSES):
            fitter.fit(records, course.trace, _FIRST_RATE, anchor=1)
        yield fitter.network()
        memory = deque(records, course.memory)
        for number in range(course.rounds):
            guide = fitter.network() if number >= course.warm_up else None
            fresh = self._games(course.games_a_round, guide, with_opinions=course.reviews > 0)
            recalled = self._rng.choices(memory, k=(_REPLAYS - 1) * len(fresh))
            rate = _FIRST_RATE + (_LAST_RATE - _FIRST_RATE) * (number + 1) / course.rounds
            fitter.fit(fresh + recalled, course.trace, rate)
            memory += fresh
            yield fitter.network()
        yield self.review(records, [*memory]) if course.reviews else fitter.network()

    def review(self, first: Sequence[Record], records: Sequence[Record]) -> Network:
        course = self._course
        fitter = Fitter(first, self._seed, _REVIEW_DECAY, course.layers)
        for number in range(course.reviews):
            rate = _FIRST_RATE * (1 - number / course.reviews)
            fitter.fit(records, course.trace, rate, _REVIEW_ANCHOR if number else 1)
        return fitter.network()

    def errors(self, network: Network, games: int) -> tuple[float, float]:
        """In new games, the mean squared error in foretelling results: the network's, and `evaluate`'s."""
        records = self._games(games, network, with_opinions=True)
        learned = [_error(network.layers(each.features.astype(np.float32))[-1], each) for each in records]
        by_hand = [_error(each.opinions, each) for each in records if each.opinions is not None]
        return float(np.mean(learned)), float(np.mean(by_hand))

    def _games(self, count: int, network: Network | None, with_opinions: bool = False) -> list[Record]:
        rng, course = self._rng, self._course
        specialists = [*SPECIALISTS[self._game.id].values()]
        learner = searcher(judge_with(self._strategy, network)) if network else by_playout

        def anyone() -> Player:
            if rng.random() < (course.specialists if network else _SPECIALISTS_SHARE):
                return rng.choice(specialists)
            return learner if rng.random() < course.searching else by_playout

        records = []
        for _ in range(count):
            players = [anyone() for _ in range(rng.choice(course.seats))]
            # No benchmark's seed begins with a word.
            seed = f"training/{rng.getrandbits(64)}"
            records.append(play(self._game, players, rng.choice(course.options), seed, with_opinions))
        return records


def _error(opinions: Array, record: Record) -> float:
    return float(((opinions - record.result) ** 2).mean())
