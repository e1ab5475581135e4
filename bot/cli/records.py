"""`senatus export` and `senatus replay`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.exits import fail, printable, say, settings_or_exit
from bot.cli.stored import store_in, with_databases

if TYPE_CHECKING:
    from persistence import Database

_WHY = "It has been altered, or it was played by a version with other rules."


def export(
    game_id: Annotated[str, typer.Argument(metavar="ID", help="The game's id, from `senatus list`.")],
    reveal_secrets: Annotated[
        bool, typer.Option("--reveal-secrets", help="Export a game that is still being played.")
    ] = False,
) -> None:
    """Print a game's record, as JSON. Safe while the bot runs."""
    from bot.records import NotBegun, export_record
    from persistence import Status

    async def read(database: "Database") -> bytes:
        store = await store_in(database)
        table = await store.get(game_id.strip()) if store and game_id.isprintable() else None
        if store is None or table is None:
            fail("There is no game with that id. `senatus list` shows them.")
        if table.status is Status.PRUNED:
            fail("`senatus prune` has deleted that game. Only an earlier backup has its record.")
        if table.status is Status.PLAYING and not reveal_secrets:
            fail(
                "That game is still being played, and its record shows every hand and the order of every "
                "deck. To export it all the same, add --reveal-secrets."
            )
        try:
            return await export_record(store, table)
        except NotBegun:
            fail("That game has not left its lobby, so it has no record.")

    typer.echo(with_databases(read, settings_or_exit().database_url), nl=False)


def replay(file: Annotated[Path, typer.Argument(help="A record from /export or `senatus export`.")]) -> None:
    """Play a record again to check it, and print its story."""
    from bot import records
    from bot.records.record import LARGEST
    from bot.text_files import UnreadableFile, read_text_file
    from games.registry import GAMES

    try:
        read = read_text_file(file, LARGEST)
        record = records.read_record(read.text)
        replayed = records.replay(record, GAMES)
    except UnreadableFile as error:
        fail(error)
    except records.BadRecord as error:
        fail(f"Cannot replay {file}. {printable(str(error))}")
    except records.Mismatch as error:
        fail(f"{file} does not check out. {printable(str(error))}\n{_WHY}", code=1)
    if read.guessed:
        say(f"{file} is not in UTF-8, so it was read as Windows-1252. Names may look wrong.", err=True)

    checks = [
        f"Checked: {replayed.answers:,} answers, the result"
        + (" and the last position." if replayed.compared_state else ". The last position cannot be read."),
        "The seed's SHA-256, to compare with the one on the game's first board:",
        records.seed_hash(record.seed),
    ]
    lines = [f"{replayed.title}: {', '.join(record.names)}", *replayed.story, "", *checks]
    say("\n".join(map(printable, lines)))
