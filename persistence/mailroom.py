"""What delivery remembers: which tables are due, and which messages show what.

None of this changes a table's version, so delivery never makes a player's move start over.
"""

from collections.abc import Collection

from sqlalchemy import bindparam, delete, select, update

from persistence import schema
from persistence.announcements import Announcements
from persistence.database import Database
from persistence.records import Post, Table
from persistence.rows import record_of, row_of

_TABLES, _POSTS = schema.tables, schema.posts

_POSTS_OF = select(_POSTS).where(_POSTS.c.table_id == bindparam("table"))
_DROP = delete(_POSTS).where(_POSTS.c.table_id == bindparam("table"), _POSTS.c.slot == bindparam("which"))
_RESCHEDULE = update(_TABLES).where(_TABLES.c.id == bindparam("table"), _TABLES.c.version == bindparam("was"))


def delivery_lock(table_id: str) -> str:
    """The name of the lock that is held while a table's messages are brought up to date."""
    return f"{table_id} delivery"


class Mailroom:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.announcements = Announcements(database)
        put = database.upsert(_POSTS)
        self._put = put.on_conflict_do_update(index_elements=_POSTS.primary_key, set_=dict(put.excluded))

    async def claim_due(self, now: float, until: float, limit: int) -> list[str]:
        """Tables that are due, which are put off `until` later in case their delivery dies. Nothing can be
        claimed while the database cannot be written, so nothing is sent that could not be noted."""
        query = select(_TABLES.c.id).where(_TABLES.c.due_at <= now).order_by(_TABLES.c.due_at).limit(limit)
        async with self._database.reading() as connection:
            due = list(await connection.scalars(query))
        if not due:
            return []
        claim = update(_TABLES).where(_TABLES.c.id.in_(due), _TABLES.c.due_at <= now).returning(_TABLES.c.id)
        async with self._database.writing() as connection:
            return list(await connection.scalars(claim, {"due_at": until}))

    async def make_due(self, table_ids: Collection[str], at: float) -> None:
        async with self._database.writing() as connection:
            await connection.execute(update(_TABLES).where(_TABLES.c.id.in_(table_ids)), {"due_at": at})

    async def reschedule(self, table: Table, due_at: float | None, attempts: int) -> None:
        """Note how a delivery went. If the table has changed since, it stays due."""
        values = {"table": table.id, "was": table.version, "due_at": due_at, "attempts": attempts}
        await self._database.transact(lambda connection: connection.execute(_RESCHEDULE, values))

    async def posts(self, table_id: str) -> dict[str, Post]:
        rows = await self._database.look_up(_POSTS_OF, table=table_id)
        return {row.slot: record_of(Post, row) for row in rows}

    async def tables_showing(self, slot: str, message_ids: Collection[int]) -> list[str]:
        query = select(_POSTS.c.table_id).where(_POSTS.c.message_id.in_(message_ids), _POSTS.c.slot == slot)
        async with self._database.reading() as connection:
            return list(await connection.scalars(query))

    async def keep_posts(self, table_id: str, *posts: Post) -> None:
        rows = [row_of(post, table_id=table_id) for post in posts]
        await self._database.transact(lambda connection: connection.execute(self._put, rows))

    async def drop_post(self, table_id: str, slot: str) -> None:
        wanted = {"table": table_id, "which": slot}
        await self._database.transact(lambda connection: connection.execute(_DROP, wanted))
