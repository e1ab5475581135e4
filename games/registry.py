"""The games on offer. A new game is its folder and one line here."""

from importlib import import_module

from games.core import AnyGame

_FOLDERS: list[str] = [
    "senatus",
    "senators",
    "senator",
    "duel",
]

GAMES: dict[str, AnyGame] = {folder: import_module(f"games.{folder}").GAME for folder in _FOLDERS}
