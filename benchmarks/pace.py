"""How many days a game takes with plans and without, among `easy` players who look in three times a day."""

import argparse
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from math import sqrt
from random import Random
from statistics import fmean, stdev

from benchmarks.planning import filling
from games.computer import PLAYERS
from games.core import Answer, AnyGame, Match, Seat
from games.core.planner import Planner
from games.registry import GAMES

LOOK_INS_A_DAY = 3
SEATS = 4


@dataclass
class Record:
    days: float = 0
    answers: int = 0
    passes: int = 0
    """Answers that an absent player would have given: to pass, withdraw, refuse or sell."""
    planned: int = 0


def look_ins(seats: int, rng: Random) -> Iterator[tuple[float, Seat]]:
    for day in count():
        yield from sorted((day + rng.random(), seat) for seat in range(seats) for _ in range(LOOK_INS_A_DAY))


class SlowGame:
    def __init__(self, game: AnyGame, seed: int) -> None:
        self.match = Match.start(game, min(SEATS, game.seats[-1]), f"pace/{seed}")
        self.planner, self.record = Planner(), Record()
        self.calendar = look_ins(self.match.state.seats, Random(f"calendar/{seed}"))
        self.rng = Random(f"players/{seed}")

    def play(self, with_plans: bool) -> Record:
        while not self.match.outcome:
            self.record.days, seat = next(self.calendar)
            self.planner.withdraw(seat)
            # A player who is there answers again at once if the turn comes straight back.
            while seat in self.match.questions:
                self.give(seat, PLAYERS["easy"](self.match, seat, self.rng))
                while planned := self.planner.next_answer(self.match):
                    self.record.planned += 1
                    self.give(*planned)
            if with_plans:
                self.plan(seat)
        return self.record

    def give(self, seat: Seat, answer: Answer) -> None:
        self.record.answers += 1
        self.record.passes += answer == self.match.questions[seat].default
        self.match.answer(seat, answer)
        self.planner.hear(self.match.take_log())

    def plan(self, seat: Seat) -> None:
        match, mood = self.match, self.rng.getrandbits(32)
        for offer in self.planner.offered(match, seat):
            view = match.view(seat)
            while (question := offer.ask(view)) and (
                answer := filling(offer, question, view, mood)
            ) is not None:
                self.planner.make(match, offer, answer, self.record.answers)
                made = offer.resolve(view, answer)
                if made in (None, offer):
                    break
                offer = made


def measure(game: AnyGame, games: int) -> dict[str, float]:
    """Both ways of playing get the same deals and the same calendars."""
    without, with_ = ([SlowGame(game, seed).play(plans) for seed in range(games)] for plans in (False, True))
    figures = {
        f"{name}_{way}_plans": fmean(getattr(record, name) for record in records)
        for name in ("days", "answers", "passes")
        for way, records in (("without", without), ("with", with_))
    }
    ratio = figures["days_without_plans"] / figures["days_with_plans"]
    residues = [slow.days - ratio * quick.days for slow, quick in zip(without, with_, strict=True)]
    figures["planned_answers"] = fmean(record.planned for record in with_)
    figures["times_faster"] = ratio
    figures["times_faster_margin"] = 1.96 * stdev(residues) / sqrt(games) / figures["days_with_plans"]
    return {name: round(figure, 2) for name, figure in figures.items()}


_HEAD = """\
| Game | Days without plans | With | Times faster | Answers without | With | By plan | Passes without | With |
|---|---|---|---|---|---|---|---|---|"""
_ROW = (
    "| {title} | {days_without_plans:.1f} | {days_with_plans:.1f} "
    "| {times_faster:.2f} ± {times_faster_margin:.2f} "
    "| {answers_without_plans:.0f} | {answers_with_plans:.0f} | {planned_answers:.0f} "
    "| {passes_without_plans:.0f} | {passes_with_plans:.0f} |"
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.pace", description=__doc__)
    parser.add_argument("--games", type=int, default=60, help="for each game and way of playing")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    if arguments.games < 2:
        parser.error("--games must be at least 2")
    results = {game.id: measure(game, arguments.games) for game in GAMES.values()}
    if arguments.json:
        print(json.dumps(results, indent=2))
    else:
        print(_HEAD, *(_ROW.format(title=GAMES[each].title, **results[each]) for each in results), sep="\n")


if __name__ == "__main__":
    main()
