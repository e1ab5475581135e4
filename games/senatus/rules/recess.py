"""The Recess Round, in the rulebook's order."""

from dataclasses import dataclass
from functools import cache

from games.core import Decision, OneOf, Question, Seat, Step
from games.senatus import events
from games.senatus.board import Board
from games.senatus.effects.flags import ResolveTheVote
from games.senatus.effects.hands import Draw, DrawAgenda
from games.senatus.effects.influence import RemoveInfluence, Whose, Zone
from games.senatus.effects.lasting import Deed, RecessPrice
from games.senatus.pieces import Phase, Tally
from games.senatus.rules.actions import TakeAction
from games.senatus.rules.agendas import EXTRA_AGENDA_CORRUPTION, RevealAgendas
from games.senatus.rules.corruption import gain_corruption
from games.senatus.rules.optional_decks import DrawTwoPartCard
from games.senatus.rules.orator import NewOrator
from games.senatus.rules.reactions import ExpireAbilities, refresh_abilities
from games.senatus.rules.rounds import EndTurn
from games.senatus.rules.scoring import EndOfGame, ScoreTheBoard
from games.senatus.rules.senators import ReplaceSenators
from games.senatus.state import Senatus
from games.senatus.triggers import Trigger

RECESS = "Recess"
ACTION_CORRUPTION = 3
FINAL_ACTION_CORRUPTION = 6
OUTSIDER_SUPPORT = 2

_REMOVE_A_CUBE = RemoveInfluence(count=1, source=Zone.LAWFUL, whose=Whose.OWN)
_DRAW_AN_AGENDA = DrawAgenda(EXTRA_AGENDA_CORRUPTION)
_DRAW_A_CARD = Draw(1, joined=True)


@dataclass(slots=True)
class Recess(Step[Senatus]):
    """The outgoing Orator leads as far as the vote."""

    def run(self, state: Senatus) -> None:
        board, order = state.board, state.turn_order()
        board.phase = Phase.RECESS
        state.note(events.RecessBegan(board.recess))
        refresh_abilities(state)
        state.trigger(Trigger.RECESS_BEGINS, *order)
        state.then(*_until_the_new_orator(*order), *map(DrawTwoPartCard, board.optional_decks))
        if board.round == board.recess_after[-1]:
            state.then(RevealAgendas(), ScoreTheBoard(), EndOfGame())
        else:
            state.then(ScoreTheBoard(), Replenish())


@cache
def _until_the_new_orator(*order: Seat) -> tuple[Step[Senatus], ...]:
    orator = order[0]
    return (
        *(BuyAction(seat, final=False) for seat in order),
        BuyAction(orator, final=True),
        *(_REMOVE_A_CUBE.step(seat, RECESS) for seat in order),
        ExpireAbilities(),
        ResolveTheVote().step(orator, RECESS),
        NewOrator(),
    )


@dataclass(slots=True)
class BuyAction(Decision[Senatus]):
    """The Corruption comes first, since it may take the cube that the action would have used."""

    final: bool

    def price(self, board: Board) -> int:
        price = FINAL_ACTION_CORRUPTION if self.final else ACTION_CORRUPTION
        for ability in board.abilities(self.seat, RecessPrice):
            price += ability.by
        return max(0, price)

    def ask(self, state: Senatus) -> Question | None:
        if state.board.is_barred(self.seat, Deed.RECESS_ACTIONS):
            return None
        return OneOf(self, (True, False), default=False)

    def resolve(self, state: Senatus, buys: bool) -> None:
        state.note(events.RecessActionChosen(self.seat, buys, self.final))
        if buys:
            gain_corruption(state, self.seat, self.price(state.board))
            state.then(TakeAction(self.seat, second=False), EndTurn(self.seat))


@dataclass(slots=True)
class Replenish(Step[Senatus]):
    """After scoring, in the new Orator's order."""

    def run(self, state: Senatus) -> None:
        order = state.turn_order()
        state.then(
            *(_DRAW_AN_AGENDA.step(seat, RECESS) for seat in order),
            *(DrawFactionCard(seat) for seat in order),
            ReplaceSenators(),
        )


@dataclass(slots=True)
class DrawFactionCard(Step[Senatus]):
    seat: Seat

    def run(self, state: Senatus) -> None:
        if state.board.measure(Tally.FACTIONS_JOINED, self.seat):
            state.then(_DRAW_A_CARD.step(self.seat, RECESS))
        else:
            state.gain_support(self.seat, OUTSIDER_SUPPORT)
