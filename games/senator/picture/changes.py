"""What some events have changed, for the picture to mark."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Self

from games.core import Event, Seat
from games.senator import events as ev
from games.senator.cards import Agenda, Card
from games.senator.view import View


@dataclass(slots=True)
class Changes:
    scores: Counter[Seat] = field(default_factory=Counter)
    bidders: set[Seat] = field(default_factory=set)
    """Those who have bid in the current debate."""
    cards_lost: defaultdict[Seat, list[Card]] = field(default_factory=lambda: defaultdict(list))
    """This turn, to an assassin, a War or Hannibal."""

    @classmethod
    def by(cls, events: Sequence[Event], view: View) -> Self:
        """The events lead up to the view."""
        changes = cls()
        for event, following in zip_longest(events, events[1:]):
            changes._count_agendas(event, following, view)
            changes._note_cards(event)
        return changes

    @property
    def shows(self) -> bool:
        return bool(any(self.scores.values()) or self.bidders or any(self.cards_lost.values()))

    def _count_agendas(self, event: Event, following: Event | None, view: View) -> None:
        if isinstance(following, ev.Conflict | ev.Vetoed | ev.VetoKept):
            return  # Those tell what became of the agenda.
        match event:
            case ev.Awarded(giver, _, receiver) if following is None and receiver == view.veto != giver:
                pass  # It may yet be refused.
            case (
                ev.Awarded(receiver=seat)
                | ev.ExtraClaimed(seat)
                | ev.VetoKept(seat)
                | ev.DebateWon(seat, Agenda.IMPERIAL)
            ):
                self.scores[seat] += 1
            case ev.Conflict(seat, _, lost):
                self.scores[seat] -= len(lost)

    def _note_cards(self, event: Event) -> None:
        match event:
            case ev.InfluencePlayed(seat):
                self.bidders.add(seat)
            case ev.DebateWon():
                self.bidders.clear()
            case ev.Assassinated(seat):
                self.bidders.clear()
                self.cards_lost[seat].append(Card.ASSASSIN)
            case ev.BidsLost(bids):
                for seat, cards in bids:
                    self.cards_lost[seat] += cards
            case ev.DiscardNamed(_, card, victims):
                for seat in victims:
                    self.cards_lost[seat].append(card)
            case ev.TurnEnded():
                self.cards_lost.clear()


NO_CHANGES = Changes()
