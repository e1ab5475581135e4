"""The games that a network learns from."""

from collections.abc import Mapping, Sequence
from random import Random
from typing import Any

import numpy as np

from games.computer import Player, shortlist
from games.computer.judging import Judge, evaluated
from games.computer.search import search
from games.computer.tree import look_ahead
from games.core import Answer, AnyGame, Match, Seat
from training.fitting import Record

_WHIM = 0.04
_SLIPS = 0.01
"""The share of answers given at random, so that the network also meets what good play avoids."""


def searcher(judge: Judge) -> Player:
    """`strong`, with this judge."""

    def player(match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
        if match.game.strategy and match.game.strategy.tree:
            return look_ahead(match, seat, judge, rng, whim=_WHIM)
        answers = shortlist(match, seat, rng)
        return answers[0] if len(answers) == 1 else search(match, seat, answers, rng, lambda: False, judge)

    return player


def by_playout(match: Match[Any, Any], seat: Seat, rng: Random) -> Answer:
    assert match.game.strategy and match.game.strategy.playout
    return match.game.strategy.playout(match.state, match.questions[seat], rng)


def play(
    game: AnyGame, players: Sequence[Player], options: Mapping[str, str], seed: str, with_opinions: bool
) -> Record:
    strategy = game.strategy
    assert strategy and strategy.learned
    match, rng = Match.start(game, len(players), seed, options), Random(seed)
    state, rows, opinions, clock = match.state, [], [], None
    while not state.outcome:
        # Playouts are judged only where the clock has just gone on.
        if strategy.learned.settled(state) and (strategy.tree or clock != strategy.clock(state)):
            clock = strategy.clock(state)
            rows.append(strategy.learned.features(state))
            if with_opinions:
                opinions.append(evaluated(strategy, state))
        seat, question = next(iter(match.questions.items()))
        slips = strategy.tree and rng.random() < _SLIPS
        match.answer(seat, question.random_answer(rng) if slips else players[seat](match, seat, rng))
        state.noted.clear()
    return Record(
        features=np.frombuffer(b"".join(rows), np.uint8).reshape(len(rows), state.seats, -1),
        result=np.array(evaluated(strategy, state), np.float32),
        opinions=np.array(opinions, np.float32) if with_opinions else None,
    )
