"""What is kept for a user across all their games."""

from collections.abc import Collection
from typing import Any

from sqlalchemy import bindparam, delete, select, update

from persistence import schema
from persistence.database import Database
from persistence.records import Profile
from persistence.rows import record_of, row_of

_PROFILES = schema.profiles
_BY_IDS = select(_PROFILES).where(_PROFILES.c.user_id.in_(bindparam("users", expanding=True)))


class Profiles:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def of(self, user_id: int) -> Profile:
        return (await self.of_each([user_id]))[user_id]

    async def of_each(self, user_ids: Collection[int]) -> dict[int, Profile]:
        """A user of whom nothing is stored has the defaults."""
        rows = await self._database.look_up(_BY_IDS, users=list(user_ids))
        known = {row.user_id: record_of(Profile, row) for row in rows}
        return {user_id: known.get(user_id) or Profile(user_id) for user_id in user_ids}

    async def change(self, user_id: int, **changes: Any) -> Profile:
        """Writes only these fields, so delivery and a user's own commands never undo each other."""
        statement = (
            self._database.upsert(_PROFILES)
            .values(row_of(Profile(user_id, **changes)))
            .on_conflict_do_update(index_elements=_PROFILES.primary_key, set_=changes)
            .returning(_PROFILES)
        )
        async with self._database.writing() as connection:
            return record_of(Profile, (await connection.execute(statement)).one())

    async def erase(self, user_id: int, table_ids: Collection[str]) -> None:
        """Delete the profile, and what the user's tables keep of them outside their seats."""
        posts, told = schema.posts, schema.announcements
        dm_channel = select(_PROFILES.c.dm_channel_id).where(_PROFILES.c.user_id == user_id).scalar_subquery()
        async with self._database.writing() as connection:
            for table_id in table_ids:
                await connection.execute(
                    delete(posts).where(posts.c.table_id == table_id, posts.c.channel_id == dm_channel)
                )
            await connection.execute(
                update(told).where(told.c.by_id == user_id), {"by_id": None, "by_name": ""}
            )
            for each in (schema.former_holders, told, schema.nicknames, schema.tips, _PROFILES):
                await connection.execute(delete(each).where(each.c.user_id == user_id))
