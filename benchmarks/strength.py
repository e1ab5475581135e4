"""How often one computer player wins at a table of another kind. With no flags, the whole table."""

import argparse
import json
from dataclasses import asdict, dataclass, replace
from math import sqrt
from time import process_time

from benchmarks.positions import usual_seats
from games.computer import PLAYERS, Player
from games.computer.simulation import simulate
from games.core import AnyGame
from games.registry import GAMES

PAIRINGS = [("easy", "random"), ("strong", "random"), ("strong", "easy")]
Z_95 = 1.96


@dataclass(frozen=True)
class Result:
    game: str
    seats: int
    player: str
    against: str
    games: int
    share: float
    interval: tuple[float, float]
    seconds_a_game: float
    slowest_decision: float

    def row(self) -> str:
        low, high = self.interval
        cells = [GAMES[self.game].title, self.seats, f"`{self.player}`", f"`{self.against}`", self.games]
        cells += [f"{self.share:.1%}", f"{100 * low:.0f} to {high:.0%}"]
        cells += [f"{self.seconds_a_game:.2f}", f"{self.slowest_decision:.2f}"]
        return f"| {' | '.join(map(str, cells))} |"


HEADING = (
    "| Game | Seats | One | Against | Games | Wins | 95% interval | CPU s a game | Slowest decision, s |\n"
    "|---|---|---|---|---|---|---|---|---|"
)


class Timed:
    def __init__(self, player: Player) -> None:
        self.player, self.slowest = player, 0.0

    def __call__(self, match, seat, rng):
        started = process_time()
        answer = self.player(match, seat, rng)
        self.slowest = max(self.slowest, process_time() - started)
        return answer


def wilson_interval(share: float, games: int) -> tuple[float, float]:
    weight = Z_95**2 / games
    middle = (share + weight / 2) / (1 + weight)
    reach = sqrt(weight * share * (1 - share) + weight**2 / 4) / (1 + weight)
    return max(middle - reach, 0), min(middle + reach, 1)


def measure(game: AnyGame, player: str, against: str, games: int, seed: int) -> Result:
    seats, timed, started = usual_seats(game), Timed(PLAYERS[player]), process_time()
    *_, tally = simulate(game, [timed, *[PLAYERS[against]] * (seats - 1)], games, seed, {})
    share, seconds = tally.wins[0] / games, (process_time() - started) / games
    interval = wilson_interval(share, games)
    return Result(game.id, seats, player, against, games, share, interval, seconds, timed.slowest)


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"give 1 or more, not {text}")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.strength", description=__doc__)
    parser.add_argument("--game", choices=GAMES)
    parser.add_argument("--player", choices=PLAYERS, help="the one whose wins are counted")
    parser.add_argument("--against", choices=PLAYERS, help="who takes all the other seats")
    parser.add_argument("--games", type=positive, default=100, help="for each row")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--effort", type=positive, help="in place of the game's own")
    parser.add_argument("--json", action="store_true")
    given = parser.parse_args()

    pairings = [
        (player, against)
        for player, against in PAIRINGS
        if given.player in (None, player) and given.against in (None, against)
    ] or [(given.player or "strong", given.against or "easy")]
    results = []
    if not given.json:
        print(HEADING)
    for game in [GAMES[given.game]] if given.game else GAMES.values():
        if given.effort and game.strategy:
            game = replace(game, strategy=replace(game.strategy, effort=given.effort))
        for player, against in pairings:
            results.append(measure(game, player, against, given.games, given.seed))
            if not given.json:
                print(results[-1].row(), flush=True)
    if given.json:
        print(json.dumps([asdict(result) for result in results]))


if __name__ == "__main__":
    main()
