"""The time to draw and encode each picture, and its size, with the most seats and every option on."""

from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from random import Random
from statistics import median
from time import process_time
from typing import NamedTuple
from unittest.mock import patch

from benchmarks.positions import positions
from games.core import Picture
from games.drawing import sheet
from games.drawing.chart import standings_chart
from games.registry import GAMES

NAMES = ("Aurelia", "Marcus", "Flavia", "Quintus", "Sabina", "Titus")


class Cost(NamedTuple):
    milliseconds: float
    outside_compression: float
    """The most for which the GIL can have been held."""
    kilobytes: float


def cost_of(picture: Picture) -> Cost:
    compress, compressing = sheet.compress, []

    def timed(data: memoryview, level: int) -> bytes:
        started = process_time()
        packed = compress(data, level)
        compressing.append(process_time() - started)
        return packed

    with patch.object(sheet, "compress", timed):
        started = process_time()
        size = len(picture.draw())
        seconds = process_time() - started
    return Cost(seconds * 1000, (seconds - sum(compressing)) * 1000, size / 1000)


def row(name: str, costs: Iterable[Cost]) -> str:
    times, held, sizes = zip(*costs, strict=True)
    figures = f"{median(times[1:]):.1f} | {median(held[1:]):.1f} | {max(times[1:]):.0f} | {max(sizes):.0f}"
    return f"| {name} | {times[0]:.0f} | {figures} |"


def board_rows(game_id: str) -> list[str]:
    game = GAMES[game_id]
    seats = game.seats[-1]
    moments = [
        [cost_of(picture) for picture in game.presenter(match.view(None), NAMES[:seats]).pictures()]
        for match in positions(game, seats, "pictures", 40)
    ]
    pictures = list(zip(*moments, strict=True))
    return [row(game.title + f" ({n})" * (len(pictures) > 1), costs) for n, costs in enumerate(pictures, 1)]


def mixed_row() -> str:
    """Two tables of each game, taking turns at random, as on a busy bot."""
    pictures = [
        picture
        for game in GAMES.values()
        for seats, seed in ((game.seats[0], "few"), (game.seats[-1], "many"))
        for match in positions(game, seats, seed, 40)
        for picture in game.presenter(match.view(0), [f"{name} {seed}" for name in NAMES[:seats]]).pictures()
    ]
    Random(0).shuffle(pictures)
    return row("All games, shuffled", map(cost_of, pictures))


def chart(seed: int) -> Picture:
    rng, rows = Random(seed), [[0] * len(NAMES)]
    while len(rows) < 400:
        rows.append([score + rng.choice((-1, 0, 0, 0, 0, 2)) for score in rows[-1]])
    return standings_chart("Standings", "points", NAMES, rows)


def main() -> None:
    print("| Picture | First, ms | Median, ms | Of which under the GIL | Slowest after, ms | Largest, KB |")
    print("|---|---|---|---|---|---|")
    # A process for each game, so that no first picture finds the caches warm.
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        for rows in pool.map(board_rows, GAMES):
            print(*rows, sep="\n")
    print(mixed_row())
    print(row("Chart of the standings", (cost_of(chart(seed)) for seed in range(10))))


if __name__ == "__main__":
    main()
