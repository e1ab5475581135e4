"""The command line. Each command imports what it needs when it runs, so that the others start quickly."""

import typer

from bot.cli import cards
from bot.cli.copies import backup, copy_db
from bot.cli.doctor import doctor
from bot.cli.listing import list_games
from bot.cli.records import export, replay
from bot.cli.running import demo, run
from bot.cli.simulating import simulate

# Tracebacks show no locals: they would include the token and the games' secrets.
app = typer.Typer(add_completion=False, pretty_exceptions_enable=False)
app.command()(run)
app.command()(demo)
app.command()(simulate)
app.command("list")(list_games)
app.command()(doctor)
app.command()(backup)
app.command()(copy_db)
app.command()(export)
app.command()(replay)
app.add_typer(cards.app, name="cards")


@app.callback(invoke_without_command=True)
def main(context: typer.Context) -> None:
    """A Discord bot that referees board games of Roman politics. With no command, it runs the bot."""
    if context.invoked_subcommand is None:
        run()
