"""A player's part in the game: answering, planning ahead and taking back."""

from collections.abc import Callable
from hashlib import blake2b
from typing import Any, TypeAlias

from bot.tables import clocks, pauses
from bot.tables.change import Change
from bot.tables.keeper import Keeper
from bot.tables.outlook import Outlook
from bot.tables.refusals import Outdated
from bot.tables.rights import require_open, require_seat
from bot.tables.scene import Scene
from games.core import Answer, Plan, Question, Seat
from games.core.saving import load_event

Reading: TypeAlias = Callable[[Outlook, Question], Answer]
"""Makes an answer of what the player tapped or typed."""


def plan_id(plan: Plan[Any]) -> str:
    """Changes as a plan is filled in, so that a second tap on the same control adds nothing."""
    return blake2b(repr(plan).encode(), digest_size=5).hexdigest()


def plan_question(outlook: Outlook, wanted: str) -> Question:
    for plan in outlook.plans_offered:
        if plan_id(plan) == wanted and (question := plan.ask(outlook.words.view)):
            return question
    raise Outdated


class Referee:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def answer(self, table_id: str, user_id: int, seat: Seat, serial: int, read: Reading) -> Scene:
        def play(change: Change) -> None:
            outlook = change.outlook(require_seat(change.table, user_id, seat))
            answer = read(outlook, require_open(outlook, serial))
            pauses.note_return(change, user_id)
            change.play(seat, answer)
            change.settle()

        return await self._keeper.change(table_id, play)

    async def answer_any_time(self, table_id: str, user_id: int, seat: Seat, read: Reading) -> Scene:
        def play(change: Change) -> None:
            outlook = change.outlook(require_seat(change.table, user_id, seat))
            if outlook.any_time is None:
                raise Outdated
            change.play_any_time(seat, read(outlook, outlook.any_time))
            change.settle()

        return await self._keeper.change(table_id, play)

    async def undo(self, table_id: str, user_id: int, seat: Seat, serial: int) -> Scene:
        def take_back(change: Change) -> None:
            outlook = change.outlook(require_seat(change.table, user_id, seat))
            if outlook.undo is None or outlook.serial != serial:
                raise Outdated("That move can no longer be taken back, so nothing changed.")
            pauses.note_return(change, user_id)
            change.undo(seat)
            change.settle()

        return await self._keeper.change(table_id, take_back)

    async def plan(
        self, table_id: str, user_id: int, seat: Seat, wanted: str, heard: int, read: Reading
    ) -> Scene:
        """`heard` is how many lines of the log the seat had when the plan was offered."""

        async def make(change: Change) -> None:
            table = change.table
            outlook = change.outlook(require_seat(table, user_id, seat))
            question = plan_question(outlook, wanted)
            plan = question.step
            assert isinstance(plan, Plan)
            # The next auction can offer the very plan that was meant for the last.
            if (since := outlook.player.lines_heard - heard) > 0:
                lines = await self._keeper.store.log(table.id, seat, 0, table.log_length)
                if any(plan.ends_with(load_event(line.event)) for line in lines[-since:]):
                    raise Outdated
            change.planner.make(change.match, plan, read(outlook, question), table.moves)
            clocks.note_presence(table, outlook.player, change.now)
            change.follow_plans()
            change.settle()

        return await self._keeper.change(table_id, make)

    async def withdraw_plan(self, table_id: str, user_id: int, seat: Seat, wanted: str) -> Scene:
        def withdraw(change: Change) -> None:
            plans = change.outlook(require_seat(change.table, user_id, seat)).plans
            topics = [plan.topic for plan in plans if plan_id(plan) == wanted]
            if not topics:
                raise Outdated("That plan has been used or has ended since, so nothing changed.")
            change.planner.withdraw(seat, topics[0])
            change.settle()

        return await self._keeper.change(table_id, withdraw)
