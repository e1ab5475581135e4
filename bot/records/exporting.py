"""From the store to a record. No game is opened, so one that this version cannot load is exported too."""

import json

from pydantic import JsonValue

from bot.records.record import Record, RecordedAnswer, Result, seed_hash
from games.core.saving import revision_in
from persistence import Store, Table


class NotBegun(Exception):
    """The table never left its lobby, so it has no record."""


async def export_record(store: Store, table: Table) -> bytes:
    """It holds every secret: the caller decides who may have it."""
    if table.seed is None or table.snapshot is None:
        raise NotBegun
    # Moves may have been made since the table was read.
    moves = [move for move in await store.moves(table.id) if move.number < table.moves]
    revision = revision_in(table.snapshot)
    record = Record(
        format="senatus-record",
        version=1 if revision == 1 else 2,
        id=table.id,
        game=table.game,
        revision=revision,
        options=table.options,
        names=table.names,
        seed=table.seed,
        seed_sha256=seed_hash(table.seed),
        result=_result_in(table.snapshot),
        answers=[RecordedAnswer(seat=m.seat, answer=_parsed(m.answer), undone=m.undone) for m in moves],
        cards=await store.card_file(table.cards_id) if table.cards_id else None,
        snapshot=table.snapshot,
    )
    return record.dump()


def _parsed(answer: str) -> JsonValue:
    try:
        value: JsonValue = json.loads(answer)
    except ValueError:
        return answer
    return value


def _result_in(snapshot: str) -> Result | None:
    try:
        return Result.model_validate(json.loads(snapshot)["state"]["outcome"])
    except (ValueError, LookupError, TypeError):
        return None
