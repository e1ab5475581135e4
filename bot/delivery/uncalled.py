"""A turn's time counts only once its player has been told of it."""

from bot.delivery.errand import Errand
from bot.tables import Scene, clocks
from bot.tables.change import Change
from bot.tables.keeper import NothingToDo
from games.core import Seat

_LATE = 20
"""Seconds. A call that is held up for less is not worth a change of the deadline."""


async def forgive_the_uncalled(errand: Errand) -> None:
    """Start the clock afresh for whoever is still to be called, so that no alarm rings for them."""
    table = errand.table
    # A turn that was taken back, or paused, begins with an old clock and no delay of ours.
    is_held_up = table.attempts or errand.scene.now.wall - table.updated_at > _LATE
    if not (is_held_up and _late(errand.scene)):
        return
    errand.posts = await errand.office.mailroom.posts(table.id)
    turns = {seat: table.players[seat].turn for seat in _late(errand.scene) if errand.needs_calling(seat)}

    def restart(change: Change) -> None:
        players = change.table.players
        if not (seats := [seat for seat in _late(change) if players[seat].turn == turns.get(seat)]):
            raise NothingToDo
        for seat in seats:
            clocks.start(players[seat], change.now)

    if turns:
        await errand.take_up(await errand.office.keeper.change(table.id, restart))
        errand.table.attempts = table.attempts  # This change is no reason to retry any sooner.


def _late(scene: Scene) -> list[Seat]:
    players, now = scene.table.players, scene.now.running
    return [seat for seat in clocks.running(scene.table) if now - players[seat].clock_from > _LATE]
