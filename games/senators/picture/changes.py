"""What some events have changed, for the picture to mark."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Self

from games.core import Event, Seat
from games.senators import events as ev
from games.senators.cards import Card


@dataclass(slots=True)
class Changes:
    senators: Counter[Seat] = field(default_factory=Counter)
    cards: set[tuple[Seat, Card]] = field(default_factory=set)
    """Those that a faction has gained."""

    @classmethod
    def by(cls, events: Iterable[Event]) -> Self:
        changes = cls()
        for event in events:
            changes._count_senators(event)
            changes._note_cards(event)
        return changes

    def _count_senators(self, event: Event) -> None:
        match event:
            case ev.WarWon(seats):
                self.senators.update(seats)
            case ev.DeficitSettled(level, raised, seats):
                self.senators.update(dict.fromkeys(seats, 1 if raised >= level else -1))
            case ev.NewSenatorWon(seat) | ev.Acclaimed(seat):
                self.senators[seat] += 1
            case ev.SenatorsBought(seat, count):
                self.senators[seat] += count
            case ev.Embezzled(seat, count):
                self.senators[seat] -= count
            case ev.OfficePlayed(seat, _, int(target)):
                self.senators.update({seat: 1, target: -1})

    def _note_cards(self, event: Event) -> None:
        match event:
            case (
                ev.Drafted(seat, card)
                | ev.CardSold(_, seat, card)
                | ev.CardKept(seat, _, card, extorted=False)
            ):
                self.cards.add((seat, card))
            case ev.UnbidLotsTaken(seat, cards):
                self.cards.update((seat, card) for card in cards)


NO_CHANGES = Changes()
