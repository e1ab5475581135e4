"""Shows how far long work has come, on standard error."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import typer

if TYPE_CHECKING:
    from persistence import Progress

SECONDS_BETWEEN_LINES = 2.0


@contextmanager
def showing_progress() -> "Iterator[Progress]":
    """A bar on a terminal. A log gets a line now and then, so quick work adds nothing to it."""
    from rich import progress
    from rich.console import Console

    console = Console(stderr=True)
    if not console.is_interactive:
        yield _Lines()
        return
    columns = progress.TextColumn("{task.description}"), progress.BarColumn(), progress.TaskProgressColumn()
    with progress.Progress(*columns, console=console, transient=True) as bar:
        task = bar.add_task("Opening the database", total=None)

        def show(stage: str, share: float | None) -> None:
            bar.update(task, description=stage, completed=share, total=None if share is None else 1)

        yield show


class _Lines:
    def __init__(self) -> None:
        self._last_at = time.monotonic()

    def __call__(self, stage: str, share: float | None) -> None:
        if time.monotonic() - self._last_at >= SECONDS_BETWEEN_LINES:
            self._last_at = time.monotonic()
            typer.echo(stage if share is None else f"{stage}: {share:.0%}", err=True)
