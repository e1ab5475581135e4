"""Records to rows and back. A record's fields are named after its columns."""

from dataclasses import fields
from typing import Any, TypeVar

from sqlalchemy import Row

T = TypeVar("T")


def row_of(record: Any, **extra: Any) -> dict[str, Any]:
    return {each.name: getattr(record, each.name) for each in fields(record)} | extra


def record_of(kind: type[T], row: Row[Any], **given: Any) -> T:
    names = (each.name for each in fields(kind) if each.name not in given)  # type: ignore[arg-type]
    return kind(**{name: getattr(row, name) for name in names}, **given)
