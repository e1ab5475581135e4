"""What a player may do while choosing an action, without using it up."""

from dataclasses import dataclass

from games.core import Seat
from games.senatus import events
from games.senatus.rules.agendas import reveal
from games.senatus.state import Senatus

_MOST_OF_A_KIND = 3
"""Each aside is a button, and a panel has room for few."""


@dataclass(frozen=True, slots=True)
class AskAboutFlags:
    asks: bool

    def carry_out(self, state: Senatus, seat: Seat) -> None:
        state.board.asks_about_flags[seat] = self.asks
        state.whisper(seat, events.FlagHabitChanged(self.asks))


@dataclass(frozen=True, slots=True)
class HoldBack:
    """Out-of-turn cards, or their release. It leaves no trace that another player could see."""

    cards: tuple[str, ...]
    held: bool

    def carry_out(self, state: Senatus, seat: Seat) -> None:
        own = state.secrets[seat]
        own.held_back = sorted(
            {*own.held_back, *self.cards} if self.held else {*own.held_back} - {*self.cards}
        )


@dataclass(frozen=True, slots=True)
class RevealEarly:
    agenda: str

    def carry_out(self, state: Senatus, seat: Seat) -> None:
        reveal(state, seat, self.agenda, state.cards.agendas[self.agenda].early or 0)


Aside = AskAboutFlags | HoldBack | RevealEarly


def asides_of(state: Senatus, seat: Seat) -> tuple[Aside, ...]:
    board, own, agendas = state.board, state.secrets[seat], state.cards.agendas
    ripe = [name for name in own.agendas if agendas[name].early and agendas[name].is_met(board, seat)]
    waiting = sorted({name for name in own.hand if board.cards.faction_cards[name].when})
    groups = [(name,) for name in waiting] if len(waiting) <= _MOST_OF_A_KIND else [tuple(waiting)]
    return (
        *map(RevealEarly, ripe[:_MOST_OF_A_KIND]),
        *(HoldBack(group, held=not set(group) <= set(own.held_back)) for group in groups),
        AskAboutFlags(not board.asks_about_flags[seat]),
    )
