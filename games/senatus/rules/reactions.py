"""Lasting effects and out-of-turn cards, at the moment that they wait for."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from games.core import Seat, Step
from games.senatus import events
from games.senatus.effects import steps_of
from games.senatus.effects.lasting import Until, Whenever
from games.senatus.triggers import Trigger

if TYPE_CHECKING:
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
                state.spend(seat, (name,))
                state.note(events.PlayedOutOfTurn(seat, name))
                state.then(*steps_of(cards.faction_cards[name].resolution, seat, name))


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
