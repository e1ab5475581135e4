"""A turn that came back in place did not ring. If its player has walked away, it does so a little later."""

from dataclasses import replace

from bot.delivery.errand import Errand
from bot.delivery.slots import unrung_slot
from games.core import Seat
from persistence import Post

RING_AFTER = 3 * 60


async def recall_if_untouched(errand: Errand, seat: Seat) -> None:
    """Forget that the player has seen their turn. Their panel then becomes a receipt, and they are called."""
    if not _is_time(errand, seat):
        return
    async with errand.holding(seat):
        if _is_time(errand, seat):
            unseen = replace(errand.panel(seat), turn=errand.table.players[seat].receipt_turn)
            await errand.keep(unseen, Post(unrung_slot(seat)))


def _is_time(errand: Errand, seat: Seat) -> bool:
    player, shown = errand.table.players[seat], errand.post(unrung_slot(seat))
    is_untouched = player.waiting and not player.is_automatic and player.receipt_turn != player.turn
    # A reminder has rung for it already.
    if not is_untouched or shown.turn != player.turn or player.reminders or errand.table.is_practice:
        return False
    return errand.has_come(shown.posted_at + RING_AFTER)
