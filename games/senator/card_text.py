"""What each component does, put into words from its data. Text and picture share it."""

from typing import assert_never

from games.core.wording import counted, listed
from games.senator.cards import (
    AGENDAS,
    CONSUL,
    EVENTS,
    AddAgendas,
    Agenda,
    LimitCards,
    LosersDiscard,
    OpenWithCards,
    Power,
    RemoveAgendas,
    Subject,
    TurnDownConsuls,
)

_POWERS = {
    Power.RECOVER_CARD: "Take back a number card spent before this debate.",
    Power.REMOVE_SUBJECT: "Strike one item off the docket.",
    Power.NAME_DISCARD: "Name a card: each rival discards one.",
    Power.CLAIM_EXTRA: "Claim an extra agenda from the docket.",
    Power.TAKE_VETO: "Take the veto, to refuse one gift.",
}


def subject_text(subject: Subject) -> str:
    """What the winner of a debate on it gets to do."""
    if subject is CONSUL:
        return "Complete your claimed agendas: safe for good."
    power = AGENDAS[subject].power
    return _POWERS[power] if power else "Completed at once, and breaks ties."


def opposition_text(agenda: Agenda) -> str:
    return f"{agenda} opposes {listed(AGENDAS[agenda].opposed)}."


def event_text(event: str) -> str:
    match effect := EVENTS[event]:
        case AddAgendas():
            return f"The docket gets {counted(effect.count, 'extra agenda')} this turn."
        case RemoveAgendas():
            return f"No {effect.kind} agenda is debated this turn."
        case TurnDownConsuls():
            return "No consul is debated this turn."
        case LosersDiscard():
            return "Losers of a debate discard their bids too."
        case LimitCards():
            return f"At most {counted(effect.most, 'card')} each in a debate, assassin included."
        case OpenWithCards():
            return f"Your first play in a debate needs {effect.least} or more cards."
        case _:
            assert_never(effect)
