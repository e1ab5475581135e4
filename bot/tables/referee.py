"""During the game: people's answers, the computers' answers, and calling it off."""

import asyncio
import logging
from collections.abc import Callable
from random import Random

from bot.tables.change import Change
from bot.tables.keeper import Keeper
from bot.tables.outlook import Outlook, Scene
from bot.tables.refusals import Outdated, Refusal
from games.computer import PLAYERS
from games.core import Answer, Question, Seat
from persistence import Status, Table

logger = logging.getLogger(__name__)


def require_begun(table: Table) -> None:
    if table.status is Status.LOBBY:
        raise Refusal("This game has not begun. It does when the host taps Start; /board shows the lobby.")
    if table.snapshot is None:
        raise Refusal("That lobby closed before its game began. Start a new one with /newgame.")


def require_seat(table: Table, user_id: int, seat: Seat | None = None) -> Seat:
    """The user's seat, which must be `seat` if that is given."""
    require_begun(table)
    held = table.seat_of(user_id)
    if held is None:
        raise Refusal("You have no seat in this game. You can follow it with /board and /log.")
    if seat not in (None, held):
        raise Refusal("That is another player's seat. Use /hand for your own.")
    return held


def require_open(outlook: Outlook, serial: int) -> Question:
    if outlook.question is None or outlook.serial != serial:
        raise Outdated
    return outlook.question


def require_power_to_end(table: Table, user_id: int, is_moderator: bool) -> None:
    if not table.status.is_live:
        raise Refusal("That game is over already. Start a new one with /newgame.")
    if user_id != table.host_id and not is_moderator:
        raise Refusal("Only the host, or a moderator who can manage messages here, can end a game. Ask them.")


class _AlreadyPlayed(Exception):
    pass


class Referee:
    def __init__(self, keeper: Keeper) -> None:
        self._keeper = keeper

    async def answer(
        self,
        table_id: str,
        user_id: int,
        seat: Seat,
        serial: int,
        read: Callable[[Outlook, Question], Answer],
    ) -> Scene:
        """Play the answer that `read` makes of the player's input, if their question is still open."""

        def play(change: Change) -> None:
            outlook = change.outlook(require_seat(change.table, user_id, seat))
            change.play(seat, read(outlook, require_open(outlook, serial)))
            change.settle()

        return await self._keeper.change(table_id, play)

    async def play_computers(self, scene: Scene) -> Scene:
        """Play until only people are asked, as one change."""
        if _rests_with_people(scene):
            return scene
        try:
            return await self._keeper.change(
                scene.table.id, lambda change: asyncio.to_thread(_play_computers, change)
            )
        except _AlreadyPlayed:
            return await self._keeper.scene(scene.table.id)

    async def summon_board(self, table_id: str) -> Scene:
        def summon(change: Change) -> None:
            change.table.summons += 1

        return await self._keeper.change(table_id, summon)

    async def end(self, table_id: str, user_id: int, is_moderator: bool) -> Scene:
        def call_off(change: Change) -> None:
            require_power_to_end(change.table, user_id, is_moderator)
            change.table.status = Status.ENDED
            for player in change.table.players:
                player.waiting = False

        return await self._keeper.change(table_id, call_off)


def _rests_with_people(scene: Scene) -> bool:
    """The game itself is asked, since after a rules fix it may await other seats than those on record."""
    if scene.table.status is not Status.PLAYING:
        return True
    awaited = {
        seat for seat, player in enumerate(scene.table.players) if player.waiting and not player.computer
    }
    return bool(awaited) and awaited == scene.match.questions.keys()


def _play_computers(change: Change) -> None:
    if _rests_with_people(change):
        raise _AlreadyPlayed
    while asked := [seat for seat in change.match.questions if change.table.players[seat].computer]:
        change.play(asked[0], _computer_answer(change, asked[0]))
    change.settle()


def _computer_answer(change: Change, seat: Seat) -> Answer:
    table, question = change.table, change.match.questions[seat]
    try:
        player = PLAYERS[table.players[seat].computer or ""]
        answer = player(change.match, seat, Random(f"{table.seed}/{table.moves}"))
        question.encode(answer)  # Refuses an illegal answer.
    except Exception:
        logger.exception("A computer player failed in game %s, and gives the default answer", table.id)
        return question.default
    return answer
