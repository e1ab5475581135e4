"""Awarding an agenda: the winner's choice, the veto token and conflicts."""

from dataclasses import dataclass

from games.core import Decision, OneOf, Seat
from games.senator.cards import Agenda
from games.senator.events import Awarded, Conflict, Vetoed, VetoKept
from games.senator.state import Senator


@dataclass(slots=True)
class AwardAgenda(Decision[Senator]):
    agenda: Agenda

    def ask(self, state: Senator) -> OneOf:
        return OneOf(self, state.clockwise_from(self.seat), default=self.seat)

    def resolve(self, state: Senator, receiver: Seat) -> None:
        state.note(Awarded(self.seat, self.agenda, receiver))
        if receiver == state.veto and receiver != self.seat:
            state.then(UseVeto(receiver, self.agenda))
        else:
            claim(state, receiver, self.agenda)


@dataclass(slots=True)
class UseVeto(Decision[Senator]):
    agenda: Agenda

    def ask(self, state: Senator) -> OneOf:
        return OneOf(self, (True, False), default=False)

    def resolve(self, state: Senator, refuses: bool) -> None:
        if refuses:
            state.veto = None
            state.put_away(self.agenda)
            state.note(Vetoed(self.seat, self.agenda))
        else:
            state.note(VetoKept(self.seat))
            claim(state, self.seat, self.agenda)


def claim(state: Senator, seat: Seat, agenda: Agenda) -> None:
    """Place an agenda in front of a player, and resolve the conflict that it causes."""
    player = state.players[seat]
    if lost := player.opposing(agenda):
        player.claimed = tuple(each for each in player.claimed if each not in lost)
        state.forum += (agenda, *lost)
        state.note(Conflict(seat, agenda, lost))
    else:
        player.claimed += (agenda,)
