"""Fast deep copies of a state, planned once from its type annotations.

The plan is written out as a function and compiled, as `dataclasses` does for `__init__`: a search copies a
state for every move that it tries, and straight-line code does that in a third of the time of a loop.
"""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from games.core.tagged import Tagged

T = TypeVar("T")


def copy_of(value: T) -> T:
    """Copy the lists, dicts, sets and unfrozen dataclasses in a dataclass, and share all else."""
    kind: type = type(value)
    copied: T = _copier(kind)(value)
    return copied


@cache
def _copier(kind: type) -> Callable[[Any], Any]:
    hints = get_type_hints(kind)
    scope: dict[str, Any] = {"new": object.__new__, "kind": kind}
    lines = ["def copy(original):", "twin = new(kind)"]
    for each in fields(kind):
        lines.append(f"twin.{each.name} = {_copied(f'original.{each.name}', hints[each.name], scope)}")
    exec("\n    ".join([*lines, "return twin"]), scope)
    copier: Callable[[Any], Any] = scope["copy"]
    return copier


def _copied(value: str, hint: Any, scope: dict[str, Any]) -> str:
    """The expression that copies a value of this type: the value itself if it can be shared."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin in (list, dict, set):
        item = _copied("item", arguments[-1], scope)
        if item == "item" or origin is set:
            return f"{value}.copy()"
        if origin is list:
            return f"[{item} for item in {value}]"
        return f"{{key: {item} for key, item in {value}.items()}}"
    if origin in (Union, UnionType):
        members = [each for each in arguments if each is not NoneType]
        copies = [_copied(value, member, scope) for member in members]
        if set(copies) == {value}:
            return value
        if len(members) > 1:
            raise TypeError(f"a state cannot hold a union of mutable types: {members}")
        return f"(None if {value} is None else {copies[0]})"
    if _is_mutable_dataclass(hint):
        name = f"copy_{len(scope)}"
        scope[name] = _copier(hint)
        return f"{name}({value})"
    return value


def _is_mutable_dataclass(hint: Any) -> bool:
    if not isinstance(hint, type) or not is_dataclass(hint) or issubclass(hint, Tagged):
        return False
    return not vars(hint)["__dataclass_params__"].frozen
