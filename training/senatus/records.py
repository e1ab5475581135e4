"""What a game teaches: its positions, as the search meets them between turns."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

from games.computer import Player
from games.core import Answer, AnyGame, Match, Seat
from games.senatus import GAME
from games.senatus.state import Senatus
from games.senatus.strong.moments import clock


@dataclass(frozen=True, slots=True)
class Setting:
    seed: str
    seats: int
    options: Mapping[str, str]
    cards: str

    def start(self, game: AnyGame = GAME) -> Match[Any, Any]:
        return Match.start(game, self.seats, self.seed, self.options, self.cards)


@dataclass(frozen=True, slots=True)
class Record:
    """Only the answers are kept, since playing them again is quick and positions are large."""

    setting: Setting
    answers: Sequence[tuple[Seat, Answer]]

    def positions(self) -> Iterator[Senatus]:
        """One state, as it stands whenever the clock has gone on. Last, the finished game."""
        match, time = self.setting.start(), 0
        for seat, answer in self.answers:
            match.answer(seat, answer)
            state = match.state
            if state.outcome or (not state.trail and clock(state) > time):
                time = clock(state)
                yield state
                state.noted.clear()


def play(game: AnyGame, setting: Setting, players: Sequence[Player]) -> Record:
    match, rng, answers = setting.start(game), Random(setting.seed), []
    while not match.outcome:
        seat = next(iter(match.questions))
        answers.append((seat, players[seat](match, seat, rng)))
        match.answer(*answers[-1])
        match.state.noted.clear()
    return Record(setting, answers)
