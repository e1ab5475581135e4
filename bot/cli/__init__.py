"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

from typing import Annotated

import typer

from bot.cli import cards
from bot.cli.copies import backup, copy_db
from bot.cli.doctor import doctor
from bot.cli.listing import list_games
from bot.cli.pruning import prune
from bot.cli.records import export, replay
from bot.cli.running import demo, run
from bot.cli.simulating import simulate

# Tracebacks show no locals: they would include the token and the games' secrets.
app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(run)
app.command()(demo)
app.command()(simulate)
app.command("list")(list_games)
app.command()(doctor)
app.command()(backup)
app.command()(copy_db)
app.command()(prune)
app.command()(export)
app.command()(replay)
app.add_typer(cards.app, name="cards")


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import PackageNotFoundError, version

        try:
            typer.echo(f"senatus {version('senatus-bot')}")
        except PackageNotFoundError:
            typer.echo(
                "senatus, run from a checkout that is not installed. Its version is in pyproject.toml."
            )
        raise typer.Exit


@app.callback(invoke_without_command=True)
def main(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """A Discord bot that referees board games of Roman politics. With no command, it runs the bot."""
    if context.invoked_subcommand is None:
        run()
