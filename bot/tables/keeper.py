"""Loads tables, and changes them one transaction at a time."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress

from bot.tables.change import Change
from bot.tables.outlook import Line, Outlook
from bot.tables.refusals import Deleted, Refusal
from bot.tables.scene import Scene
from bot.tables.uptime import Uptime
from games.core import AnyGame
from persistence import Conflict, Status, Store, Table

GRACE = 5.0
"""Whoever changes a table sees to its messages at once. The sweep steps in after this many seconds."""

_ATTEMPTS = 20


class NothingToDo(Exception):
    """Raised by an edit, before it has changed anything, to leave the table as it is."""


class Keeper:
    def __init__(self, store: Store, games: Mapping[str, AnyGame], uptime: Uptime) -> None:
        self.store = store
        self.games = games
        self.now = uptime.now
        self._card_files: dict[str, str] = {}

    async def scene(self, table_id: str, *, even_if_pruned: bool = False) -> Scene:
        table = await self.store.get(table_id)
        if table is None or (table.status is Status.PRUNED and not even_if_pruned):
            raise Deleted(result_is_kept=table is not None)
        return await self._open(table)

    async def scene_in(self, channel_id: int) -> Scene:
        table = await self.store.in_channel(channel_id)
        if table is None:
            raise Refusal("There is no game in this channel. Start one with /newgame.")
        return await self._open(table)

    async def refreshed(self, scene: Scene) -> Scene:
        """The table as it is now. Its game is not opened again unless it has changed."""
        if not await self.store.is_current(scene.table):
            return await self.scene(scene.table.id)
        scene.now = self.now()
        return scene

    async def lines(self, outlook: Outlook, start: int = 0, stop: int | None = None) -> list[Line]:
        table = outlook.table
        stop = table.log_length if stop is None else stop
        return outlook.tell(await self.store.log(table.id, outlook.reader, start, stop))

    async def change(
        self, table_id: str, edit: Callable[[Change], Awaitable[None] | None], *, even_if_pruned: bool = False
    ) -> Scene:
        """Edit a table and save it. If someone else got in first, start again from what they left."""
        for _ in range(_ATTEMPTS):
            scene = await self.scene(table_id, even_if_pruned=even_if_pruned)
            table, change = scene.table, Change(scene.table, self.games, scene.now, scene.cards)
            try:
                if pending := edit(change):
                    await pending
            except NothingToDo:
                return change
            change.clear_if_over()
            table.updated_at = self.now().wall
            if table.status is not Status.PRUNED:
                table.due_at, table.attempts = table.updated_at + GRACE, 0
            with suppress(Conflict):
                await self.store.save(table, change.additions)
                return change
        raise Refusal("This game is very busy, so that did not count. Please try again.")

    async def _open(self, table: Table) -> Scene:
        if table.cards_id and table.cards_id not in self._card_files:
            self._card_files[table.cards_id] = await self.store.card_file(table.cards_id)
        return Scene(table, self.games, self.now(), self._card_files.get(table.cards_id or ""))
