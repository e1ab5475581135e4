"""What a player may do while choosing an action, without using it up."""

from dataclasses import dataclass

from games.core import Seat
from games.senatus import events
from games.senatus.state import Senatus


@dataclass(frozen=True, slots=True)
class AskAboutFlags:
    asks: bool

    def carry_out(self, state: Senatus, seat: Seat) -> None:
        state.board.asks_about_flags[seat] = self.asks
        state.whisper(seat, events.FlagHabitChanged(self.asks))


Aside = AskAboutFlags


def asides_of(state: Senatus, seat: Seat) -> tuple[Aside, ...]:
    return (AskAboutFlags(not state.board.asks_about_flags[seat]),)
