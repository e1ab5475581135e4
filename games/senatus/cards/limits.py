"""What a card must keep to, so that its effects come to an end and its words fit on a screen."""

import re
from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from typing import Annotated, TypeAlias

from pydantic import AfterValidator

from games.senatus.effects import AnyEffect, Effect, rules_text
from games.senatus.effects.compound import EachPlayer
from games.senatus.effects.hands import Recover

LONGEST_TEXT = 240
MOST_IN_A_DECK = 120
FEWEST_AGENDAS = 18

_OWN_COUNT = r"(?:(?<=per)|(?<=\d\+)|(?<=no)|(?<=most \d)|(?<=most \d\d)) own"
_UNCOUNTED = re.compile(f"{_OWN_COUNT}|{re.escape(Recover.exception)}")
"""Stored sets were measured without these words, and must still be read."""


def effects_within(value: object) -> Iterator[Effect]:
    """Every effect in a tuple of effects, however deeply it is nested."""
    if isinstance(value, tuple):
        for item in value:
            yield from effects_within(item)
    elif is_dataclass(value):
        if isinstance(value, Effect):
            yield value
        yield from effects_within(tuple(getattr(value, each.name) for each in fields(value)))


def _within_limits(effects: tuple[Effect, ...]) -> tuple[Effect, ...]:
    if (length := len(_UNCOUNTED.sub("", rules_text(effects)))) > LONGEST_TEXT:
        raise ValueError(f"these take {length} characters to describe, and the most is {LONGEST_TEXT}")
    for outer in effects_within(effects):
        if isinstance(outer, EachPlayer) and EachPlayer in map(type, effects_within(outer.effects)):
            raise ValueError("one each_player cannot lie within another: the turn would take too long")
    return effects


CardText: TypeAlias = Annotated[tuple[AnyEffect, ...], AfterValidator(_within_limits)]
