"""Plays a game against itself and its specialists, fits its network, and writes the weights."""

import argparse
from pathlib import Path
from time import process_time

from rich.progress import track

from games.senatus.strong.weights import FILE as SENATUS_WEIGHTS
from training import duel_weights
from training.course import Training
from training.courses import COURSES, TRAINED
from training.senatus.course import write_weights

_TEST_GAMES = 400


def above_zero(text: str) -> float:
    if not 0 < float(text) < float("inf"):
        raise argparse.ArgumentTypeError(f"give a number above 0, not {text}")
    return float(text)


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(prog="python -m training", description=__doc__)
    parser.add_argument("game", choices=["senatus", *COURSES])
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--length", type=above_zero, default=1, help="as a multiple of the usual course")
    parser.add_argument(
        "--output", type=Path, help="in place of the game's own file; Duel then fits only its network"
    )
    given = parser.parse_args(arguments)

    def writable(usual: object) -> Path:
        output: Path = given.output or Path(str(usual))
        if output.is_dir() or not output.parent.is_dir():
            parser.error(f"{output} is not a file in a folder that exists")
        return output

    if given.game == "senatus":
        write_weights(writable(SENATUS_WEIGHTS), abs(given.seed), given.length)
        return
    game, course = TRAINED[given.game], COURSES[given.game].scaled(given.length)
    assert game.strategy and game.strategy.learned
    output = writable(game.strategy.learned.weights)
    if given.game == "duel" and not given.output:
        print(f"Wrote {duel_weights.remake(abs(given.seed), given.length)}.")
    training = Training(game, course, abs(given.seed))
    *_, network = track(training.run(), f"Training for {game.title}", total=course.rounds + 2)
    network.save(output)
    games = course.first_games + course.rounds * course.games_a_round
    print(f"Wrote {output} after {games:,} games and {process_time():.0f} s of CPU.")
    tests = max(round(_TEST_GAMES * min(given.length, 1)), 1)
    learned, by_hand = training.errors(network, tests)
    print(f"Squared error in {tests} new games: {learned:.4f}, against {by_hand:.4f} for `evaluate`.")


if __name__ == "__main__":
    main()
