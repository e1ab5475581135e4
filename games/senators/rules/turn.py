"""A turn: draw an Event card, then take one action."""

from dataclasses import dataclass
from enum import Enum

from games.core import OneOf, Seat, Step
from games.senators.events import TurnBegan
from games.senators.rules.auction import call_auction
from games.senators.rules.cash_in import call_cash_in
from games.senators.rules.embezzling import MayEmbezzle
from games.senators.rules.event_cards import draw_event
from games.senators.rules.extortion import begin_extortion
from games.senators.state import Phase, Senators


class Action(Enum):
    AUCTION = "auction"
    EXTORTION = "extortion"
    CASH_IN = "cash_in"


_BEGIN = {Action.AUCTION: call_auction, Action.EXTORTION: begin_extortion, Action.CASH_IN: call_cash_in}
_ALL_ACTIONS = tuple(Action)
_WITHOUT_AUCTION = (Action.EXTORTION, Action.CASH_IN)


@dataclass(slots=True)
class BeginTurn(Step[Senators]):
    seat: Seat

    def run(self, state: Senators) -> None:
        state.turn += 1
        state.active = self.seat
        state.phase = Phase.EVENT
        state.note(TurnBegan(state.turn, self.seat))
        draw_event(state)
        state.then(EndEvent(), EndTurn())


@dataclass(slots=True)
class EndEvent(Step[Senators]):
    def run(self, state: Senators) -> None:
        if state.players[state.active].out_on_turn is None:
            state.phase = Phase.ACTION
            state.then(ChooseAction(state.active))


@dataclass(slots=True)
class ChooseAction(MayEmbezzle):
    def ask(self, state: Senators) -> OneOf:
        has_lots = any(pile.cards for pile in state.market.values())
        return OneOf(self, _ALL_ACTIONS if has_lots else _WITHOUT_AUCTION, default=Action.CASH_IN)

    def resolve(self, state: Senators, action: Action) -> None:
        _BEGIN[action](state)


@dataclass(slots=True)
class EndTurn(Step[Senators]):
    def run(self, state: Senators) -> None:
        state.then(BeginTurn(state.rivals_of(state.active)[0]))
