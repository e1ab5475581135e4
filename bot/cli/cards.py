"""`senatus cards`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bot.cli.exits import fail, say

if TYPE_CHECKING:
    from games.core import AnyGame

app = typer.Typer(help="Type in your own Senatus cards.", no_args_is_help=True)


def _senatus() -> "AnyGame":
    from games.registry import GAMES

    return GAMES["senatus"]


@app.command()
def export(
    edition: Annotated[int | None, typer.Option(help="An earlier edition of it, counted from 1.")] = None,
) -> None:
    """Print the built-in set as TOML, to start your own from."""
    card_file = _senatus().card_file
    assert card_file is not None
    editions = [*card_file.earlier_editions, card_file.built_in]
    if edition is not None and not 1 <= edition <= len(editions):
        fail(f"There is no edition {edition}: the cards have had {len(editions)}.")
    typer.echo(editions[(edition or 0) - 1]().encode(), nl=False)


@app.command()
def check(file: Annotated[Path, typer.Argument(help="A card file, in TOML.")]) -> None:
    """Say what is wrong with a card file, or else what it holds and which cards look poor."""
    game = _senatus()
    cards = game.read_cards(checked_cards(game, file))
    assert cards is not None and game.card_file is not None
    typer.echo("No mistakes found.")
    for deck, size in cards.deck_sizes.items():
        typer.echo(f"{size:5} {deck}")
    for flaw in game.card_file.flaws(cards):
        say(f"Warning: {flaw}", err=True)


@app.command()
def show(file: Annotated[Path, typer.Argument(help="A card file, in TOML.")]) -> None:
    """Print each card as players will read it, to compare with the printed one."""
    game = _senatus()
    assert game.card_file is not None
    for card in game.card_file.proofs(game.read_cards(checked_cards(game, file))):
        lines = (": ".join(filter(None, (item.name, item.text))) for item in card.items)
        say("\n  ".join([f"{card.name} ({card.kind})", *lines]) + "\n")


def checked_cards(game: "AnyGame", path: Path) -> str:
    """The file's text. Exits if it has a mistake."""
    from bot.owners_cards import read_card_file
    from bot.text_files import UnreadableFile
    from games.core import BadCards

    try:
        return read_card_file(game, path, lambda warning: say(warning, err=True))
    except UnreadableFile as error:
        fail(error)
    except BadCards as error:
        fail(error.summary)
