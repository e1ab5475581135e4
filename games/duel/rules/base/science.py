"""Science symbols and Progress tokens."""

from collections.abc import Mapping
from dataclasses import dataclass

from games.core import BadOption, Seat
from games.duel.cards import COMPONENTS, Component, Symbol, Victory
from games.duel.cards.effects import DrawProgress, Science
from games.duel.events import Saw, TookToken
from games.duel.rules.effects import acquire, step_for
from games.duel.rules.expansion import in_play
from games.duel.rules.steps import Act, Pick
from games.duel.state import Duel

SYMBOLS_TO_WIN = 6
_SYMBOLS = {name: component.symbol for name, component in COMPONENTS.items()}


def symbols_of(state: Duel, seat: Seat) -> list[Symbol]:
    """With a symbol twice for a pair."""
    symbols = [*filter(None, map(_SYMBOLS.__getitem__, state.cities[seat].holdings))]
    for expansion in in_play(state.expansions):
        symbols += expansion.symbols(state, seat)
    return symbols


def discover(state: Duel, gained: Mapping[Seat, Symbol]) -> None:
    """These players have just gained these symbols, at the same moment."""
    symbols = {seat: symbols_of(state, seat) for seat in gained}
    if winners := [seat for seat in sorted(gained) if len(set(symbols[seat])) >= SYMBOLS_TO_WIN]:
        state.win(Victory.SCIENTIFIC, *winners)
    else:
        state.then(
            *(ChooseProgress(seat) for seat, symbol in gained.items() if symbols[seat].count(symbol) == 2)
        )


@dataclass(slots=True)
class Discover(Act):
    symbol: Symbol

    def run(self, state: Duel) -> None:
        discover(state, {self.seat: self.symbol})


def take_token(state: Duel, seat: Seat, token: str) -> None:
    state.note(TookToken(seat, token))
    acquire(state, seat, token)


@dataclass(slots=True)
class ChooseProgress(Pick):
    def options(self, state: Duel) -> tuple[str, ...]:
        return tuple(state.progress)

    def resolve(self, state: Duel, token: str) -> None:
        state.progress.remove(token)
        take_token(state, self.seat, token)


def draw_progress(state: Duel, count: int) -> list[int]:
    """Shuffle the boxed tokens and point out the first few, which stay in the box."""
    box = state.progress_box
    names = state.chance.shuffled(state.spare_progress.names(box))
    if state.draws:
        given = state.draws.pop(0)
        if len(given) > count or not set(given) <= set(names):
            raise BadOption(f"The deal draws {', '.join(given)}, which this draw of {count} cannot give.")
        names.sort(key=lambda name: name not in given)
    state.spare_progress.rearrange(box, names)
    return box[:count]


def look_at_progress(state: Duel, seat: Seat, numbers: list[int]) -> None:
    state.spare_progress.show(numbers, seat)
    state.whisper(seat, Saw(tuple(sorted(state.spare_progress.names(numbers)))))


@dataclass(slots=True)
class SearchProgress(Act):
    count: int | None

    def run(self, state: Duel) -> None:
        numbers = state.progress_box if self.count is None else draw_progress(state, self.count)
        if numbers:
            look_at_progress(state, self.seat, numbers)
            state.then(ChooseBoxedProgress(self.seat, tuple(numbers)))


@dataclass(slots=True)
class ChooseBoxedProgress(Pick):
    numbers: tuple[int, ...]

    def options(self, state: Duel) -> list[str]:
        return sorted(state.spare_progress.names(self.numbers))

    def resolve(self, state: Duel, token: str) -> None:
        number = state.spare_progress.number_of(token)
        state.spare_progress.reveal([number])
        state.progress_box.remove(number)
        take_token(state, self.seat, token)


@step_for.register
def _(effect: Science, seat: Seat, source: Component) -> Act:
    return Discover(seat, effect.symbol)


@step_for.register
def _(effect: DrawProgress, seat: Seat, source: Component) -> Act:
    return SearchProgress(seat, effect.count)
