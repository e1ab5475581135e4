"""Lasting effects and out-of-turn cards, at the moment that they wait for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from games.core import Seat, Step, revised
from games.senatus import events
from games.senatus.effects import steps_of
from games.senatus.effects.lasting import Until, Whenever
from games.senatus.effects.trials import differs, outcomes, played_out, trial_of
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
    from games.senatus.cards import FactionCard
    from games.senatus.state import Senatus


@dataclass(slots=True)
class React(Step["Senatus"]):
    """Nobody is asked: a question would stall every move, and show who holds such a card."""

    seat: Seat
    trigger: Trigger

    def run(self, state: Senatus) -> None:
        state.openings.append(self)
        seat, own, cards = self.seat, state.secrets[self.seat], state.board.cards
        for reminder in state.board.reminders[seat]:
            ability = reminder.ability
            if isinstance(ability, Whenever) and ability.when is self.trigger and not reminder.used:
                reminder.used = True
                state.note(events.AbilityUsed(seat, reminder.card))
                state.then(*steps_of(ability.effects, seat, reminder.card))
        waiting = cards.waiting_for[self.trigger]
        if waiting and not waiting.isdisjoint(own.hand):
            for name in sorted(waiting.intersection(own.hand).difference(own.held_back)):
                if is_worth_playing(state, seat, cards.faction_cards[name]):
                    state.spend(seat, (name,))
                    state.note(events.PlayedOutOfTurn(seat, name))
                    state.then(*steps_of(cards.faction_cards[name].resolution, seat, name))


@revised
def is_worth_playing(state: Senatus, seat: Seat, card: FactionCard) -> bool:
    """In some way of playing it, it does something and undoes no goal of its holder's agendas.

    It is tried after all that has answered the same moment, since two cards may do together what neither
    does alone.
    """
    goals = [goal for name in state.secrets[seat].agendas for goal in state.cards.agendas[name].goals]
    spent = trial_of(state)
    spent.spend(seat, (card.name,))
    before = next(played_out(spent, state.scheduled))
    met = [goal for goal in goals if goal.is_met(before.board, seat)]
    return any(
        differs(before, after) and all(goal.is_met(after.board, seat) for goal in met)
        for after in outcomes(before, steps_of(card.resolution, seat, card.name))
    )


@cache
def reactions(trigger: Trigger, seats: tuple[Seat, ...]) -> tuple[React, ...]:
    return tuple(React(seat, trigger) for seat in seats)


def refresh_abilities(state: Senatus) -> None:
    for reminders in state.board.reminders:
        for reminder in reminders:
            reminder.used = False


@dataclass(slots=True)
class ExpireAbilities(Step["Senatus"]):
    def run(self, state: Senatus) -> None:
        for seat in state.turn_order():
            reminders = state.board.reminders[seat]
            for card in dict.fromkeys(each.card for each in reminders if each.ability.until is Until.RECESS):
                state.note(events.AbilityEnded(seat, card))
            reminders[:] = [each for each in reminders if each.ability.until is Until.END]
