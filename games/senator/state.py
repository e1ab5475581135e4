"""The table, and the small things that can be done to it."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field

from games.core import Seat, State
from games.senator.cards import (
    AGENDAS,
    CONSUL,
    CONSULS,
    FULL_HAND,
    Agenda,
    Agendas,
    Cards,
    Subject,
    joined,
    without,
)

TURNS = 3


@dataclass(slots=True)
class Player:
    """One seat's cards and agendas, all of them public."""

    hand: Cards = FULL_HAND
    shown: Cards = ()
    """Played in the current debate."""
    discarded: Cards = ()
    withdrawn: bool = False
    claimed: Agendas = ()
    completed: Agendas = ()

    @property
    def bid(self) -> int:
        """What the rulebook calls total influence."""
        return sum(self.shown)

    @property
    def score(self) -> int:
        return len(self.claimed) + len(self.completed)

    @property
    def imperials(self) -> int:
        return self.completed.count(Agenda.IMPERIAL)

    @property
    def merit(self) -> tuple[int, int, int]:
        """The score, then the two tie-breaks."""
        return self.score, self.imperials, len(self.completed)

    def opposing(self, agenda: Agenda) -> Agendas:
        """The claimed agendas that would be lost in a conflict with this one."""
        opposed = AGENDAS[agenda].opposed
        return tuple(each for each in self.claimed if each in opposed)

    def play(self, cards: Cards) -> None:
        self.hand = without(self.hand, cards)
        self.shown = joined(self.shown, cards)

    def discard_shown(self) -> None:
        self.discarded = joined(self.discarded, self.shown)
        self.shown = ()

    def take_back_shown(self) -> None:
        self.hand = joined(self.hand, self.shown)
        self.shown = ()

    def recover(self, cards: Cards) -> None:
        self.discarded = without(self.discarded, cards)
        self.hand = joined(self.hand, cards)


@dataclass(slots=True, kw_only=True)
class Senator(State):
    players: list[Player]
    forum: list[Agenda]
    """Face down; drawn from the end."""
    event_deck: list[str]
    opener: Seat
    """Who starts the next debate."""
    turn: int = 0
    revealed: list[str] = field(default_factory=list)
    """The event cards turned up so far; the last is active."""
    docket: list[Agenda] = field(default_factory=list)
    consuls: int = CONSULS
    """How many lie face up on the docket."""
    subject: Subject | None = None
    """Off the docket while it is debated and awarded."""
    veto: Seat | None = None

    @property
    def event(self) -> str | None:
        return self.revealed[-1] if self.revealed else None

    def subjects(self) -> list[Subject]:
        """Each kind on the docket, once."""
        kinds: list[Subject] = [agenda for agenda in AGENDAS if agenda in self.docket]
        return [*kinds, CONSUL] if self.consuls else kinds

    def add_to_docket(self, count: int) -> Agendas:
        """Draw so many agendas, or as many as the forum has."""
        drawn = tuple(self.forum.pop() for _ in range(min(count, len(self.forum))))
        self.docket += drawn
        return drawn

    def take_from_docket(self, subject: Subject) -> None:
        if subject is CONSUL:
            self.consuls -= 1
        else:
            self.docket.remove(subject)

    def put_away(self, subject: Subject) -> None:
        """An agenda returns to the forum. A consul that is off the docket already counts as face down."""
        if subject is not CONSUL:
            self.forum.append(subject)


def census(state: Senator) -> Counter[Hashable]:
    found: list[Hashable] = [*state.forum, *state.docket, *state.event_deck, *state.revealed]
    if isinstance(state.subject, Agenda):
        found.append(state.subject)
    for seat, player in enumerate(state.players):
        found += player.claimed + player.completed
        found += ((seat, card) for card in player.hand + player.shown + player.discarded)
    return Counter(found)
