"""Set-up, and the draft of Support cards."""

from dataclasses import dataclass

from games.core import Chance, OneOf, Seat, Step
from games.senators.cards import EVENTS, OFFICES, RESOURCE_DECKS, SUPPORTS, Card, Deck, in_order
from games.senators.events import Dealt, DraftBegan, Drafted, MoneyDealt
from games.senators.options import SenatorsOptions
from games.senators.rules.embezzling import MayEmbezzle
from games.senators.rules.turn import BeginTurn
from games.senators.state import Pile, Player, Senators

START_PLAYER = 0
STARTING_SENATORS = 5


def starting_talents(seat: Seat, options: SenatorsOptions) -> int:
    if options.edition == "later":
        return 10 + 3 * seat
    return 15 + (1 if options.support else 2) * seat


def set_up(seats: int, options: SenatorsOptions, chance: Chance) -> Senators:
    market = {deck: Pile(chance.shuffled(cards)) for deck, cards in RESOURCE_DECKS.items()}
    players = [
        Player(STARTING_SENATORS, starting_talents(seat, options), [p.cards.pop() for p in market.values()])
        for seat in range(seats)
    ]
    market[Deck.OFFICES] = Pile(chance.shuffled(OFFICES))
    events = chance.shuffled(EVENTS)
    state = Senators(
        seats=seats, chance=chance, options=options, players=players, market=market, events=events
    )
    for seat, player in enumerate(players):
        state.whisper(seat, Dealt(in_order(player.dealt), player.talents))
    state.note(MoneyDealt(tuple(player.talents for player in players)))
    if options.support:
        state.draft = sorted(chance.shuffled(SUPPORTS)[:seats])
        state.note(DraftBegan())
        *choosers, last = _draft_order(state)
        state.then(*map(DraftSupport, choosers), TakeLastSupport(last))
    state.then(BeginTurn(START_PLAYER))
    return state


def _draft_order(state: Senators) -> list[Seat]:
    """The last player chooses first. The editions go opposite ways from there."""
    first, *others = state.clockwise_from(state.seats - 1)
    return [first, *(others if state.options.edition == "later" else reversed(others))]


@dataclass(slots=True)
class DraftSupport(MayEmbezzle):
    def ask(self, state: Senators) -> OneOf:
        return OneOf(self, tuple(state.draft), default=state.draft[0])

    def resolve(self, state: Senators, card: Card) -> None:
        _draft(state, self.seat, card)


@dataclass(slots=True)
class TakeLastSupport(Step[Senators]):
    seat: Seat

    def run(self, state: Senators) -> None:
        _draft(state, self.seat, state.draft[0])


def _draft(state: Senators, seat: Seat, card: Card) -> None:
    state.draft.remove(card)
    state.players[seat].face_up.append(card)
    state.note(Drafted(seat, card))
