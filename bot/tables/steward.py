"""A table's place in its server: calling its board down, naming it, moving it and calling it off."""

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.ending import call_off
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.refusals import Refusal
from bot.tables.remarks import Renamed
from bot.tables.rights import Member, may_move, require_live, require_power_to_end, require_power_to_rename
from bot.tables.scene import Scene
from bot.tables.titles import read_title
from persistence import ChannelTaken, News, Status


class Steward:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def summon_board(self, table_id: str, tap: int = 0) -> Scene:
        def summon(change: Change) -> None:
            if change.is_repeated(tap):
                raise NothingToDo
            change.table.summons += 1

        return await self._keeper.change(table_id, summon)

    async def move(self, table_id: str, member: Member, channel_id: int) -> Scene:
        """The channel must be in the table's own server."""

        def rehouse(change: Change) -> None:
            table = change.table
            require_live(table)
            if not may_move(table, member):
                raise Refusal("Only the host or a moderator can move a game whose channel works. Ask them.")
            if table.channel_id != channel_id:
                change.announce(News.MOVED, table.people.values(), member)
            table.channel_id = channel_id
            table.summons += 1

        try:
            return await self._keeper.change(table_id, rehouse)
        except ChannelTaken:
            raise Refusal("This channel has a game already. Use /move in another, or in a thread.") from None

    async def note_trouble(self, table_id: str, trouble: str | None) -> Scene:
        """Clocks stop while the board cannot be posted, and start afresh when it can."""

        def note(change: Change) -> None:
            table = change.table
            if table.trouble == trouble:
                raise NothingToDo
            table.trouble = trouble
            for seat in clocks.running(table):
                clocks.start(table.players[seat], change.now)

        return await self._keeper.change(table_id, note)

    async def end(self, table_id: str, member: Member) -> Scene:
        def end_it(change: Change) -> None:
            require_power_to_end(change.table, member)
            call_off(change, member)

        return await self._keeper.change(table_id, end_it)

    async def rename(self, table_id: str, member: Member, typed: str) -> Scene:
        async def retitle(change: Change) -> None:
            table, title = change.table, read_title(typed)
            require_power_to_rename(table, member)
            if title == table.title:
                raise NothingToDo
            await self.require_free_title(title, table.guild_id)
            table.title = title
            if table.status is Status.PLAYING:
                change.remark(Renamed(table.seat_of(member.id)))

        return await self._keeper.change(table_id, retitle)

    async def require_free_title(self, title: str, guild_id: int) -> None:
        if title in await self._keeper.store.titles_in_use(guild_id, 0):
            raise Refusal(f"Another table in this server is called {title}. Choose another name.")
