"""`senatus list`."""

import asyncio
import json
from typing import Annotated, Any

import typer
from rich.console import Console
from rich.table import Table

from bot.cli.exits import fail, settings_or_exit


def list_games(as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False) -> None:
    """List the stored games. Safe while the bot runs."""
    from persistence import StorageError

    try:
        games = asyncio.run(_stored_games(settings_or_exit().database_url))
    except StorageError as error:
        fail(error)
    if as_json:
        typer.echo(json.dumps(games, indent=2))
    elif not games:
        typer.echo("No games are stored.")
    else:
        table = Table("Id", "Game", "Status", "Channel", "Moves", "Waiting for", box=None)
        for *facts, waiting in (game.values() for game in games):
            table.add_row(*map(str, facts), " ".join(map(str, waiting)))
        Console(width=max(Console().width, 110)).print(table)


async def _stored_games(database_url: str) -> list[dict[str, Any]]:
    from persistence import Database, StorageError, Store

    database = Database(database_url)
    if database.path and not database.path.exists():
        return []
    try:
        # Never migrated here: an older bot may be running on it.
        if not await database.is_current():
            raise StorageError(
                f"This version has yet to set up {database.description}. Run the bot once first."
            )
        tables = await Store(database).overview()
    finally:
        await database.close()
    return [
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
