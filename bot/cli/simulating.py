"""`senatus simulate`."""

import json
import time
from pathlib import Path
from typing import Annotated

import typer

from bot.cli.cards import checked_cards
from bot.cli.exits import fail
from bot.hosting.stopping import exiting_on_signals


def simulate(
    game: Annotated[str, typer.Argument(help="The game's id.")],
    players: Annotated[
        int | None, typer.Option(help="How many seats; by default, as many as --seats lists, or the fewest.")
    ] = None,
    games: Annotated[int, typer.Option(min=1, help="How many games.")] = 100,
    seed: Annotated[int, typer.Option(help="The same seed plays the same games.")] = 0,
    seats: Annotated[
        str, typer.Option(help="Who plays, such as easy,random,random. They rotate through the seats.")
    ] = "random",
    option: Annotated[
        list[str] | None, typer.Option(metavar="KEY=VALUE", help="A game option; may be repeated.")
    ] = None,
    cards: Annotated[Path | None, typer.Option(help="A card file to play with.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Play games between computer players, on one core."""
    from rich.console import Console
    from rich.progress import Progress
    from rich.table import Table

    from games.computer import PLAYERS, simulation
    from games.core import BadOption
    from games.registry import GAMES

    chosen = GAMES.get(game.lower()) or fail(f'There is no game "{game}". The games are: {", ".join(GAMES)}.')
    try:
        if players is not None:
            chosen.require_seats(players)
    except BadOption as error:
        fail(error)
    names = _seat_names(seats, players, chosen.seats[0])
    for name in set(names) - PLAYERS.keys():
        fail(f'There is no player "{name}". The players are: {", ".join(PLAYERS)}.')
    own_cards = checked_cards(chosen, cards) if cards else None
    playing = simulation.simulate(
        chosen,
        [PLAYERS[name] for name in names],
        games,
        seed,
        _options(option or []),
        own_cards,
    )

    console, seconds = Console(stderr=True), 0.0
    try:
        with (
            exiting_on_signals(),
            Progress(console=console, transient=True, disable=not console.is_terminal) as progress,
        ):
            for _ in progress.track(range(games), description=chosen.title):
                started = time.perf_counter()
                tally = next(playing)
                seconds += time.perf_counter() - started
    except BadOption as error:
        fail(error)

    if as_json:
        totals = {"games": tally.games, "moves": tally.moves, "seconds": seconds}
        typer.echo(json.dumps(totals | {"wins": tally.wins, "wins_by_seat": tally.wins_by_seat}))
        return
    typer.echo(
        f"{games:,} games, {tally.moves:,} moves in {seconds:.2f} s ({tally.moves / seconds:,.0f} a second)"
    )
    table = Table("Player", "Wins", "Seat", "Wins", box=None)
    for seat, (name, wins, seat_wins) in enumerate(
        zip(names, tally.wins, tally.wins_by_seat, strict=True), 1
    ):
        table.add_row(name, f"{wins / games:.1%}", str(seat), f"{seat_wins / games:.1%}")
    Console().print(table)


def _seat_names(seats: str, players: int | None, fewest: int) -> list[str]:
    names = [name.strip().lower() for name in seats.split(",")]
    if len(names) == 1:
        return names * (fewest if players is None else players)
    if players not in (None, len(names)):
        fail(f"--seats lists {len(names)} players, but --players is {players}. List them all, or just one.")
    return names


def _options(pairs: list[str]) -> dict[str, str]:
    for pair in pairs:
        if "=" not in pair:
            fail(f'Write an option as KEY=VALUE, not "{pair}".')
    return dict(pair.split("=", 1) for pair in pairs)
