"""Card files that the bot's owner supplies."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from bot.text_files import UnreadableFile, read_text_file
from games.core import AnyGame, BadCards

logger = logging.getLogger(__name__)


def read_card_file(game: AnyGame, path: Path, warn: Callable[[str], None]) -> str:
    """The file's text, once it has been checked. Raises `UnreadableFile` or `BadCards`."""
    file = read_text_file(path)
    if file.guessed:
        warn(
            f"{path} is not in UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8."
        )
    game.read_cards(file.text)
    return file.text


def offering(games: Mapping[str, AnyGame], files: Mapping[str, Path]) -> dict[str, AnyGame]:
    """The games, each offering its owner's file in the lobby. A bad file must not stop running games."""
    offered = dict(games)
    for game_id, path in files.items():
        try:
            text = read_card_file(games[game_id], path, logger.warning)
        except (UnreadableFile, BadCards) as error:
            logger.error("The cards in %s are not on offer until this is mended:\n%s", path, error)
            continue
        offered[game_id] = replace(games[game_id], owners_cards=text)
    return offered
