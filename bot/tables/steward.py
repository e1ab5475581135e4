"""A table's place in its server: calling its board down, moving it, pausing it and calling it off."""

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.refusals import Refusal
from bot.tables.rights import Member, may_move, require_live, require_power_to_end
from bot.tables.scene import Scene
from persistence import ChannelTaken, Notice, Status


class Steward:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def summon_board(self, table_id: str) -> Scene:
        def summon(change: Change) -> None:
            change.table.summons += 1

        return await self._keeper.change(table_id, summon)

    async def move(self, table_id: str, member: Member, channel_id: int) -> Scene:
        """The channel must be in the table's own server."""

        def rehouse(change: Change) -> None:
            table = change.table
            require_live(table)
            if not may_move(table, member):
                raise Refusal("Only the host or a moderator can move a game whose channel works. Ask them.")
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
        def call_off(change: Change) -> None:
            table = change.table
            require_power_to_end(table, member)
            table.status, table.plans, table.history = Status.ENDED, None, None
            for player in table.players:
                player.waiting, player.notice = False, Notice.NONE

        return await self._keeper.change(table_id, call_off)
