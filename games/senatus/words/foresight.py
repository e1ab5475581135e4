"""What to say against a choice."""

from collections.abc import Sequence

from games.core import Event
from games.core.wording import listed
from games.senatus import events
from games.senatus.view import View


def warning(before: View, after: View) -> str:
    seat, agendas = before.seat, before.cards.agendas
    if seat is None:
        return ""
    spoiled = [
        name
        for name in dict.fromkeys(after.agendas)
        if agendas[name].is_met(before.board, seat) and not agendas[name].is_met(after.board, seat)
    ]
    return f"spoils {listed(spoiled)}" if spoiled else ""


def is_idle(told: Sequence[Event]) -> bool:
    """A card is played or a Subterfuge is bought, and nothing follows."""
    deeds = [
        each
        for each in told
        if not isinstance(each, events.SecondActionTaken)
        and not (isinstance(each, events.SupportChanged) and each.by == 0)
    ]
    return len(deeds) == 1 and isinstance(deeds[0], events.FavorCalledIn | events.SubterfugeUsed)
