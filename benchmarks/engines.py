"""Each engine's speed on one core, beside OpenSpiel's pure-Python games. The method is in docs/figures.md."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from time import process_time

from benchmarks.positions import every_option_on, positions, usual_seats
from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.core import AnyGame
from games.registry import GAMES

YARDSTICK = "python_liars_poker"
PEERS = (YARDSTICK, "python_kuhn_poker", "python_tic_tac_toe", "python_block_dominoes")
SLICE_SECONDS = 0.1


@dataclass
class Runner:
    """Work that is timed a slice at a time. `counts` yields how much has been done so far."""

    counts: Iterator[int]
    done: int = 0
    seconds: float = 0.0

    def __post_init__(self) -> None:
        # The first game reads card files and the like.
        self.warm_up = next(self.counts)

    def run_slice(self) -> None:
        started = process_time()
        while (elapsed := process_time() - started) < SLICE_SECONDS:
            self.done = next(self.counts) - self.warm_up
        self.seconds += elapsed

    @property
    def rate(self) -> float:
        return self.done / self.seconds


def our_moves(game: AnyGame, options: dict[str, str]) -> Iterator[int]:
    for tally in simulate(game, [PLAYERS["random"]] * usual_seats(game), 10**9, 0, options):
        yield tally.moves


def peer_moves(game, count_chance: bool = False) -> Iterator[int]:
    """As in our games, a move is a player's decision. These games' chance outcomes are equally likely."""
    rng, moves = Random(0), 0
    while True:
        state = game.new_initial_state()
        while not state.is_terminal():
            if state.is_chance_node():
                state.apply_action(rng.choice(state.chance_outcomes())[0])
                moves += count_chance
            else:
                state.apply_action(rng.choice(state.legal_actions()))
                moves += 1
        yield moves


def redeals(game: AnyGame) -> Iterator[int]:
    matches, rng, done = list(positions(game, usual_seats(game), "engines", 20)), Random(0), 0
    while True:
        for match in matches:
            match.redeal(0, rng)
        done += len(matches)
        yield done


def load_peers(names: Sequence[str]) -> dict[str, Runner]:
    try:
        import open_spiel.python.games  # noqa: F401  Importing them registers them.
        import pyspiel
    except ImportError:
        sys.exit('This benchmark needs OpenSpiel. Run `make bench`, or `pip install -e ".[bench]"`.')
    peers = {f"`{name}`": Runner(peer_moves(pyspiel.load_game(name))) for name in names}
    dealing_too = Runner(peer_moves(pyspiel.load_game(YARDSTICK), count_chance=True))
    return peers | {f"`{YARDSTICK}`, if each digit dealt were a move": dealing_too}


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.engines", description=__doc__)
    parser.add_argument("--game", choices=GAMES, help=f"only this one, beside {YARDSTICK}")
    parser.add_argument("--seconds", type=float, default=2, help="of CPU time for each figure")
    given = parser.parse_args()

    games = [GAMES[given.game]] if given.game else list(GAMES.values())
    peers = load_peers([YARDSTICK] if given.game else PEERS)
    yardstick = next(iter(peers.values()))
    ours = [
        [Runner(our_moves(game, {})), Runner(our_moves(game, every_option_on(game))), Runner(redeals(game))]
        for game in games
    ]
    runners = [*peers.values(), *(runner for row in ours for runner in row)]
    # Taking turns spreads the machine's moods over all alike.
    for _ in range(max(1, round(given.seconds / SLICE_SECONDS))):
        for runner in runners:
            runner.run_slice()

    def speed(runner: Runner) -> str:
        return f"{round(runner.rate, -2):,.0f} | {runner.rate / yardstick.rate:.2f}"

    print("| Game | Moves a second | Ratio | With every option | Ratio | Copy and redeal, µs |")
    print("|---|---|---|---|---|---|")
    for game, (plain, fullest, redealing) in zip(games, ours, strict=True):
        print(f"| {game.title} | {speed(plain)} | {speed(fullest)} | {1e6 / redealing.rate:.0f} |")
    for name, peer in peers.items():
        print(f"| {name} | {speed(peer)} | | | |")


if __name__ == "__main__":
    main()
