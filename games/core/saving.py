"""States, log events, plans and undo history to JSON and back.

Reading is exact: what was read must write back as it was stored. So no field is dropped, filled in or
converted, unless `Game.upgrades` or `added` says so.
"""

import json
import re
from functools import lru_cache
from typing import Any, TypeVar

from pydantic_core import from_json

from games.core import tagged
from games.core.card_files import BadCards, card_file_id
from games.core.errors import UnreadableSave
from games.core.game import AnyGame
from games.core.log import Event
from games.core.state import State

T = TypeVar("T")

_REVISION = re.compile(r'\{"format":\d+,"state":\{"revision":(\d{1,9}),')


def dump_state(game: AnyGame, state: State) -> str:
    kind: type = game.state
    body = tagged.adapter(kind).dump_json(state, warnings="error").decode()
    return f'{{"format":{game.format},"state":{body}}}'


def load_state(game: AnyGame, snapshot: str, cards: str | None) -> Any:
    try:
        saved = from_json(snapshot)
        if not 1 <= saved["format"] <= game.format:
            raise UnreadableSave(f"saved in format {saved['format']}; this version reads up to {game.format}")
        for upgrade in game.upgrades[saved["format"] - 1 :]:
            upgrade(saved["state"])
        if not game.has_revision(revision := saved["state"].get("revision", 1)):
            raise UnreadableSave(f"played by revision {revision}; this version has up to {game.revision}")
        return _read(
            game.state,
            saved["state"],
            game.read_cards(_edition_in(snapshot, game) if cards is None else cards),
        )
    except (ValueError, KeyError, TypeError, AttributeError, BadCards) as error:
        # Not chained: a validation error quotes the state, and its secrets would reach the host's log.
        raise UnreadableSave(f"not a saved game of {game.title} ({type(error).__name__})") from None


def _edition_in(snapshot: str, game: AnyGame) -> str | None:
    editions = (read() for read in game.card_file.earlier_editions) if game.card_file else ()
    return next((text for text in editions if card_file_id(text) in snapshot), None)


def revision_in(snapshot: str) -> int:
    """Found without opening the game. It comes first, so that even a snapshot that is cut short has it."""
    found = _REVISION.match(snapshot)
    return int(found[1]) if found else 1


def dump_event(event: Event) -> str:
    return json.dumps(tagged.dump(event), separators=(",", ":"))


@lru_cache(maxsize=2048)
def load_event(text: str) -> Event:
    """Cached, since a board and every panel tell the same entries."""
    try:
        stored = from_json(text)
        event: Event = tagged.load(stored)
    except (ValueError, TypeError) as error:
        raise UnreadableSave(f"not a log entry ({type(error).__name__})") from None
    _require_same(stored, tagged.dump(event))
    return event


def load_as(kind: type[T], text: str) -> T:
    """For the dataclasses that are stored beside a state."""
    try:
        return _read(kind, from_json(text))
    except (ValueError, TypeError) as error:
        raise UnreadableSave(f"not a saved {kind.__name__} ({type(error).__name__})") from None


def _read(kind: type[T], stored: object, context: object = None) -> T:
    shape: type = kind
    adapter = tagged.adapter(shape)
    value: T = adapter.validate_python(stored, context=context)
    _require_same(stored, adapter.dump_python(value, mode="json", warnings=False))
    return value


def _require_same(stored: object, read: object) -> None:
    if stored != read:
        raise UnreadableSave(_difference(stored, read))


def _difference(stored: object, read: object) -> str:
    """Names a field and never a value, which may be a secret."""
    if isinstance(stored, dict) and isinstance(read, dict):
        if unknown := stored.keys() - read.keys():
            return f'the stored field "{min(unknown):.50}" is unknown to this version'
        if missing := read.keys() - stored.keys():
            return f'the field "{min(missing)}" was not stored, and no upgrade gives it a value'
        stored, read = [*stored.values()], [read[key] for key in stored]
    if isinstance(stored, list) and isinstance(read, list):
        for theirs, ours in zip(stored, read, strict=False):
            if theirs != ours:
                return _difference(theirs, ours)
    return "a stored value would be read as another"
