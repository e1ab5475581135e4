"""Announcements that have yet to be sent, or that may have to be taken back. `Store.save` adds them."""

from sqlalchemy import bindparam, delete, select, update

from persistence import schema
from persistence.database import Database
from persistence.records import Announcement
from persistence.rows import record_of

_ALL = schema.announcements
_OF_TABLE = select(_ALL).where(_ALL.c.table_id == bindparam("table")).order_by(_ALL.c.number)
_THE_ONE = (_ALL.c.table_id == bindparam("table")) & (_ALL.c.number == bindparam("which"))


class Announcements:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def of(self, table_id: str) -> list[Announcement]:
        rows = await self._database.look_up(_OF_TABLE, table=table_id)
        return [record_of(Announcement, row) for row in rows]

    async def note_sent(self, table_id: str, number: int, channel_id: int, message_id: int) -> None:
        values = {"table": table_id, "which": number, "channel_id": channel_id, "message_id": message_id}
        await self._database.transact(lambda each: each.execute(update(_ALL).where(_THE_ONE), values))

    async def drop(self, table_id: str, number: int) -> None:
        wanted = {"table": table_id, "which": number}
        await self._database.transact(lambda each: each.execute(delete(_ALL).where(_THE_ONE), wanted))
