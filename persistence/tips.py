"""The tips that each user has been shown."""

from sqlalchemy import BigInteger, Text, bindparam, delete, exists, false, select

from persistence import schema
from persistence.database import Database
from persistence.records import NO_GUILD

_TIPS, _TABLES, _PLAYERS, _PROFILES = schema.tips, schema.tables, schema.players, schema.profiles
_USER, _GAME = bindparam("user", type_=BigInteger), bindparam("game", type_=Text)

# Every panel asks these.
_STANDING = select(
    exists().where(_PROFILES.c.user_id == _USER, _PROFILES.c.wants_tips == false()).label("declines"),
    exists()
    .where(_PLAYERS.c.user_id == _USER, _PLAYERS.c.table_id == _TABLES.c.id, _TABLES.c.game == _GAME)
    .where(_TABLES.c.finished_at.is_not(None), _TABLES.c.guild_id != NO_GUILD)
    .label("has_played"),
)
_SHOWN = select(_TIPS.c.name, _TIPS.c.occasion).where(_TIPS.c.user_id == _USER, _TIPS.c.game == _GAME)


class ShownTips:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def are_wanted(self, user_id: int, game: str, is_practice: bool) -> bool:
        """In a server, only until the user has finished one such game there or in another."""
        (row,) = await self._database.look_up(_STANDING, user=user_id, game=game)
        return not row.declines and (is_practice or not row.has_played)

    async def of(self, user_id: int, game: str) -> dict[str, str]:
        """The occasion of each, by its name."""
        return {
            row.name: row.occasion for row in await self._database.look_up(_SHOWN, user=user_id, game=game)
        }

    async def add(self, user_id: int, game: str, name: str, occasion: str) -> None:
        row = {"user_id": user_id, "game": game, "name": name, "occasion": occasion}
        statement = self._database.upsert(_TIPS).values(row).on_conflict_do_nothing()
        await self._database.transact(lambda connection: connection.execute(statement))

    async def forget(self, user_id: int) -> None:
        async with self._database.writing() as connection:
            await connection.execute(delete(_TIPS).where(_TIPS.c.user_id == user_id))
