"""`senatus list`."""

import json
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bot.cli.exits import say, settings_or_exit
from bot.cli.stored import store_in, with_databases

if TYPE_CHECKING:
    from persistence import Database


def list_games(as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False) -> None:
    """List the stored games. Safe while the bot runs."""
    from rich.console import Console
    from rich.table import Table

    place, games = with_databases(_stored_games, settings_or_exit().database_url)
    say(f"Games in {place}:" if games else f"No games are stored in {place}.", err=as_json)
    if as_json:
        typer.echo(json.dumps(games, indent=2))
    elif games:
        table = Table("Id", "Game", "Status", "Channel", "Moves", "Waiting for", box=None)
        for *facts, waiting in (game.values() for game in games):
            table.add_row(*map(str, facts), " ".join(map(str, waiting)))
        Console(width=max(Console().width, 110)).print(table)


async def _stored_games(database: "Database") -> tuple[str, list[dict[str, Any]]]:
    """With the database's name."""
    from persistence import Directory

    tables = await Directory(database).everything() if await store_in(database) else []
    return database.description, [
        {
            "id": table.id,
            "game": table.game,
            "status": table.status,
            "channel_id": table.channel_id,
            "moves": table.moves,
            "waiting_for": [player.user_id for player in table.players if player.waiting and player.user_id],
        }
        for table in tables
    ]
