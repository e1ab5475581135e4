"""`senatus backup` and `senatus copy-db`."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from urllib.parse import quote

import typer

from bot.cli.exits import settings_or_exit
from bot.cli.progress import showing_progress
from bot.cli.stored import with_databases

if TYPE_CHECKING:
    from persistence import Database


def backup(
    file: Annotated[Path, typer.Argument(help="The SQLite file to write.")],
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace the file if it exists.")] = False,
) -> None:
    """Write the whole database to a file. Safe while the bot runs."""
    file = Path(os.path.expanduser(file))  # noqa: PTH111 (pathlib raises on "~name")

    async def write(source: "Database") -> None:
        with showing_progress() as progress:
            await source.back_up(file, overwrite=overwrite, progress=progress)

    with_databases(write, settings_or_exit().database_url)
    typer.echo(f"Backed up to {file}. It holds every hand and seed, so keep it from players.")


def copy_db(
    source: Annotated[str, typer.Argument(help="A database's URL, or an SQLite file.")],
    target: Annotated[str, typer.Argument(help="Likewise. It must hold no games.")],
) -> None:
    """Copy everything to another database. Stop the bot first, or its later moves stay behind."""

    async def copy(old: "Database", new: "Database") -> dict[str, int]:
        with showing_progress() as progress:
            return await old.copy_to(new, progress)

    rows = with_databases(copy, _url_of(source), _url_of(target))
    for table, count in rows.items():
        typer.echo(f"{count:10,} {table}")
    typer.echo("All rows are copied and checked. To use the copy, set DATABASE_URL to it.")


def _url_of(place: str) -> str:
    # A mistyped URL must not become a file that is named after a password.
    is_url = any(mark in place for mark in ("://", "@", "password=")) or place.startswith("sqlite:")
    return place if is_url else f"sqlite:///{quote(os.fsencode(place))}"
