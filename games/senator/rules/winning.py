"""Winning a debate: what the winner gets, and what becomes of the cards played."""

from dataclasses import dataclass

from games.core import Seat, Step
from games.senator.cards import AGENDAS, CONSUL, Agenda, Card, Subject
from games.senator.events import BidsLost, Completed, DebateWon
from games.senator.rules.awarding import AwardAgenda
from games.senator.rules.event_cards import losers_discard
from games.senator.rules.powers import POWERS
from games.senator.state import Senator


@dataclass(slots=True)
class WinDebate(Step[Senator]):
    winner: Seat
    subject: Subject

    def run(self, state: Senator) -> None:
        player, subject = state.players[self.winner], self.subject
        state.note(DebateWon(self.winner, subject, player.bid))
        if subject is CONSUL:
            state.note(Completed(self.winner, player.claimed))
            player.completed += player.claimed
            player.claimed = ()
        elif subject is Agenda.IMPERIAL:
            player.completed += (subject,)
        else:
            if power := AGENDAS[subject].power:
                state.then(POWERS[power](self.winner, subject))
            state.then(AwardAgenda(self.winner, subject))
        state.then(DiscardPlayedCards(self.winner))


@dataclass(slots=True)
class DiscardPlayedCards(Step[Senator]):
    winner: Seat

    def run(self, state: Senator) -> None:
        state.players[self.winner].discard_shown()
        if losers_discard(state.event):
            lose_bids(state)
        clear_table(state, opener=self.winner)


def lose_bids(state: Senator) -> None:
    """Discard every card that is showing."""
    bids = []
    for seat, player in enumerate(state.players):
        if player.bid:
            bids.append((seat, tuple(card for card in player.shown if card is not Card.ASSASSIN)))
        player.discard_shown()
    if bids:
        state.note(BidsLost(tuple(bids)))


def clear_table(state: Senator, opener: Seat) -> None:
    for player in state.players:
        if player.shown:
            player.take_back_shown()
        player.withdrawn = False
    state.subject = None
    state.opener = opener
