"""Asks Discord what players are called. Without the privileged members intent, it never says by itself."""

import logging
from collections.abc import Collection

from bot.delivery.errand import Errand, Office
from bot.delivery.failures import DISCORD_FAILURES
from bot.tables.nicknames import Renamer
from bot.tables.paces import DAY
from persistence import Nicknames, Post, Status, Table

logger = logging.getLogger(__name__)

_SLOT = "nicknames"


class NicknameChecker:
    """Each method returns the ids of the tables at which a name has changed."""

    def __init__(self, office: Office, nicknames: Nicknames, renamer: Renamer) -> None:
        self._office = office
        self._nicknames = nicknames
        self._renamer = renamer

    async def check(self, guild_id: int, user_ids: Collection[int], unless_within: float = 0) -> list[str]:
        known, now = await self._nicknames.of_each(guild_id, user_ids), self._office.keeper.now().wall
        renamed = []
        for user_id in user_ids:
            if user_id in known and now - known[user_id].checked_at < unless_within:
                continue
            try:
                nickname = await self._office.messenger.nickname(guild_id, user_id)
            except DISCORD_FAILURES as error:
                logger.info("Could not look up a nickname, so the old ones stay: %r", error)
                break
            renamed += await self._renamer.follow(guild_id, user_id, nickname, now)
        return renamed

    async def check_table(self, table: Table, unless_within: float = 0) -> list[str]:
        """A seat that was left to the computer still bears its player's name."""
        former = [each.user_id for each in await self._office.keeper.store.former_holders(table.id)]
        return await self.check(table.guild_id, {*table.people.values(), *former}, unless_within)

    async def check_daily(self, errand: Errand) -> None:
        """For those who play only by DM. A table that changes is due again by that very fact."""
        table, now = errand.table, errand.scene.now.wall
        is_time = now - max(errand.post(_SLOT).posted_at, table.created_at) >= DAY
        if is_time and table.status is Status.PLAYING and table.guild_id and not table.trouble:
            await errand.keep(Post(_SLOT, posted_at=now))
            await self.check_table(table, DAY)
