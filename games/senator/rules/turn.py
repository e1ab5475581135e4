"""Playing the game: the three phases of a turn, and the game's end."""

from dataclasses import dataclass

from games.core import Outcome, Step, revised
from games.senator.cards import CONSULS, DOCKET_SIZE
from games.senator.events import DocketFilled, TurnBegan, TurnEnded
from games.senator.rules.debate import ChooseSubject
from games.senator.rules.event_cards import reveal_event
from games.senator.state import TURNS, Senator


@dataclass(slots=True)
class SetupPhase(Step[Senator]):
    def run(self, state: Senator) -> None:
        state.turn += 1
        state.note(TurnBegan(state.turn))
        if state.turn > 1:
            state.forum = state.chance.shuffled(state.forum)
        state.add_to_docket(DOCKET_SIZE[state.seats])
        state.consuls = CONSULS
        state.note(DocketFilled(tuple(state.docket)))
        reveal_event(state)
        state.then(DebatePhase(), CleanUpPhase())


@dataclass(slots=True)
class DebatePhase(Step[Senator]):
    """Checks for a further debate, and comes round again after it."""

    def run(self, state: Senator) -> None:
        if (state.docket or state.consuls) and any(player.hand for player in state.players):
            state.then(ChooseSubject(state.opener), self)


@dataclass(slots=True)
class CleanUpPhase(Step[Senator]):
    def run(self, state: Senator) -> None:
        scores = tuple(player.score for player in state.players)
        state.note(TurnEnded(state.turn, out_of_cards=bool(state.subjects()), scores=scores))
        for player in state.players:
            player.recover(player.discarded)
        if state.turn < TURNS:
            state.then(SetupPhase())
        else:
            end_game(state)


@revised
def end_game(state: Senator) -> None:
    state.finish(Outcome.ranked([player.merit for player in state.players]))
