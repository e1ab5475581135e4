"""`senatus cards`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.exits import fail

if TYPE_CHECKING:
    from games.core import AnyGame

_MISTAKES_SHOWN = 20

app = typer.Typer(help="Type in your own Senatus cards.", no_args_is_help=True)


def _senatus() -> "AnyGame":
    from games.registry import GAMES

    return GAMES["senatus"]


@app.command()
def export() -> None:
    """Print the built-in set as TOML, to start your own from."""
    typer.echo((_senatus().built_in_cards or "").encode(), nl=False)


@app.command()
def check(file: Annotated[Path, typer.Argument(help="A card file, in TOML.")]) -> None:
    """Say what is wrong with a card file, or else what it holds."""
    game = _senatus()
    cards = game.read_cards(checked_cards(game, file))
    assert cards is not None
    typer.echo("No mistakes found.")
    for deck, size in cards.deck_sizes.items():
        typer.echo(f"{size:5} {deck}")


def checked_cards(game: "AnyGame", path: Path) -> str:
    """The file's text. Exits if it has a mistake."""
    from bot.owners_cards import read_card_file
    from bot.text_files import UnreadableFile
    from games.core import BadCards

    try:
        return read_card_file(game, path, lambda warning: typer.echo(warning, err=True))
    except UnreadableFile as error:
        fail(error)
    except BadCards as error:
        shown, more = error.mistakes[:_MISTAKES_SHOWN], len(error.mistakes) - _MISTAKES_SHOWN
        fail("\n".join([*shown, *[f"... and {more} more."] * (more > 0)]))
