"""The Corruption and Emperor's Favor decks."""

from dataclasses import dataclass

from games.core import Seat, Step
from games.senatus import events
from games.senatus.effects import steps_of
from games.senatus.pieces import OptionalDeck, sole_least, sole_most
from games.senatus.state import Senatus


@dataclass(slots=True)
class DrawTwoPartCard(Step[Senatus]):
    """Who has the most and who the least is settled before either half happens."""

    deck: OptionalDeck

    def run(self, state: Senatus) -> None:
        if cards := state.two_part_decks[self.deck]:
            card, amounts = cards.pop(), state.board.measures(self.deck.measure)
            state.board.gone.append(card)
            state.then(
                ResolveHalf(self.deck, card, sole_most(amounts), upper=True),
                ResolveHalf(self.deck, card, sole_least(amounts), upper=False),
            )


@dataclass(slots=True)
class ResolveHalf(Step[Senatus]):
    deck: OptionalDeck
    card: str
    seat: Seat | None
    """Nobody, in a tie."""
    upper: bool

    def run(self, state: Senatus) -> None:
        state.note(events.HalfResolved(self.deck, self.card, self.seat, self.upper))
        if self.seat is not None:
            card = state.cards.two_part[self.deck][self.card]
            state.then(*steps_of(card.most if self.upper else card.least, self.seat, self.card))
