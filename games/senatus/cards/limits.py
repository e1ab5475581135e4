"""What a card must keep to, so that its effects come to an end and its words fit on a screen."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass

from games.senatus.effects import Effect

LONGEST_TEXT = 240
MOST_IN_A_DECK = 120


def effects_within(value: object) -> Iterator[Effect]:
    """Every effect in a tuple of effects, however deeply it is nested."""
    if isinstance(value, tuple):
        for item in value:
            yield from effects_within(item)
    elif is_dataclass(value):
        if isinstance(value, Effect):
            yield value
        yield from effects_within(tuple(getattr(value, each.name) for each in fields(value)))
