"""What each player is now called in each server where they play."""

from collections.abc import Collection

from sqlalchemy import BigInteger, bindparam, select

from persistence import schema
from persistence.database import Database
from persistence.records import Nickname
from persistence.rows import record_of, row_of

_ALL, _TABLES = schema.nicknames, schema.tables
_USER, _GUILD = bindparam("user", type_=BigInteger), bindparam("guild", type_=BigInteger)

_BY_IDS = select(_ALL).where(
    _ALL.c.guild_id == _GUILD, _ALL.c.user_id.in_(bindparam("users", expanding=True))
)
_SEATS = [
    select(each.c.seat).join(_TABLES).where(each.c.user_id == _USER, _TABLES.c.guild_id == _GUILD).limit(1)
    for each in (schema.players, schema.former_holders)
]


class Nicknames:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def of_each(self, guild_id: int, user_ids: Collection[int]) -> dict[int, Nickname]:
        """Of those who have one stored."""
        rows = await self._database.look_up(_BY_IDS, guild=guild_id, users=list(user_ids))
        return {row.user_id: record_of(Nickname, row) for row in rows}

    async def has_played(self, guild_id: int, user_id: int) -> bool:
        for query in _SEATS:
            if await self._database.look_up(query, user=user_id, guild=guild_id):
                return True
        return False

    async def keep(self, nickname: Nickname) -> None:
        put = self._database.upsert(_ALL).values(row_of(nickname))
        put = put.on_conflict_do_update(index_elements=_ALL.primary_key, set_=dict(put.excluded))
        await self._database.transact(lambda connection: connection.execute(put))
