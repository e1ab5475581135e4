"""Positions to test from."""

from games.core import Chance, Step
from games.senatus import GAME
from games.senatus.cards import original_file, read_card_set
from games.senatus.effects import steps_of
from games.senatus.events import RoundBegan
from games.senatus.options import SenatusOptions
from games.senatus.pieces import Faction, Move, Phase
from games.senatus.rules.actions import TakeAction
from games.senatus.rules.corruption import gain_corruption
from games.senatus.rules.rounds import turn
from tests.games.kit import asked, resume

FILE = original_file()
ANN, BOB, CAT, DAN = range(4)
PLEBEIANS, ARTIFEX, MERCATOR, SCOLARIS, AUGURS, SCELERATUS = Faction


def table(
    seats=4,
    bill="Lex Theatralis",
    rider="Free Baths",
    senators=("Paris", "Tacitus", "Frontinus"),
    more="",
    file=FILE,
    **chosen,
):
    """Round 1 on an empty board, with Ann as Orator. Nobody holds a card or an agenda, and all flags ask.

    `more` is the text of some cards to add to the set, which is the first edition unless `file` is another.
    """
    state = GAME.set_up(seats, SenatusOptions(**chosen), Chance("scene"), read_card_set(file + more))
    board = state.board
    board.orator, board.round, board.phase = ANN, 1, Phase.ROUND
    board.asks_about_flags = [True] * seats
    for own in state.secrets:
        state.agenda_deck += own.offered
        own.offered = []
    board.bill, board.rider = taken(state.bill_deck, bill), taken(state.rider_deck, rider)
    board.senators = [taken(state.senator_deck, name) for name in senators]
    return state


def taken(deck, card):
    deck.remove(card)
    return card


def on_top(deck, *cards):
    """The first card named is drawn first."""
    deck += [taken(deck, card) for card in reversed(cards)]


def give(state, seat, *cards):
    for card in cards:
        state.secrets[seat].hand.append(taken(state.faction_decks[state.cards.deck_of[card]], card))


def give_agendas(state, seat, *agendas):
    state.secrets[seat].agendas += [taken(state.agenda_deck, agenda) for agenda in agendas]


def place(state, area, *counts):
    """Cubes for Ann, Bob and so on."""
    for seat, count in enumerate(counts):
        state.board.make(Move(seat, None, area, count))


def seat_in_senate(state, seat, *stacks):
    for cubes in stacks:
        state.board.make(Move(seat, None, state.board.empty_seat(), cubes))


def corrupt(state, *amounts):
    for seat, amount in enumerate(amounts):
        gain_corruption(state, seat, amount)


def stacks(state, seat):
    return sorted(holding.cubes for _, holding in state.board.held_seats() if holding.player == seat)


def points(state):
    return [state.board.victory_points(seat) for seat in state.board.players]


class Heading(Step):
    def run(self, state):
        state.note(RoundBegan(0))


def run(state, *steps):
    """Run these steps, and then wait for Dan, or whoever sits last."""
    return resume(GAME, state, *steps, TakeAction(state.seats - 1, second=False))


def is_done(match):
    return asked(match).step == TakeAction(match.state.seats - 1, second=False)


def turn_of(state, seat=ANN):
    return run(state, *turn(seat, state.board.with_legions))


def resolving(state, *effects, seat=ANN):
    return run(state, *steps_of(effects, seat, "Test"))


def text_of(state, name, seat=ANN):
    """Resolve only the text of a card of any kind."""
    cards = state.cards
    card = {**cards.faction_cards, **cards.senators, **cards.bills, **cards.wills}[name]
    return resolving(state, *card.effects, seat=seat)


def options(match):
    return list(asked(match).options)
