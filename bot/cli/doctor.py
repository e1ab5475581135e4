"""`senatus doctor`."""

from textwrap import indent

import typer

from bot.cli.exits import finish_or_exit, say


def doctor() -> None:
    """Check the settings, the database, the card file and the token, and say what to mend."""
    from bot.hosting.checkup import check_up

    async def report() -> int:
        faults = 0
        async for finding in check_up():
            faults += not finding.is_well
            text = indent(f"{finding.subject}: {finding.text}", " " * 6).lstrip()
            say(f"{'ok' if finding.is_well else 'MEND':6}{text}")
        return faults

    if finish_or_exit(report()):
        raise typer.Exit(2)
    say("All is well.")
