"""The computer's answers, for its own seats and for those that it stands in for."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from time import monotonic

from bot.tables.change import Change
from bot.tables.house_rules import STAND_IN
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.scene import Scene
from bot.workers import Thinkers
from games.core import Seat
from persistence import Locks, Status

_SAVE_AFTER = 1.0
"""Seconds. A person's sealed answer that gets in first throws away what was thought but not saved."""


class Computers:
    def __init__(self, keeper: Keeper, thinkers: Thinkers, locks: Locks) -> None:
        self._keeper = keeper
        self._thinkers = thinkers
        self._locks = locks

    async def play(self, scene: Scene) -> Scene:
        """Play until only people are asked."""
        if _rests_with_people(scene):
            return scene
        async with self.playing(scene.table.id) as played:
            return played

    @asynccontextmanager
    async def playing(self, table_id: str) -> AsyncIterator[Scene]:
        """The same, and whoever else comes to do so waits until the block ends."""
        async with self._locks.holding(f"{table_id} computers"):
            scene = await self._keeper.scene(table_id)
            while not _rests_with_people(scene):
                scene = await self._keeper.change(table_id, self._play_a_while)
            yield scene

    async def _play_a_while(self, change: Change) -> None:
        if _rests_with_people(change):
            raise NothingToDo
        table, started = change.table, monotonic()
        while (seat := _computer_asked(change)) is not None and monotonic() - started < _SAVE_AFTER:
            player, seed = table.players[seat].computer or STAND_IN, f"{table.seed}/{table.moves}"
            change.play_for(seat, await self._thinkers.answer(change.match, seat, player, seed, change.cards))
        change.settle()


def _computer_asked(scene: Scene) -> Seat | None:
    return next((seat for seat in scene.match.questions if scene.table.players[seat].is_automatic), None)


def _rests_with_people(scene: Scene) -> bool:
    """The game itself is asked, since after a rules fix it may await other seats than those on record."""
    if scene.table.status is not Status.PLAYING or scene.table.is_deserted:
        return True
    awaited = {seat for seat, player in enumerate(scene.table.players) if player.waiting}
    return bool(awaited) and awaited == scene.match.questions.keys() and not scene.awaits_a_computer
