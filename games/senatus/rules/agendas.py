"""Hidden Agendas: keeping them, losing them and revealing them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import TYPE_CHECKING

from games.core import Decision, OneOf, Question, Seat, Step, revised
from games.senatus import events
from games.senatus.pieces import Category
from games.senatus.rules.corruption import gain_corruption

if TYPE_CHECKING:
    from games.senatus.state import Senatus

AGENDAS_DEALT = 3
EXTRA_AGENDA_CORRUPTION = 3


def _keep(state: Senatus, seat: Seat, kept: Sequence[str], corruption: int) -> None:
    own = state.secrets[seat]
    own.agendas += kept
    own.abandoned += (Counter(own.offered) - Counter(kept)).elements()
    own.offered, own.keeping = [], []
    state.note(events.AgendasKept(seat, len(kept)))
    if kept:
        state.whisper(seat, events.OwnAgendasKept(tuple(kept)))
        gain_corruption(state, seat, corruption)


@dataclass(slots=True)
class KeepAgendas(Decision["Senatus"]):
    """At set-up: one of the three dealt, or two for Corruption."""

    simultaneous = True

    def ask(self, state: Senatus) -> Question:
        offered = state.secrets[self.seat].offered
        # Copies of an agenda are put side by side, so that no pair is offered in both orders.
        offered = sorted(offered, key=offered.index)
        options = [*dict.fromkeys([*combinations(offered, 1), *combinations(offered, 2)])]
        return OneOf(self, options, default=options[0])

    def resolve(self, state: Senatus, kept: tuple[str, ...]) -> None:
        state.secrets[self.seat].keeping = list(kept)


@dataclass(slots=True)
class SettleAgendas(Step["Senatus"]):
    def run(self, state: Senatus) -> None:
        for seat in state.turn_order():
            kept = state.secrets[seat].keeping
            _keep(state, seat, kept, EXTRA_AGENDA_CORRUPTION * (len(kept) - 1))


@dataclass(slots=True)
class OfferAgenda(Decision["Senatus"]):
    corruption: int

    def ask(self, state: Senatus) -> Question:
        return OneOf(self, (True, False), default=False)

    def resolve(self, state: Senatus, keeps: bool) -> None:
        _keep(state, self.seat, state.secrets[self.seat].offered if keeps else (), self.corruption)


@revised
def restock_agendas(state: Senatus) -> None:
    """Six players see the whole deck, so any card that draws one would leave somebody without an offer."""
    if refused := sorted(name for own in state.secrets for name in own.abandoned):
        for own in state.secrets:
            own.abandoned = []
        state.agenda_deck = state.chance.shuffled(refused)
        state.note(events.AgendasReshuffled(len(refused)))


class _NeverSkipped(OneOf):
    """Skipping a choice among copies of one agenda would show them to be alike."""

    def is_forced(self) -> bool:
        return False


@dataclass(slots=True)
class GiveUpAgenda(Decision["Senatus"]):
    public = True
    cause: str

    def ask(self, state: Senatus) -> Question | None:
        agendas = state.secrets[self.seat].agendas
        kind = _NeverSkipped if len(agendas) > 1 else OneOf
        return kind(self, tuple(dict.fromkeys(agendas)), default=agendas[0]) if agendas else None

    def resolve(self, state: Senatus, agenda: str) -> None:
        state.secrets[self.seat].agendas.remove(agenda)
        state.secrets[self.seat].abandoned.append(agenda)
        state.note(events.AgendaLost(self.seat))
        state.whisper(self.seat, events.OwnCardsDiscarded((agenda,)))


@dataclass(slots=True)
class RevealAgendas(Step["Senatus"]):
    """Agendas only score, and none counts Victory Points, so their owner need not be asked for an order."""

    def run(self, state: Senatus) -> None:
        for seat in state.turn_order():
            for name in state.secrets[seat].agendas.copy():
                agenda = state.cards.agendas[name]
                reveal(state, seat, name, agenda.points * agenda.is_met(state.board, seat))


@revised
def note_early_agendas(state: Senatus, seat: Seat) -> None:
    """Just before a move, for `is_reveal_due`. Whether the seat holds them plays no part."""
    board = state.board
    board.met_before_action = tuple([each.is_met(board, seat) for each in board.cards.early_agendas])


def is_reveal_due(state: Senatus, seat: Seat) -> bool:
    """For all that the table knows, the seat's last move has met an agenda that it could reveal."""
    board = state.board
    if board.met_before_action is None or not state.secrets[seat].agendas:
        return False
    return any(
        not was_met
        and agenda.is_met(board, seat)
        and sum(names.count(agenda.name) for names in board.revealed) < agenda.copies
        for agenda, was_met in zip(board.cards.early_agendas, board.met_before_action, strict=True)
    )


def reveal(state: Senatus, seat: Seat, agenda: str, points: int) -> None:
    state.secrets[seat].agendas.remove(agenda)
    state.board.revealed[seat].append(agenda)
    state.board.points[Category.AGENDAS][seat] += points
    state.note(events.AgendaRevealed(seat, agenda, points))
