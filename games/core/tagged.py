"""Saving dataclasses whose type is only known at run time: steps and log events."""

from functools import cache
from typing import Any

from pydantic import GetPydanticSchema, TypeAdapter
from pydantic_core import core_schema

_KINDS: dict[str, type["Tagged"]] = {}


class Tagged:
    """Saved as its fields plus `"is": "game.ClassName"`. The name is part of the save format."""

    __slots__ = ()

    def __init_subclass__(cls, **kwargs: Any) -> None:
        super().__init_subclass__(**kwargs)
        tag = tag_of(cls)
        # `dataclass(slots=True)` makes each class twice, so a twin in the same module is expected.
        if tag in _KINDS and _KINDS[tag].__module__ != cls.__module__:
            raise TypeError(f"{cls.__module__} and {_KINDS[tag].__module__} both define {cls.__name__}")
        _KINDS[tag] = cls


def tag_of(kind: type) -> str:
    folder = kind.__module__.rpartition("games.")[2].partition(".")[0]
    return f"{folder}.{kind.__name__}"


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def dump(value: Tagged) -> dict[str, Any]:
    kind: type = type(value)
    return {"is": tag_of(kind), **adapter(kind).dump_python(value, mode="json", warnings="error")}


def load(data: object) -> Any:
    if not isinstance(data, dict) or data.get("is") not in _KINDS:
        raise ValueError("not a known step or event")
    kind: type = _KINDS[data["is"]]
    return adapter(kind).validate_python(data)


BY_TAG = GetPydanticSchema(
    lambda _source, _handler: core_schema.no_info_plain_validator_function(
        load, serialization=core_schema.plain_serializer_function_ser_schema(dump)
    )
)
"""Annotates a field that may hold any tagged class."""
