"""Set Up and Round 0, and the order of the whole game."""

from dataclasses import dataclass

from games.core import Chance, Decision, OneOf, Question, Step
from games.senatus import events
from games.senatus.board import Board
from games.senatus.cards import CardSet, built_in_set, each_copy
from games.senatus.options import SenatusOptions
from games.senatus.pieces import FACTIONS, Box, Phase, Place, one_cube
from games.senatus.rules.agendas import AGENDAS_DEALT, KeepAgendas, SettleAgendas
from games.senatus.rules.orator import FirstOrator
from games.senatus.rules.recess import Recess
from games.senatus.rules.rounds import Round
from games.senatus.rules.senators import RefillSenators
from games.senatus.rules.vote import NextBill
from games.senatus.state import REVISION, Secrets, Senatus

STARTING_CUBES = 5
_STARTING_AREAS: tuple[Place, ...] = (*FACTIONS, Box.FAVOR)


def set_up(seats: int, options: SenatusOptions, chance: Chance, cards: CardSet | None = None) -> Senatus:
    cards = cards or built_in_set()
    state = Senatus(
        revision=REVISION,
        seats=seats,
        chance=chance,
        board=Board.laid_out(cards, seats, chance.below(seats), options),
        secrets=[Secrets() for _ in range(seats)],
        faction_decks={faction: chance.shuffled(cards.decks[faction]) for faction in FACTIONS},
        senator_deck=chance.shuffled(each_copy(cards.senators)),
        bill_deck=chance.shuffled(each_copy(cards.bills)),
        rider_deck=chance.shuffled(each_copy(cards.riders)),
        agenda_deck=chance.shuffled(each_copy(cards.agendas)),
        will_deck=chance.shuffled(each_copy(cards.wills)),
        two_part_decks={
            deck: chance.shuffled(each_copy(cards.two_part[deck])) for deck in options.optional_decks
        },
    )
    for own in state.secrets:
        own.offered = [state.agenda_deck.pop() for _ in range(AGENDAS_DEALT)]
    state.then(RefillSenators(), NextBill(), *map(KeepAgendas, range(seats)), SettleAgendas(), RoundZero())
    return state


@dataclass(slots=True)
class RoundZero(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        state.board.phase = Phase.ROUND_ZERO
        state.note(events.RoundBegan(0))
        order = state.turn_order()
        for lap in range(1, STARTING_CUBES + 1):
            state.then(*[PlaceStartingCube(seat, lap) for seat in order])
        state.then(FirstOrator(), DrawStartingHands(), Proceed())


@dataclass(slots=True)
class PlaceStartingCube(Decision[Senatus]):
    lap: int

    def ask(self, state: Senatus) -> Question:
        places = [*_STARTING_AREAS]
        if empty := state.board.empty_seat():
            places.append(empty)
        return OneOf(self, places, default=places[0])

    def resolve(self, state: Senatus, place: Place) -> None:
        state.move_cubes(self.seat, one_cube(self.seat, None, place))


@dataclass(slots=True)
class DrawStartingHands(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        for seat in state.turn_order():
            state.draw(
                seat, [faction for faction in FACTIONS for _ in range(state.board.cubes[faction][seat])]
            )


@dataclass(slots=True)
class Proceed(Step[Senatus]):
    """The next round, and the Recess if one follows it. The last Recess ends the game."""

    def run(self, state: Senatus) -> None:
        state.then(Round())
        if state.board.round + 1 in state.board.recess_after:
            state.then(Recess())
        state.then(self)
