"""States and log events to JSON and back."""

import json
from functools import lru_cache
from typing import Any

from games.core import tagged
from games.core.card_files import BadCards
from games.core.errors import UnreadableSave
from games.core.game import AnyGame
from games.core.log import Event
from games.core.state import State


def dump_state(game: AnyGame, state: State) -> str:
    kind: type = game.state
    body = tagged.adapter(kind).dump_json(state, warnings="error").decode()
    return f'{{"format":{game.format},"state":{body}}}'


def load_state(game: AnyGame, snapshot: str, cards: str | None) -> Any:
    kind: type = game.state
    try:
        saved = json.loads(snapshot)
        if not 1 <= saved["format"] <= game.format:
            raise UnreadableSave(f"saved in format {saved['format']}; this version reads up to {game.format}")
        for upgrade in game.upgrades[saved["format"] - 1 :]:
            upgrade(saved["state"])
        return tagged.adapter(kind).validate_python(saved["state"], context=game.read_cards(cards))
    except (ValueError, KeyError, TypeError, BadCards) as error:
        # Not chained: a validation error quotes the state, and its secrets would reach the host's log.
        raise UnreadableSave(f"not a saved game of {game.title} ({type(error).__name__})") from None


def dump_event(event: Event) -> str:
    return json.dumps(tagged.dump(event), separators=(",", ":"))


@lru_cache(maxsize=2048)
def load_event(text: str) -> Event:
    """Cached, since a board and every panel tell the same entries."""
    try:
        event: Event = tagged.load(json.loads(text))
    except ValueError as error:
        raise UnreadableSave(f"not a log entry ({type(error).__name__})") from None
    return event
