"""Stopping with a reason."""

from typing import TYPE_CHECKING, NoReturn

import typer

if TYPE_CHECKING:
    from bot.settings import Settings


def fail(reason: object, code: int = 2) -> NoReturn:
    """Code 2 means that the command or the settings need mending."""
    typer.echo(str(reason), err=True)
    raise typer.Exit(code)


def settings_or_exit() -> "Settings":
    from bot.settings import SettingsError, load_settings

    try:
        return load_settings()
    except SettingsError as error:
        fail(error)
