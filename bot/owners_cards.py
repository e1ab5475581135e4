"""Card files that the bot's owner supplies."""

import logging
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from bot.text_files import UnreadableFile, guess_warning, read_text_file
from games.core import AnyGame, BadCards
from games.core.card_files import excerpt

logger = logging.getLogger(__name__)

_NAME = re.compile(r"""(?i)\bname["']?[ \t]*=[ \t]*["']+([^"\n]{1,50}?)["'][ \t]*(?:[,}#]|$)""", re.MULTILINE)
"""Found without parsing, since the wrong code page may be why the file cannot be parsed."""


def read_card_file(game: AnyGame, path: Path, warn: Callable[[str], None]) -> str:
    """The file's text, once it is known to be fit for new games. Raises `UnreadableFile` or `BadCards`."""
    file = read_text_file(path)
    if file.guessed:
        warn(guess_warning(path, (excerpt(name) for name in _NAME.findall(file.text))))
    cards = game.read_cards(file.text)
    if game.card_file:
        game.card_file.check_offer(cards)
    return file.text


def offering(games: Mapping[str, AnyGame], files: Mapping[str, Path]) -> dict[str, AnyGame]:
    """The games, each offering its owner's file in the lobby. A bad file must not stop running games."""
    offered = dict(games)
    for game_id, path in files.items():
        try:
            text = read_card_file(games[game_id], path, logger.warning)
        except (UnreadableFile, BadCards) as error:
            reason = error.summary if isinstance(error, BadCards) else error
            logger.error("The cards in %s are not on offer until this is mended:\n%s", path, reason)
            continue
        offered[game_id] = replace(games[game_id], owners_cards=text)
    return offered
