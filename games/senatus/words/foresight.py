"""What to say against a choice."""

from games.core.wording import listed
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
