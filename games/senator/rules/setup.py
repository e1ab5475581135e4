"""Setup."""

from games.core import Chance
from games.senator.cards import AGENDAS, EVENTS
from games.senator.options import SenatorOptions
from games.senator.rules.turn import SetupPhase
from games.senator.state import Player, Senator


def set_up(seats: int, options: SenatorOptions, chance: Chance) -> Senator:
    state = Senator(
        seats=seats,
        chance=chance,
        players=[Player() for _ in range(seats)],
        forum=chance.shuffled(agenda for agenda, token in AGENDAS.items() for _ in range(token.copies)),
        event_deck=chance.shuffled(EVENTS),
        opener=chance.below(seats),
    )
    state.then(SetupPhase())
    return state
