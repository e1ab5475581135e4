"""The time to draw and encode each picture, and its size, with the most seats and every option on."""

from statistics import median
from time import process_time

from benchmarks.positions import positions
from games.registry import GAMES

NAMES = ("Aurelia", "Marcus", "Flavia", "Quintus", "Sabina", "Titus")


def main() -> None:
    print("| Picture | First, ms | Median, ms | Slowest after, ms | Largest, KB |\n|---|---|---|---|---|")
    for game in GAMES.values():
        seats = game.seats[-1]
        drawings: dict[int, list[tuple[float, int]]] = {}
        for match in positions(game, seats, "pictures", 40):
            for index, picture in enumerate(game.presenter(match.view(None), NAMES[:seats]).pictures()):
                started = process_time()
                size = len(picture.draw())
                drawings.setdefault(index, []).append(((process_time() - started) * 1000, size))
        for index, drawn in drawings.items():
            first, *later = (milliseconds for milliseconds, _ in drawn)
            name = game.title + f" ({index + 1})" * (len(drawings) > 1)
            largest = max(size for _, size in drawn) / 1000
            print(f"| {name} | {first:.0f} | {median(later):.0f} | {max(later):.0f} | {largest:.0f} |")


if __name__ == "__main__":
    main()
