"""Speaking to the terminal, and stopping with a reason."""

import sys
import unicodedata
from typing import TYPE_CHECKING, NoReturn

import typer

if TYPE_CHECKING:
    from bot.settings import Settings

_JOINERS = "\u200c\u200d"


def printable(line: str) -> str:
    """Other people's text, without what could steer a terminal, break the line or turn it round."""
    unsafe = ("Cc", "Cf", "Cs", "Zl", "Zp")
    return "".join(c for c in line if c in _JOINERS or unicodedata.category(c) not in unsafe)


def say(text: str, *, err: bool = False) -> None:
    """A character that the terminal's code page lacks becomes a question mark."""
    encoding = (sys.stderr if err else sys.stdout).encoding
    typer.echo(text.encode(encoding, errors="replace").decode(encoding), err=err)


def fail(reason: object, code: int = 2) -> NoReturn:
    """Code 2 means that the command or the settings need mending."""
    say(str(reason), err=True)
    raise typer.Exit(code)


def settings_or_exit() -> "Settings":
    from bot.settings import SettingsError, load_settings

    try:
        return load_settings()
    except SettingsError as error:
        fail(error)
