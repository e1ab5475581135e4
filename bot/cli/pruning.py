"""`senatus prune`."""

import re
import time
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.exits import fail, say, settings_or_exit
from bot.cli.progress import showing_progress
from bot.cli.stored import store_in, with_databases

if TYPE_CHECKING:
    from persistence import Database
    from persistence.pruning import OldGame

_DAY = 86_400
_DAYS_IN = {"d": 1, "day": 1, "w": 7, "week": 7, "mo": 30, "month": 30, "y": 365, "year": 365}


def prune(
    older_than: Annotated[
        str, typer.Option(metavar="AGE", help="The time since a game's end, like 90d, 12w, 6mo or 1y.")
    ],
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")] = False,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would be deleted.")] = False,
) -> None:
    """Delete old games that are over, and keep the ratings. Safe while the bot runs."""
    from bot.hosting.sharing import is_in_use, warning_about_sharing
    from persistence import pruning

    before, url = max(0, time.time() - seconds_in(older_than)), settings_or_exit().database_url

    async def look(database: "Database") -> "tuple[str, list[OldGame]]":
        is_set_up = await store_in(database)
        if not dry_run and (warning := warning_about_sharing(database)) and await is_in_use(database):
            say(f"Warning: the bot is running. {warning}", err=True)
        return database.description, await pruning.games_over_before(database, before) if is_set_up else []

    async def delete(database: "Database") -> None:
        with showing_progress() as progress:
            await pruning.prune(database, games, progress)

    place, games = with_databases(look, url)
    if not games:
        say(f"No game in {place} ended before {_date(before)}, so there is nothing to delete.")
        return
    say(f"Games in {place} that ended before {_date(before)}:\n{_what_goes(games)}")
    if dry_run:
        say("This was a dry run, so nothing was deleted.")
    elif yes or _is_confirmed():
        with_databases(delete, url)
        say(f"Deleted {len(games):,} {'game' if len(games) == 1 else 'games'}.")
    else:
        fail("Nothing was deleted.", code=1)


def seconds_in(age: str) -> int:
    # A bare number or "6m" is refused: a wrong guess at the unit would delete too much.
    typed = re.fullmatch(r"([0-9]{1,6}) *([a-z]+?)s?", age.strip().lower())
    if not typed or typed[2] not in _DAYS_IN:
        fail("Write --older-than as a whole number of days, weeks, months or years: 90d, 12w, 6mo or 1y.")
    return int(typed[1]) * _DAYS_IN[typed[2]] * _DAY


def _what_goes(games: "list[OldGame]") -> str:
    from persistence import Status

    finished = sum(game.status is Status.FINISHED for game in games)
    kinds = [
        (finished, "finished: moves, logs and records go; who played and won stays, for ratings and /stats"),
        (len(games) - finished, "called off: nothing stays"),
    ]
    return "\n".join(f"{count:8,} {fate}" for count, fate in kinds if count)


def _is_confirmed() -> bool:
    say("Only a backup (`senatus backup FILE`) can bring them back.")
    try:
        return input("Delete them? [y/N] ").strip().lower() in ("y", "yes")
    except EOFError:
        fail("\nNobody answered, so nothing was deleted. To delete without being asked, add --yes.")


def _date(seconds: float) -> str:
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%d %H:%M} UTC"
