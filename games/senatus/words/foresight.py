"""What to say against a choice."""

from collections.abc import Sequence

from games.core import Event
from games.core.wording import listed
from games.senatus import events
from games.senatus.view import View


def met_only_in(view: View, other: View) -> str:
    """The agendas that the seat holds in both views, and meets in the first alone."""
    seat, agendas = view.seat, view.cards.agendas
    if seat is None:
        return ""
    return listed(
        name
        for name in dict.fromkeys(view.agendas)
        if name in other.agendas
        and agendas[name].is_met(view.board, seat)
        and not agendas[name].is_met(other.board, seat)
    )


def is_idle(told: Sequence[Event]) -> bool:
    """A card is played or a Subterfuge is bought, and nothing follows."""
    deeds = [
        each
        for each in told
        if not isinstance(each, events.SecondActionTaken)
        and not (isinstance(each, events.SupportChanged) and each.by == 0)
    ]
    return len(deeds) == 1 and isinstance(deeds[0], events.FavorCalledIn | events.SubterfugeUsed)
