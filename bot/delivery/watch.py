"""What Discord tells us of boards, channels and servers, so that a game pauses or heals at once."""

from collections.abc import Collection
from dataclasses import replace

from bot.delivery.dispatcher import Dispatcher
from bot.delivery.errand import Office
from bot.delivery.slots import BOARD
from persistence import Directory


class Watch:
    def __init__(self, office: Office, directory: Directory, dispatcher: Dispatcher) -> None:
        self._office = office
        self._directory = directory
        self._dispatcher = dispatcher

    async def messages_deleted(self, message_ids: Collection[int]) -> None:
        for table_id in await self._office.mailroom.tables_showing(BOARD, message_ids):
            if (await self._office.keeper.scene(table_id)).table.status.is_live:
                await self._doubt_board(table_id)

    async def channel_lost(self, channel_id: int) -> None:
        table = await self._office.keeper.store.in_channel(channel_id)
        if table and table.status.is_live:
            await self._doubt_board(table.id)

    async def guild_lost(self, guild_id: int) -> None:
        for table in await self._directory.live_in_guild(guild_id):
            await self._doubt_board(table.id)

    async def access_changed(self, guild_id: int, thread_id: int | None = None) -> None:
        """A role, a channel or a thread has changed, or the bot is back: paused games try again."""
        paused = await self._directory.troubled_in_guild(guild_id)
        self._dispatcher.wake(*(table.id for table in paused if thread_id in (None, table.channel_id)))

    async def _doubt_board(self, table_id: str) -> None:
        """Delivery then writes the board again, and so finds out how things stand."""
        office = self._office
        async with office.pens(table_id):
            if board := (await office.mailroom.posts(table_id)).get(BOARD):
                await office.mailroom.keep_posts(table_id, replace(board, occasion=""))
        await office.mailroom.make_due([table_id], office.keeper.now().wall)
        self._dispatcher.wake(table_id)
