"""Stable names for choices, so that records and buttons do not depend on the order of a list."""

from dataclasses import fields, is_dataclass
from enum import Enum


def key_of(choice: object) -> str:
    """Spell a choice: None, a bool, int, string or enum, or a tuple or frozen dataclass of those."""
    if isinstance(choice, Enum):
        return choice.name
    if choice is None or isinstance(choice, int | str):
        return str(choice)
    if isinstance(choice, tuple):
        return f"({','.join(map(key_of, choice))})"
    if is_dataclass(choice):
        return type(choice).__name__ + key_of(tuple(getattr(choice, each.name) for each in fields(choice)))
    raise TypeError(f"a {type(choice).__name__} cannot be a choice")
