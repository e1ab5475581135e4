"""How often one computer player wins at a table of another kind. With no flags, the whole table."""

import argparse
import json
from dataclasses import asdict, dataclass, replace
from math import sqrt
from random import Random
from time import process_time

from benchmarks.positions import usual_seats
from benchmarks.rivals import SPECIALISTS
from benchmarks.rivals.release import NoRelease, release_1
from games.computer import PLAYERS, Player
from games.computer.simulation import simulate
from games.core import AnyGame, BadOption
from games.registry import GAMES

RELEASE = "release-1"
PAIRINGS = [
    ("easy", "random"),
    ("medium", "easy"),
    ("strong", "random"),
    ("strong", "easy"),
    ("strong", "medium"),
    ("strong", RELEASE),
]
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
    seconds_a_seat: tuple[float, float] = (0, 0)
    """Of thought in a game: the counted player's, and each other's."""

    def row(self) -> str:
        low, high = self.interval
        cells = [GAMES[self.game].title, self.seats, f"`{self.player}`", f"`{self.against}`", self.games]
        cells += [f"{self.share:.1%}", f"{100 * low:.0f} to {high:.0%}"]
        cells += [f"{self.seconds_a_game:.2f}", f"{self.slowest_decision:.2f}"]
        cells += [" and ".join(f"{seconds:.2f}" for seconds in self.seconds_a_seat)]
        return f"| {' | '.join(map(str, cells))} |"


HEADING = (
    "| Game | Seats | One | Against | Games | Wins | 95% interval | CPU s a game | Slowest decision, s "
    "| CPU s a seat |\n|---|---|---|---|---|---|---|---|---|---|"
)


class Timed:
    def __init__(self, player: Player) -> None:
        self.player, self.slowest, self.seconds = player, 0.0, 0.0

    def __call__(self, match, seat, rng):
        started = process_time()
        answer = self.player(match, seat, rng)
        taken = process_time() - started
        self.slowest, self.seconds = max(self.slowest, taken), self.seconds + taken
        return answer


def wilson_interval(share: float, games: int) -> tuple[float, float]:
    weight = Z_95**2 / games
    middle = (share + weight / 2) / (1 + weight)
    reach = sqrt(weight * share * (1 - share) + weight**2 / 4) / (1 + weight)
    return max(middle - reach, 0), min(middle + reach, 1)


def player_named(game: AnyGame, name: str) -> Player:
    return PLAYERS.get(name) or SPECIALISTS[game.id][name]


def measure(
    game: AnyGame, player: str, against: str, games: int, seed: int, options: dict[str, str] | None = None
) -> Result:
    seats, timed, options = usual_seats(game), Timed(player_named(game, player)), options or {}
    started = process_time()
    if against == RELEASE:
        wins, theirs = against_release(game, timed, games, seed, options)
        seconds = process_time() - started + theirs
    else:
        others = Timed(player_named(game, against))
        *_, tally = simulate(game, [timed, *[others] * (seats - 1)], games, seed, options)
        wins, theirs, seconds = tally.wins[0], others.seconds, process_time() - started
    share, each = wins / games, (timed.seconds / games, theirs / games / (seats - 1))
    interval = wilson_interval(share, games)
    return Result(
        game.id, seats, player, against, games, share, interval, seconds / games, timed.slowest, each
    )


def against_release(
    game: AnyGame, player: Player, games: int, seed: int, options: dict[str, str]
) -> tuple[float, float]:
    """The player's wins and the release's CPU seconds. The player moves on a seat with each game."""
    wins, seats = 0.0, usual_seats(game)
    with release_1() as release:
        for number in range(games):
            name, own = f"{seed}/{number}", number % seats
            match, rng = release.start(game, seats, name, options), Random(name)
            while not match.outcome:
                seat = next(iter(match.questions))
                answer = (player if seat == own else release)(match, seat, rng)
                release.hear(match, seat, answer)
                match.answer(seat, answer)
                match.take_log()
            wins += match.outcome.share(own)
        return wins, release.seconds


def pairings(game: AnyGame, player: str | None, against: str | None) -> list[tuple[str, str]]:
    """The usual ones that fit, or else the one that was asked for. Empty if the game has no such player."""
    specialists = SPECIALISTS.get(game.id, {})
    usual = [*PAIRINGS, *((name, "strong") for name in specialists)]
    fitting = [pair for pair in usual if player in (None, pair[0]) and against in (None, pair[1])]
    if not {player, against} <= {None, RELEASE, *PLAYERS, *specialists}:
        return []
    return fitting or [(player or "strong", against or "easy")]


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"give 1 or more, not {text}")
    return int(text)


def option(text: str) -> tuple[str, str]:
    key, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f"give KEY=VALUE, not {text}")
    return key, value


def main() -> None:
    names = [*PLAYERS, *sorted({name for each in SPECIALISTS.values() for name in each})]
    parser = argparse.ArgumentParser(prog="python -m benchmarks.strength", description=__doc__)
    parser.add_argument("--game", choices=GAMES)
    parser.add_argument("--player", choices=names, help="the one whose wins are counted")
    parser.add_argument("--against", choices=[*names, RELEASE], help="who takes all the other seats")
    parser.add_argument("--games", type=positive, default=100, help="for each row")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--effort", type=positive, help="in place of the game's own; release 1 keeps its own")
    parser.add_argument("--option", type=option, action="append", default=[], metavar="KEY=VALUE")
    parser.add_argument("--json", action="store_true")
    given = parser.parse_args()

    rows, options = [], dict(given.option)
    for game in [GAMES[given.game]] if given.game else GAMES.values():
        if given.effort and game.strategy:
            game = replace(game, strategy=replace(game.strategy, effort=given.effort))
        rows += [(game, *pair) for pair in pairings(game, given.player, given.against)]
    if not rows:
        parser.error("those players do not both play this game")
    results = []
    try:
        for game, _, _ in rows:
            game.options.parse(options)
        if not given.json:
            print(HEADING)
        for row in rows:
            results.append(measure(*row, given.games, given.seed, options))
            if not given.json:
                print(results[-1].row(), flush=True)
    except (BadOption, NoRelease) as error:
        parser.error(str(error))
    if given.json:
        print(json.dumps([asdict(result) for result in results]))


if __name__ == "__main__":
    main()
