"""What an answer must leave as it was, if it is to be taken back."""

from typing import NamedTuple

from games.core import Seat
from games.senators.cards import Card
from games.senators.money import credit
from games.senators.state import Senators


class Hidden(NamedTuple):
    """Not the purses themselves: money that comes in tells nobody what was there before."""

    events: tuple[Card, ...]
    market: list[tuple[Card, ...]]
    picking_lots: bool
    dealt: list[tuple[Card, ...]]
    payments: int
    """Each shows whether a purse could cover it."""
    promises: dict[Seat, int]
    """Bids and offers beyond what embezzling alone could cover, which show a purse to hold the rest."""


def secrets(state: Senators) -> Hidden:
    promised = state.promised()
    return Hidden(
        events=tuple(state.events),
        market=[tuple(pile.cards) for pile in state.market.values()],
        picking_lots=state.picking_lots,
        dealt=[tuple(player.dealt) for player in state.players],
        payments=state.payments,
        promises={
            seat: total for seat, total in promised.items() if total > credit(state.players[seat].senators)
        },
    )
