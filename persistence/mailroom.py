"""What delivery remembers: which tables are due, which messages show what, and whose DMs are open.

None of this changes a table's version, so delivery never makes a player's move start over.
"""

from collections.abc import Collection
from typing import Any

import sqlalchemy
from sqlalchemy import insert, select, update

from persistence import schema
from persistence.database import Database
from persistence.records import Inbox, Post, Table
from persistence.rows import record_of, row_of

_TABLES, _POSTS, _INBOXES = schema.tables, schema.posts, schema.inboxes


class Mailroom:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def due(self, now: float, limit: int) -> list[str]:
        query = select(_TABLES.c.id).where(_TABLES.c.due_at <= now).order_by(_TABLES.c.due_at).limit(limit)
        async with self._database.reading() as connection:
            return list(await connection.scalars(query))

    async def reschedule(
        self, table: Table, due_at: float | None, attempts: int, trouble: str | None
    ) -> None:
        """Note how a delivery went. If the table has changed since, it stays due."""
        unchanged = (_TABLES.c.id == table.id) & (_TABLES.c.version == table.version)
        async with self._database.writing() as connection:
            values = {"due_at": due_at, "attempts": attempts, "trouble": trouble}
            await connection.execute(update(_TABLES).where(unchanged), values)

    async def posts(self, table_id: str) -> dict[str, Post]:
        async with self._database.reading() as connection:
            rows = await connection.execute(select(_POSTS).where(_POSTS.c.table_id == table_id))
        return {row.slot: record_of(Post, row) for row in rows}

    async def keep_posts(self, table_id: str, *posts: Post) -> None:
        await self._put(_POSTS, [row_of(post, table_id=table_id) for post in posts])

    async def note_shown(self, table_id: str, message_id: int, shows: str) -> None:
        """Note what a message shows now, if it is one that is kept up to date."""
        that_post = (_POSTS.c.table_id == table_id) & (_POSTS.c.message_id == message_id)
        async with self._database.writing() as connection:
            await connection.execute(update(_POSTS).where(that_post), {"shows": shows})

    async def inboxes(self, user_ids: Collection[int]) -> dict[int, Inbox]:
        async with self._database.reading() as connection:
            rows = await connection.execute(select(_INBOXES).where(_INBOXES.c.user_id.in_(user_ids)))
        known = {row.user_id: record_of(Inbox, row) for row in rows}
        return {user_id: known.get(user_id, Inbox(user_id)) for user_id in user_ids}

    async def keep_inbox(self, inbox: Inbox) -> None:
        await self._put(_INBOXES, [row_of(inbox)])

    async def _put(self, target: sqlalchemy.Table, rows: list[dict[str, Any]]) -> None:
        async with self._database.writing() as connection:
            for row in rows:
                same_key = [column == row[column.name] for column in target.primary_key]
                if not (await connection.execute(update(target).where(*same_key), row)).rowcount:
                    await connection.execute(insert(target), row)
