"""`senatus doctor`."""

import re
from textwrap import indent
from typing import Annotated

import typer

from bot.cli.exits import fail, finish_or_exit, printable, say


def doctor(
    channel: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Also post one of each kind of message there, and delete it."),
    ] = None,
    user: Annotated[str | None, typer.Option(metavar="ID", help="Also try a DM to this user.")] = None,
) -> None:
    """Check the settings, the database, the card file and the token, and say what to mend."""
    channel_id, user_id = _id_in(channel, "--channel"), _id_in(user, "--user")
    from bot.hosting.checkup import check_up

    async def report() -> int:
        faults = 0
        async for finding in check_up(channel_id, user_id):
            faults += not finding.is_well
            lines = map(printable, f"{finding.subject}: {finding.text}".split("\n"))
            text = indent("\n".join(lines), " " * 6).lstrip()
            say(f"{'ok' if finding.is_well else 'MEND':6}{text}")
        return faults

    if finish_or_exit(report()):
        raise typer.Exit(2)
    say("All is well.")


def _id_in(typed: str | None, option: str) -> int | None:
    """Also from a mention, or a channel's link."""
    if typed is None:
        return None
    found = re.fullmatch(r"(?:<[#@]!?|https://[\w.]+/channels/\d+/)?([1-9][0-9]{0,18})>?", typed.strip())
    if not found:
        fail(
            f"{option} takes an ID, which is a long number. In Discord, turn on Developer Mode under "
            "Settings, Advanced. Then right-click the channel or the user, and copy the ID."
        )
    return int(found[1])
