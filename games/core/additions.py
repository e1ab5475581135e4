"""The one way to give a stored class a new field."""

from copy import deepcopy
from dataclasses import Field, field
from typing import Any, TypeVar

T = TypeVar("T")


def added(default: T) -> T:
    """Declares a dataclass field that earlier versions did not store. What they stored reads as `default`.

    At its default the field is left out of saves and of a choice's key, so both stay as they always were.
    """
    metadata = {"exclude_if": lambda value: value == default}
    if isinstance(default, list | dict | set):
        return field(default_factory=lambda: deepcopy(default), metadata=metadata)
    return field(default=default, metadata=metadata)


def is_added(each: Field[Any]) -> bool:
    return "exclude_if" in each.metadata


def is_left_out(each: Field[Any], value: object) -> bool:
    return is_added(each) and bool(each.metadata["exclude_if"](value))
