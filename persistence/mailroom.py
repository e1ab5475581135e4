"""What delivery remembers: which tables are due, which messages show what, and whose DMs are open.

None of this changes a table's version, so delivery never makes a player's move start over.
"""

from collections.abc import Collection
from typing import Any

import sqlalchemy
from sqlalchemy import delete, insert, select, update

from persistence import schema
from persistence.database import Database
from persistence.records import Inbox, Post, Table
from persistence.rows import record_of, row_of

_TABLES, _POSTS, _INBOXES = schema.tables, schema.posts, schema.inboxes


class Mailroom:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def claim_due(self, now: float, until: float, limit: int) -> list[str]:
        """Tables that are due, which are put off `until` later in case their delivery dies. Nothing can be
        claimed while the database cannot be written, so nothing is sent that could not be noted."""
        query = select(_TABLES.c.id).where(_TABLES.c.due_at <= now).order_by(_TABLES.c.due_at).limit(limit)
        async with self._database.reading() as connection:
            due = list(await connection.scalars(query))
        if due:
            async with self._database.writing() as connection:
                claimed = _TABLES.c.id.in_(due) & (_TABLES.c.due_at <= now)
                await connection.execute(update(_TABLES).where(claimed), {"due_at": until})
        return due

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

    async def drop_post(self, table_id: str, slot: str) -> None:
        async with self._database.writing() as connection:
            await connection.execute(
                delete(_POSTS).where(_POSTS.c.table_id == table_id, _POSTS.c.slot == slot)
            )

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
