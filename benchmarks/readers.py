"""Damaged and oversized card files and records: each must be read or refused within 10 seconds and 1 GB."""

import argparse
import sys
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from random import Random

from bot.records import BadRecord, Mismatch, read_record, replay
from bot.records.record import LARGEST as LARGEST_RECORD
from bot.text_files import LARGEST
from games.core import BadCards
from games.registry import GAMES
from games.senatus.cards import original_file, read_card_set
from games.senatus.cards.offers import check_offer

RECORD = Path(__file__).parents[1] / "tests" / "fixtures" / "format-1.record.json"
PIECES = [
    *"\n \t.[]{}\"'#=,-9a\\\u0301",
    *("a.", '"a".', "[[a]]\n", "[[will]]\n", "a=1\n", "{a=", '"""', "name = ", '"x",', "1,", "{},", "[],"),
    '{ do = "x" },',
]


def damaged(text: str, rng: Random, size: int) -> str:
    """Some piece repeated up to the size, in place of a few characters."""
    at, piece = rng.randrange(len(text)), rng.choice(PIECES)
    run = piece * max(1, (size - len(text.encode())) // len(piece.encode()))
    return text[:at] + run + text[at + rng.randrange(4) :]


def read_cards(text: str) -> None:
    with suppress(BadCards):
        check_offer(read_card_set(text))


def replay_record(text: str) -> None:
    with suppress(BadRecord, Mismatch):
        replay(read_record(text), GAMES)


def slowest(files: int) -> Iterator[tuple[str, float]]:
    for kind, text, size, read in (
        ("Card file", original_file(), LARGEST, read_cards),
        ("Record", RECORD.read_text(), LARGEST_RECORD, replay_record),
    ):
        rng, seconds = Random(kind), []
        for _ in range(files):
            file, started = damaged(text, rng, size), time.process_time()
            read(file)
            seconds.append(time.process_time() - started)
        yield kind, max(seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", type=int, default=100, help="of each kind")
    import resource  # Not on Windows, where the tests import this module too.

    resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
    results = dict(slowest(parser.parse_args().files))
    for kind, seconds in results.items():
        print(f"{kind}: slowest {seconds:.1f} s")
    sys.exit(max(results.values()) > 10)


if __name__ == "__main__":
    main()
