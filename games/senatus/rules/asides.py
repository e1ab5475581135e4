"""What a player may do while choosing an action, without using it up."""

from dataclasses import dataclass
from functools import cache, lru_cache

from games.core import Decision, OneOf, Seat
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

_ask_about_flags = cache(AskAboutFlags)


def reveals_of(state: Senatus, seat: Seat) -> list[Aside]:
    board = state.board
    reveals: list[Aside] = []
    for name in dict.fromkeys(state.secrets[seat].agendas):
        agenda = board.cards.agendas[name]
        if agenda.early and len(reveals) < _MOST_OF_A_KIND and agenda.is_met(board, seat):
            reveals.append(RevealEarly(name))
    return reveals


def asides_of(state: Senatus, seat: Seat) -> tuple[Aside, ...]:
    board, own, cards = state.board, state.secrets[seat], state.board.cards
    asides = reveals_of(state, seat)
    if not cards.out_of_turn.isdisjoint(own.hand):
        asides += _holds(cards.out_of_turn.intersection(own.hand), frozenset(own.held_back))
    asides.append(_ask_about_flags(not board.asks_about_flags[seat]))
    return tuple(asides)


@dataclass(slots=True)
class HoldBackAtAnyTime(Decision[Senatus]):
    """Never scheduled: the game does not wait for it."""

    def ask(self, state: Senatus) -> OneOf | None:
        own = state.secrets[self.seat]
        holds = _holds(state.cards.out_of_turn.intersection(own.hand), frozenset(own.held_back))
        return OneOf(self, holds, default=holds[0]) if holds else None

    def resolve(self, state: Senatus, hold: HoldBack) -> None:
        hold.carry_out(state, self.seat)


def any_time(state: Senatus, seat: Seat) -> OneOf | None:
    return HoldBackAtAnyTime(seat).ask(state)


@lru_cache(maxsize=1000)
def _holds(waiting: frozenset[str], held_back: frozenset[str]) -> tuple[HoldBack, ...]:
    names = sorted(waiting)
    groups = [(name,) for name in names] if len(names) <= _MOST_OF_A_KIND else [tuple(names)]
    return tuple(HoldBack(group, held=not held_back.issuperset(group)) for group in groups)
