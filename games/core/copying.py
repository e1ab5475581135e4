"""Fast deep copies of a state, planned once from its type annotations."""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Any, TypeVar, Union, get_args, get_origin, get_type_hints

from games.core.tagged import Tagged

T = TypeVar("T")
Copier = Callable[[Any], Any]


def copy_of(value: T) -> T:
    """Copy the lists, dicts, sets and unfrozen dataclasses in a dataclass, and share all else."""
    kind: type = type(value)
    copied: T = _dataclass_copier(kind)(value)
    return copied


def _copier(hint: Any) -> Copier | None:
    """How to copy a value of this type, or None if it can be shared."""
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is list:
        item = _copier(arguments[0])
        return list.copy if item is None else lambda items: list(map(item, items))
    if origin is dict:
        value = _copier(arguments[1])
        return dict.copy if value is None else lambda items: {k: value(v) for k, v in items.items()}
    if origin is set:
        return set.copy
    if origin in (Union, UnionType):
        return _optional_copier([each for each in arguments if each is not NoneType])
    if isinstance(hint, type) and is_dataclass(hint) and not issubclass(hint, Tagged):
        return None if vars(hint)["__dataclass_params__"].frozen else _dataclass_copier(hint)
    return None


def _optional_copier(members: list[Any]) -> Copier | None:
    copiers = [copier for member in members if (copier := _copier(member))]
    if not copiers:
        return None
    if len(members) > 1:
        raise TypeError(f"a state cannot hold a union of mutable types: {members}")
    return lambda value: None if value is None else copiers[0](value)


@cache
def _dataclass_copier(kind: type) -> Copier:
    hints = get_type_hints(kind)
    plan = [(each.name, _copier(hints[each.name])) for each in fields(kind)]

    def copy(original: Any) -> Any:
        twin: object = object.__new__(kind)
        for name, copier in plan:
            value = getattr(original, name)
            setattr(twin, name, copier(value) if copier else value)
        return twin

    return copy
