"""Stable names for choices, so that records and buttons do not depend on the order of a list."""

from dataclasses import fields, is_dataclass
from enum import Enum

from games.core.additions import is_added, is_left_out


def key_of(choice: object) -> str:
    """Spell a choice: None, a bool, int, string or enum, or a tuple or frozen dataclass of those."""
    if isinstance(choice, Enum):
        return choice.name
    if choice is None or isinstance(choice, int | str):
        return str(choice)
    if isinstance(choice, tuple):
        return f"({','.join(map(key_of, choice))})"
    if is_dataclass(choice):
        parts = []
        for each in fields(choice):
            if not is_left_out(each, value := getattr(choice, each.name)):
                parts.append(f"{each.name}={key_of(value)}" if is_added(each) else key_of(value))
        return f"{type(choice).__name__}({','.join(parts)})"
    raise TypeError(f"a {type(choice).__name__} cannot be a choice")
