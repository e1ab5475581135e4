"""Play Senatus between computers at 4 and 6 seats, and print each balance target with its figures."""

import json
import os
from argparse import ArgumentParser, Namespace
from concurrent.futures import Executor, ProcessPoolExecutor
from dataclasses import asdict
from functools import partial
from pathlib import Path

from benchmarks.balance.records import Record, play
from benchmarks.balance.specialists import SPECIALISTS
from benchmarks.balance.targets import Check, Figure, checks, liveliness
from games.computer import PLAYERS, Player
from games.core import BadOption
from games.senatus import GAME
from games.senatus.cards import read_card_set

_GAMES_TO_A_TRIAL = 10
_SHORT_LIST = 6


def measure(seats: int, given: Namespace, pool: Executor) -> list[Check]:
    text = given.cards.read_text(encoding="utf-8") if given.cards else GAME.built_in_cards
    assert text is not None
    each = max(1, given.games // _GAMES_TO_A_TRIAL) if given.trials is None else given.trials

    def batch(name: str, players: list[Player], games: int) -> list[Record]:
        seeds = [f"{given.seed}/{seats}/{name}/{number}" for number in range(games)]
        return list(pool.map(partial(play, players, options=given.options, cards=text), seeds, chunksize=10))

    mixed = [PLAYERS[given.player]] * seats
    trials = {
        name: batch(name, [specialist, *mixed[1:]], each) for name, specialist in SPECIALISTS.items() if each
    }
    games, cards = batch("mixed", mixed, given.games), read_card_set(text)
    found = [*checks(seats, games, trials, cards), *liveliness(seats, games, cards)]
    return [check for check in found if check.figures]


def _shown(figure: Figure) -> str:
    return f"{figure.name} {figure.value:.2f} ({figure.low:.2f}-{figure.high:.2f}, n={figure.trials})"


def _names(figures: list[Figure]) -> str:
    return ", ".join(figure.name for figure in figures)


def report(check: Check) -> str:
    bounds = [
        f"{word} {bound}" for word, bound in (("at least", check.least), ("at most", check.most)) if bound
    ]
    if not bounds:
        return "\n      ".join([f"      {check.title}", *map(_shown, check.figures)])
    lines = [f"{'MISS' if check.misses else 'pass'}  {check.target}. {check.title}: {', '.join(bounds)}"]
    if len(check.figures) <= _SHORT_LIST:
        lines += map(_shown, check.figures)
    else:
        ranked = sorted(check.figures, key=lambda figure: figure.value)
        lines += [f"lowest: {_shown(ranked[0])}", f"highest: {_shown(ranked[-1])}"]
        lines += [f"misses: {_shown(figure)}" for figure in check.misses]
    if check.close_calls:
        lines.append(f"too close to call: {_names(check.close_calls)}")
    lines.append(f"on this sample: {check.verdict} {_names(check.clear_misses)}".strip())
    return "\n      ".join(lines)


def _arguments(words: list[str] | None) -> Namespace:
    parser = ArgumentParser(prog="python -m benchmarks.balance", description=__doc__)
    parser.add_argument(
        "--games",
        type=int,
        default=2000,
        help="at each seat count; each specialist plays a tenth as many more",
    )
    parser.add_argument("--trials", type=int, help="each specialist's games instead; 0 leaves them out")
    parser.add_argument("--cards", type=Path, help="a card file, instead of the built-in set")
    parser.add_argument("--workers", type=int, default=os.cpu_count())
    parser.add_argument("--seed", default="0")
    parser.add_argument("--player", choices=PLAYERS, default="easy", help="the mixed player")
    parser.add_argument("--seats", type=int, choices=GAME.seats, nargs="+", default=[4, 6])
    parser.add_argument("--option", action="append", default=[], metavar="KEY=VALUE", help="as in the lobby")
    parser.add_argument("--json", action="store_true", help="print every figure as JSON")
    given = parser.parse_args(words)
    given.options = dict(option.partition("=")[::2] for option in given.option)
    try:
        GAME.options.parse(given.options)
    except BadOption as error:
        parser.error(str(error))
    if given.games < 1:
        parser.error("--games must be 1 or more")
    if given.workers < 1 or (given.trials or 0) < 0:
        parser.error("--workers must be 1 or more, and --trials 0 or more")
    return given


def main(words: list[str] | None = None) -> None:
    given = _arguments(words)
    with ProcessPoolExecutor(given.workers) as pool:
        results = {seats: measure(seats, given, pool) for seats in given.seats}
    if given.json:
        found = {
            seats: [
                {**asdict(check), "passes": not check.misses, "verdict": check.verdict} for check in batch
            ]
            for seats, batch in results.items()
        }
        run = {"games": given.games, "seed": given.seed, "player": given.player, "options": given.options}
        print(json.dumps({**run, "seats": found}))
        return
    for seats, batch in results.items():
        print(f"{seats} seats, {given.games} games", *map(report, batch), "", sep="\n")


if __name__ == "__main__":
    main()
