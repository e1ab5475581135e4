"""Speaking to the terminal, and stopping with a reason."""

import sys
import unicodedata
from collections.abc import Coroutine
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

import typer

from bot.hosting.stopping import Interrupted, unless_interrupted

if TYPE_CHECKING:
    from bot.settings import Settings

T = TypeVar("T")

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


def finish_or_exit(work: Coroutine[Any, Any, T]) -> T:
    """Ctrl-C and SIGTERM let the work clean up, and then end the command without a word."""
    try:
        return unless_interrupted(work)
    except Interrupted as interruption:
        raise typer.Exit(interruption.exit_code) from None


def settings_or_exit() -> "Settings":
    """Warns of any name that is nearly a setting's."""
    from bot.settings import SettingsError, load_settings, misspelt_settings

    try:
        for slip in misspelt_settings():
            say(f"Warning: {printable(slip)}", err=True)
        return load_settings()
    except SettingsError as error:
        fail(error)
