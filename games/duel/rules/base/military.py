"""The military track."""

from dataclasses import dataclass

from games.core import Seat
from games.duel.cards import Component, Kind, Perk, Victory
from games.duel.cards.effects import Shields
from games.duel.events import Marched, MilitaryTokenUsed
from games.duel.rules.effects import effects_of, step_for
from games.duel.rules.expansion import in_play
from games.duel.rules.steps import Act
from games.duel.state import Duel

CAPITAL = 9
TOKEN_DISTANCES = (3, 6)
POINTS_BY_DISTANCE = (0, 2, 2, 5, 5, 5, 10, 10, 10, 10)
FORWARD = (1, -1)
"""The way that each seat pushes the pawn."""


def leader(pawn: int) -> Seat | None:
    return None if pawn == 0 else int(pawn < 0)


def military_points(pawn: int, seat: Seat) -> int:
    return POINTS_BY_DISTANCE[max(pawn * FORWARD[seat], 0)]


@dataclass(slots=True)
class March(Act):
    shields: int
    red_card: bool = False

    def path(self, state: Duel) -> range:
        forward = FORWARD[self.seat]
        shields = self.shields + (state.cities[self.seat].tally[Perk.EXTRA_SHIELD] if self.red_card else 0)
        return range(state.pawn + forward, (CAPITAL + 1) * forward, forward)[:shields]

    def takes_the_capital(self, state: Duel) -> bool:
        path = self.path(state)
        return CAPITAL * FORWARD[self.seat] in path and state.pantheon.minerva not in path

    def run(self, state: Duel) -> None:
        seat, path = self.seat, self.path(state)
        for expansion in in_play(state.expansions):
            path = expansion.marching(state, seat, path)
        if not path:
            return
        state.pawn = path[-1]
        state.note(Marched(seat, len(path), state.pawn))
        if abs(state.pawn) == CAPITAL:
            state.win(Victory.MILITARY, seat)
            return
        for expansion in in_play(state.expansions):
            expansion.marched(state, seat, len(path))
        for position in path:
            if position in state.military:
                use_military_token(state, seat, position)


def remove_military_token(state: Duel, position: int) -> str:
    token = state.military.pop(position)
    state.out.append(token)
    return token


def use_military_token(state: Duel, seat: Seat, position: int) -> None:
    token = remove_military_token(state, position)
    state.note(MilitaryTokenUsed(seat, token))
    state.then(*effects_of(token, seat))


@step_for.register
def _(effect: Shields, seat: Seat, source: Component) -> Act:
    return March(seat, effect.count, source.kind is Kind.RED)
