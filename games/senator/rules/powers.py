"""The agendas' powers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from games.core import Decision, OneOf, Seat
from games.senator.cards import Agenda, Card, Power, Subject, joined, without
from games.senator.events import (
    CardRecovered,
    DiscardNamed,
    ExtraClaimed,
    PowerDeclined,
    SubjectRemoved,
    VetoTaken,
)
from games.senator.rules.awarding import claim
from games.senator.state import Player, Senator


@dataclass(slots=True)
class ExercisePower(Decision[Senator]):
    """Answered with a target, or None to decline. A power with no target is skipped."""

    agenda: Agenda

    def ask(self, state: Senator) -> OneOf | None:
        targets = self.targets(state)
        return OneOf(self, (*targets, None), default=None) if targets else None

    def resolve(self, state: Senator, target: Any) -> None:
        if target is None:
            state.note(PowerDeclined(self.seat))
        else:
            self.exercise(state, target)

    def targets(self, state: Senator) -> Sequence[object]:
        raise NotImplementedError

    def exercise(self, state: Senator, target: Any, /) -> None:
        raise NotImplementedError


@dataclass(slots=True)
class RecoverCard(ExercisePower):
    """Public Works."""

    def targets(self, state: Senator) -> list[Card]:
        return [
            card for card in dict.fromkeys(state.players[self.seat].discarded) if card is not Card.ASSASSIN
        ]

    def exercise(self, state: Senator, card: Card) -> None:
        state.players[self.seat].recover((card,))
        state.note(CardRecovered(self.seat, card))


@dataclass(slots=True)
class RemoveSubject(ExercisePower):
    """Rebellion."""

    def targets(self, state: Senator) -> list[Subject]:
        return state.subjects()

    def exercise(self, state: Senator, subject: Subject) -> None:
        state.take_from_docket(subject)
        state.put_away(subject)
        state.note(SubjectRemoved(self.seat, subject))


@dataclass(slots=True)
class NameDiscard(ExercisePower):
    """War."""

    def targets(self, state: Senator) -> list[Card]:
        return [card for card in reversed(Card) if victims(state.players, self.seat, card)]

    def exercise(self, state: Senator, card: Card) -> None:
        seats = victims(state.players, self.seat, card)
        for seat in seats:
            player = state.players[seat]
            # A shown copy never costs more than one from the hand, so nobody is asked which.
            if card in player.shown:
                player.shown = without(player.shown, (card,))
            else:
                player.hand = without(player.hand, (card,))
            player.discarded = joined(player.discarded, (card,))
        state.note(DiscardNamed(self.seat, card, seats))


def victims(players: Sequence[Player], winner: Seat, card: Card) -> tuple[Seat, ...]:
    """The opponents who have this card to lose to War."""
    return tuple(
        seat for seat, each in enumerate(players) if seat != winner and card in each.hand + each.shown
    )


@dataclass(slots=True)
class ClaimExtra(ExercisePower):
    """Trade."""

    def targets(self, state: Senator) -> list[Agenda]:
        return [each for each in state.subjects() if isinstance(each, Agenda) and each is not Agenda.IMPERIAL]

    def exercise(self, state: Senator, agenda: Agenda) -> None:
        state.take_from_docket(agenda)
        state.note(ExtraClaimed(self.seat, agenda))
        claim(state, self.seat, agenda)


@dataclass(slots=True)
class TakeVeto(ExercisePower):
    """Taxes."""

    def targets(self, state: Senator) -> list[bool]:
        return [] if state.veto == self.seat else [True]

    def exercise(self, state: Senator, _takes: bool) -> None:
        state.note(VetoTaken(self.seat, state.veto))
        state.veto = self.seat


POWERS: dict[Power, type[ExercisePower]] = {
    Power.RECOVER_CARD: RecoverCard,
    Power.REMOVE_SUBJECT: RemoveSubject,
    Power.NAME_DISCARD: NameDiscard,
    Power.CLAIM_EXTRA: ClaimExtra,
    Power.TAKE_VETO: TakeVeto,
}
