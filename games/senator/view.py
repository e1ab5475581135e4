"""What a seat knows: everything but the order of the forum and of the event deck."""

from dataclasses import dataclass

from games.core import Decision, Outcome, Seat
from games.core.copying import copy_of
from games.senator.cards import CONSUL, Agendas, Subject
from games.senator.state import Player, Senator


@dataclass(frozen=True, slots=True, kw_only=True)
class View:
    seat: Seat | None
    turn: int
    event: str | None
    events_to_come: tuple[str, ...]
    """In alphabetical order."""
    forum: int
    docket: Agendas
    consuls: int
    subject: Subject | None
    players: tuple[Player, ...]
    veto: Seat | None
    asked: Seat | None
    outcome: Outcome | None

    @property
    def me(self) -> Player:
        assert self.seat is not None
        return self.players[self.seat]

    @property
    def rivals(self) -> dict[Seat, Player]:
        return {seat: player for seat, player in enumerate(self.players) if seat != self.seat}

    @property
    def subjects_left(self) -> int:
        return len(self.docket) + self.consuls

    @property
    def top_bid(self) -> int:
        return max(player.bid for player in self.players)

    @property
    def debating(self) -> list[Seat]:
        return [seat for seat, player in enumerate(self.players) if not player.withdrawn]

    @property
    def debate_winner(self) -> Seat | None:
        """Known while a power, an award or a veto is being decided."""
        first, *others = self.debating
        return None if others else first

    @property
    def top_bidder(self) -> Seat | None:
        top = self.top_bid
        return next((seat for seat in self.debating if self.players[seat].bid == top > 0), None)

    def on_docket(self, subject: Subject) -> int:
        return self.consuls if subject is CONSUL else self.docket.count(subject)


def view(state: Senator, seat: Seat | None) -> View:
    step = state.steps[-1] if state.steps else None
    return View(
        seat=seat,
        turn=state.turn,
        event=state.event,
        events_to_come=tuple(sorted(state.event_deck)),
        forum=len(state.forum),
        docket=tuple(state.docket),
        consuls=state.consuls,
        subject=state.subject,
        players=tuple(map(copy_of, state.players)),
        veto=state.veto,
        asked=step.seat if isinstance(step, Decision) else None,
        outcome=state.outcome,
    )
