"""Records to rows and back. A record's fields are named after its columns."""

from collections.abc import Iterable
from dataclasses import fields
from functools import cache
from itertools import groupby
from typing import Any, TypeVar, cast

from sqlalchemy import Row, Select, select

from persistence import schema
from persistence.records import Player, Status, Table

T = TypeVar("T")

IS_LIVE = schema.tables.c.status.in_([status for status in Status if status.is_live])
IS_WHOLE = schema.tables.c.status != Status.PRUNED


@cache
def _names(kind: Any) -> tuple[str, ...]:
    return tuple(each.name for each in fields(kind))


def row_of(record: Any, **extra: Any) -> dict[str, Any]:
    kind: type = type(record)
    return {name: getattr(record, name) for name in _names(kind)} | extra


def record_of(kind: type[T], row: Row[Any], **given: Any) -> T:
    values, record = dict(zip(row._fields, row, strict=True)) | given, cast(type, kind)
    return kind(*[values[name] for name in _names(record)])


def with_players(*columns: Any, seats: Iterable[Any] = (schema.players,)) -> Select[Any]:
    """One statement, so that a table and its players are read at the same instant."""
    tables = schema.tables
    return (
        select(*columns, *seats)
        .select_from(tables.outerjoin(schema.players))
        .order_by(tables.c.created_at, tables.c.id, schema.players.c.seat)
    )


def tables_of(result: Iterable[Row[Any]]) -> list[Table]:
    """From the rows of a `with_players` query."""
    tables = []
    for _, group in groupby(result, key=lambda row: row.id):
        rows = list(group)
        players = [record_of(Player, row) for row in rows if row.seat is not None]
        tables.append(record_of(Table, rows[0], players=players))
    return tables
