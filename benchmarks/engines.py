"""Each engine's speed on one core: random answers a second, and the time to copy and redeal a state."""

from random import Random
from time import process_time

from benchmarks.positions import every_option_on, positions
from games.computer import PLAYERS
from games.computer.simulation import simulate
from games.core import AnyGame
from games.registry import GAMES

SECONDS = 3


def moves_a_second(game: AnyGame, seats: int, options: dict[str, str]) -> float:
    started = process_time()
    for tally in simulate(game, [PLAYERS["random"]] * seats, 10**9, 0, options):
        if (elapsed := process_time() - started) > SECONDS:
            return tally.moves / elapsed
    raise AssertionError


def redeal_microseconds(game: AnyGame, seats: int) -> float:
    matches, rng = list(positions(game, seats, "engines", 20)) * 50, Random(0)
    started = process_time()
    for match in matches:
        match.redeal(0, rng)
    return (process_time() - started) / len(matches) * 1e6


def main() -> None:
    print(
        "| Game | Seats | Moves a second | With every option | Copy and redeal, µs |\n|---|---|---|---|---|"
    )
    for game in GAMES.values():
        seats = min(4, game.seats[-1])
        plain, fullest = (moves_a_second(game, seats, options) for options in ({}, every_option_on(game)))
        speeds = f"{round(plain, -2):,.0f} | {round(fullest, -2):,.0f}"
        print(f"| {game.title} | {seats} | {speeds} | {redeal_microseconds(game, seats):.0f} |", flush=True)


if __name__ == "__main__":
    main()
