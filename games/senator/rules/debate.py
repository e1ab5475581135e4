"""A debate: choosing a subject, then playing influence, playing an assassin or withdrawing."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

from games.core import Decision, OneOf, Seat
from games.senator.cards import Card, Cards, Subject
from games.senator.events import Assassinated, DebateOpened, InfluencePlayed, Withdrew
from games.senator.rules.event_cards import cards_allowed
from games.senator.rules.winning import WinDebate, clear_table, lose_bids
from games.senator.state import Senator

WITHDRAW: Cards = ()


@dataclass(slots=True)
class ChooseSubject(Decision[Senator]):
    public = True

    def ask(self, state: Senator) -> OneOf:
        subjects = state.subjects()
        return OneOf(self, subjects, default=subjects[0])

    def resolve(self, state: Senator, subject: Subject) -> None:
        state.take_from_docket(subject)
        state.subject = subject
        state.note(DebateOpened(self.seat, subject))
        state.then(TakeAction(self.seat, subject))


@dataclass(slots=True)
class TakeAction(Decision[Senator]):
    """Answered with the cards to play; to play none is to withdraw."""

    public = True

    subject: Subject
    top_bid: int = 0

    def ask(self, state: Senator) -> OneOf:
        player = state.players[self.seat]
        sizes = cards_allowed(state.event, showing=len(player.shown))
        return OneOf(self, actions(player.hand, sizes, self.top_bid - player.bid), default=WITHDRAW)

    def resolve(self, state: Senator, cards: Cards) -> None:
        if cards == WITHDRAW:
            self._withdraw(state)
        elif Card.ASSASSIN in cards:
            self._play_assassin(state, cards)
        else:
            self._play_influence(state, cards)

    def _play_influence(self, state: Senator, cards: Cards) -> None:
        player = state.players[self.seat]
        player.play(cards)
        state.note(InfluencePlayed(self.seat, cards, player.bid))
        state.then(TakeAction(self._rivals_left(state)[0], self.subject, player.bid))

    def _play_assassin(self, state: Senator, cards: Cards) -> None:
        state.players[self.seat].play(cards)
        state.note(Assassinated(self.seat, self.subject))
        lose_bids(state)
        state.put_away(self.subject)
        clear_table(state, opener=self.seat)

    def _withdraw(self, state: Senator) -> None:
        state.players[self.seat].withdrawn = True
        state.note(Withdrew(self.seat))
        following, *others = self._rivals_left(state)
        if others:
            state.then(TakeAction(following, self.subject, self.top_bid))
        else:
            state.then(WinDebate(following, self.subject))

    def _rivals_left(self, state: Senator) -> list[Seat]:
        return [seat for seat in state.clockwise_from(self.seat)[1:] if not state.players[seat].withdrawn]


@lru_cache(maxsize=4096)
def actions(hand: Cards, sizes: range, behind: int) -> tuple[Cards, ...]:
    """The distinct raises, cheapest first; then the assassin; then withdrawal."""
    distinct = {cards for size in sizes for cards in combinations(hand, size)}
    plays = sorted(distinct, key=lambda cards: (sum(cards), len(cards), cards))
    raises = [cards for cards in plays if Card.ASSASSIN not in cards and sum(cards) > behind]
    # The assassin goes alone, unless the event forbids a single card.
    assassins = [cards for cards in plays if Card.ASSASSIN in cards and (len(cards) == 1 or 1 not in sizes)]
    return (*raises, *assassins, WITHDRAW)
