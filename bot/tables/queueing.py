"""Changing the move that a waiting player has queued."""

from dataclasses import dataclass, replace
from hashlib import blake2b
from typing import Self

from bot.tables import clocks
from bot.tables.change import Change
from bot.tables.keeper import Keeper
from bot.tables.outlook import Outlook
from bot.tables.referee import Reading
from bot.tables.refusals import Outdated
from bot.tables.rights import require_seat
from bot.tables.scene import Scene
from games.core import Seat
from games.core.queues import Queue

PREFIX = "next"
_MOVED_ON = "The game moved on before that tap, so nothing changed. This is how it stands now."


@dataclass(frozen=True, slots=True)
class Place:
    """One move of a queue, as a control names it."""

    index: int
    digest: str
    """Changes with the queue, so that a second tap on the same control does nothing."""

    @classmethod
    def of(cls, queue: Queue, index: int) -> Self:
        return cls(index, blake2b(repr(queue.moves).encode(), digest_size=4).hexdigest())

    @classmethod
    def parse(cls, text: str) -> Self:
        index, _, digest = text.removeprefix(PREFIX).partition("-")
        return cls(int(index), digest)

    def __str__(self) -> str:
        return f"{PREFIX}{self.index}-{self.digest}"


def rehearsed(scene: Scene, outlook: Outlook, index: int) -> Outlook | None:
    """What the reader would see with the move in this place played so far, if there is more to it."""
    queue = outlook.queue
    rehearsal = queue.rehearsal(scene.match, index) if queue else None
    if queue is None or rehearsal is None:
        return None
    world = rehearsal.world
    return replace(
        outlook,
        table=replace(outlook.table, snapshot=world.save()),
        words=outlook.game.presenter(world.view(queue.seat), outlook.table.names),
        question=rehearsal.question,
        queueing=str(Place.of(queue, index)),
    )


def require_rehearsed(scene: Scene, outlook: Outlook, place: Place, heard: int) -> Outlook:
    """An answer counts only on the terms that the player saw, so nothing may have happened since."""
    asked = rehearsed(scene, outlook, place.index)
    if asked is None or asked.queueing != str(place) or heard != outlook.player.lines_heard:
        raise Outdated(_MOVED_ON)
    return asked


async def add_answer(
    keeper: Keeper, table_id: str, user_id: int, seat: Seat, place: Place, heard: int, read: Reading
) -> Scene:
    def add(change: Change) -> None:
        table = change.table
        asked = require_rehearsed(change, change.outlook(require_seat(table, user_id, seat)), place, heard)
        assert asked.queue and asked.question
        answer = read(asked, asked.question)
        change.planner.keep(asked.queue.adding(change.match, place.index, answer, table.moves))
        clocks.note_presence(table, table.players[seat], change.now)
        change.settle()

    return await keeper.change(table_id, add)


async def cancel_move(keeper: Keeper, table_id: str, user_id: int, seat: Seat, place: Place) -> Scene:
    def cancel(change: Change) -> None:
        queue = change.outlook(require_seat(change.table, user_id, seat)).queue
        if queue is None or Place.of(queue, place.index) != place:
            raise Outdated("That move has been played, changed or dropped since, so nothing changed.")
        change.planner.keep(queue.without(place.index))
        change.settle()

    return await keeper.change(table_id, cancel)
