"""Stopping with a reason."""

from typing import NoReturn

import typer


def fail(reason: object, code: int = 2) -> NoReturn:
    """Code 2 means that the command or the settings need mending."""
    typer.echo(str(reason), err=True)
    raise typer.Exit(code)
