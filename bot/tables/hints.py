"""What the strong computer would do in a player's place."""

from bot.tables.refusals import Refusal
from bot.tables.rights import require_open
from bot.tables.scene import Scene
from bot.workers import Thinkers
from games.core import Answer, Seat
from persistence import Table

_ADVISER = "strong"


def allows_hints(table: Table) -> bool:
    """No other person plays, or has played and still has a result at stake."""
    return sum(player.user_id is not None or player.tenure > 0 for player in table.players) == 1


class Hints:
    def __init__(self, thinkers: Thinkers) -> None:
        self._thinkers = thinkers
        self._asking: set[int | None] = set()

    async def advise(self, scene: Scene, seat: Seat, serial: int) -> Answer:
        """One at a time for each user, so that nobody's taps hold up other games' computers."""
        table, user_id = scene.table, scene.table.players[seat].user_id
        if not allows_hints(table):
            raise Refusal("Hints are for games with no other person in them.")
        require_open(scene.outlook(seat), serial)
        if user_id in self._asking:
            raise Refusal("I am still working out your last hint.")
        self._asking.add(user_id)
        try:
            return await self._thinkers.answer(
                scene.match, seat, _ADVISER, f"{table.id}/{serial}", scene.cards
            )
        finally:
            self._asking.remove(user_id)
