"""How many days a game takes among `easy` players who look in three times a day, with plans and queued moves
and without, and what queueing costs a player in wins."""

import argparse
import json
from collections.abc import Container, Iterator
from dataclasses import dataclass
from itertools import count
from math import sqrt
from random import Random
from statistics import fmean, stdev

from benchmarks.planning import filling
from benchmarks.queueing import queue_next_move
from games.computer import PLAYERS
from games.core import Answer, AnyGame, Match, Seat
from games.core.planner import Planner
from games.core.queue_remarks import QueuedMoveLapsed, QueuedMovePlayed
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
    queued: int = 0
    """Moves played from the queue."""
    lapsed: int = 0


def look_ins(seats: int, rng: Random) -> Iterator[tuple[float, Seat]]:
    for day in count():
        yield from sorted((day + rng.random(), seat) for seat in range(seats) for _ in range(LOOK_INS_A_DAY))


class SlowGame:
    def __init__(self, game: AnyGame, seed: int) -> None:
        self.match = Match.start(game, min(SEATS, game.seats[-1]), f"pace/{seed}")
        self.planner, self.record = Planner(), Record()
        self.calendar = look_ins(self.match.state.seats, Random(f"calendar/{seed}"))
        self.rng = Random(f"players/{seed}")

    def play(self, with_plans: bool, queueing: Container[Seat] = ()) -> Record:
        while not self.match.outcome:
            self.record.days, seat = next(self.calendar)
            self.planner.withdraw(seat)
            # A player who is there answers again at once if the turn comes straight back.
            while seat in self.match.questions:
                self.give(seat, PLAYERS["easy"](self.match, seat, self.rng))
                while planned := self.planner.next_answer(self.match):
                    self.record.planned += 1
                    self.give(*planned)
                self.hear()
            if with_plans:
                self.plan(seat)
            if seat in queueing:
                queue_next_move(self.match, self.planner, seat, self.record.answers, self.rng)
        return self.record

    def give(self, seat: Seat, answer: Answer) -> None:
        self.record.answers += 1
        self.record.passes += answer == self.match.questions[seat].default
        self.match.answer(seat, answer)
        self.hear()

    def hear(self) -> None:
        entries = self.match.take_log()
        self.record.queued += sum(isinstance(event, QueuedMovePlayed) for event, _ in entries)
        self.record.lapsed += sum(isinstance(event, QueuedMoveLapsed) for event, _ in entries)
        self.planner.hear(entries)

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
    """All three ways of playing get the same deals and the same calendars."""
    without, with_, queueing = (
        [SlowGame(game, seed).play(plans, seats) for seed in range(games)]
        for plans, seats in ((False, ()), (True, ()), (True, range(SEATS)))
    )
    figures = {
        f"{name}_{way}": fmean(getattr(record, name) for record in records)
        for name in ("days", "answers", "passes")
        for way, records in (("without_plans", without), ("with_plans", with_), ("with_queue", queueing))
    }
    figures["planned_answers"] = fmean(record.planned for record in with_)
    figures["queued_moves"] = fmean(record.queued for record in queueing)
    figures["lapsed_moves"] = fmean(record.lapsed for record in queueing)
    for name, records in (("times_faster", with_), ("times_faster_with_queue", queueing)):
        figures[name], figures[f"{name}_margin"] = _times_faster(without, records)
    return {name: round(figure, 2) for name, figure in figures.items()}


def _times_faster(slow: list[Record], quick: list[Record]) -> tuple[float, float]:
    days = fmean(record.days for record in quick)
    ratio = fmean(record.days for record in slow) / days
    residues = [one.days - ratio * other.days for one, other in zip(slow, quick, strict=True)]
    return ratio, 1.96 * stdev(residues) / sqrt(len(slow)) / days


def wins_lost(game: AnyGame, games: int, first_seed: int = 0) -> dict[str, float]:
    """All make plans and one queues, from each seat in turn. If it did not, it would win its even share."""
    shares = []
    for seed in range(first_seed, first_seed + games):
        slow = SlowGame(game, seed)
        seats = slow.match.state.seats
        slow.play(True, {seed % seats})
        assert slow.match.outcome
        shares.append(100 * seats * slow.match.outcome.share(seed % seats))
    return {
        "percent_of_wins_lost": round(100 - fmean(shares), 1),
        "percent_of_wins_lost_margin": round(1.96 * stdev(shares) / sqrt(games), 1),
    }


_HEAD = """\
| Game | Days | With plans | And the queue | Times faster with plans | And the queue | Share of wins lost |
|---|---|---|---|---|---|---|"""
_ROW = (
    "| {title} | {days_without_plans:.1f} | {days_with_plans:.1f} | {days_with_queue:.1f} "
    "| {times_faster:.2f} ± {times_faster_margin:.2f} "
    "| {times_faster_with_queue:.2f} ± {times_faster_with_queue_margin:.2f} "
    "| {percent_of_wins_lost:.1f}% ± {percent_of_wins_lost_margin:.1f} |"
)
_CHECKS_HEAD = """\
| Game | Answers | Passes | Answers by plan | Queued moves played | Lapsed |
|---|---|---|---|---|---|"""
_CHECKS_ROW = (
    "| {title} | {answers_without_plans:.0f}, {answers_with_plans:.0f}, {answers_with_queue:.0f} "
    "| {passes_without_plans:.0f}, {passes_with_plans:.0f}, {passes_with_queue:.0f} "
    "| {planned_answers:.0f} | {queued_moves:.0f} | {lapsed_moves:.0f} |"
)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.pace", description=__doc__)
    parser.add_argument("--games", type=int, default=60, help="for each game and way of playing")
    parser.add_argument("--win-games", type=int, help="for the share of wins; by default as many as --games")
    parser.add_argument("--only", choices=GAMES, action="append", help="a game to measure; by default all")
    parser.add_argument("--json", action="store_true")
    arguments = parser.parse_args()
    win_games = arguments.games if arguments.win_games is None else arguments.win_games
    if min(arguments.games, win_games) < 2:
        parser.error("--games and --win-games must be at least 2")
    results = {
        each: measure(GAMES[each], arguments.games) | wins_lost(GAMES[each], win_games)
        for each in arguments.only or GAMES
    }
    if arguments.json:
        print(json.dumps(results, indent=2))
        return
    tables = [
        "\n".join([head, *(row.format(title=GAMES[each].title, **results[each]) for each in results)])
        for head, row in ((_HEAD, _ROW), (_CHECKS_HEAD, _CHECKS_ROW))
    ]
    print(*tables, sep="\n\n")


if __name__ == "__main__":
    main()
