"""The event cards: what each does at once, and how it bends the turn's debates."""

from games.senator.cards import (
    FULL_HAND,
    AddAgendas,
    LimitCards,
    LosersDiscard,
    OpenWithCards,
    RemoveAgendas,
    TurnDownConsuls,
    effect_of,
)
from games.senator.events import AgendasAdded, AgendasRemoved, EventRevealed
from games.senator.state import Senator


def reveal_event(state: Senator) -> None:
    event = state.event_deck.pop()
    state.revealed.append(event)
    state.note(EventRevealed(event))
    match effect_of(event):
        case AddAgendas(count=count):
            state.note(AgendasAdded(state.add_to_docket(count)))
        case RemoveAgendas(kind=kind):
            removed = (kind,) * state.docket.count(kind)
            for agenda in removed:
                state.take_from_docket(agenda)
                state.put_away(agenda)
            state.note(AgendasRemoved(removed))
        case TurnDownConsuls():
            state.consuls = 0


def cards_allowed(event: str | None, showing: int) -> range:
    """How many cards a player may play in one action, with so many already showing."""
    match effect_of(event):
        case LimitCards(most=most):
            return range(1, most - showing + 1)
        case OpenWithCards(least=least) if not showing:
            return range(least, len(FULL_HAND) + 1)
    return range(1, len(FULL_HAND) + 1)


def losers_discard(event: str | None) -> bool:
    return isinstance(effect_of(event), LosersDiscard)
