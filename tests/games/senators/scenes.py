"""Setting up a table of Senators to play one scene on."""

from games.core import Chance
from games.senators import GAME
from games.senators.cards import RESOURCES
from games.senators.rules.turn import BeginTurn, ChooseAction, EndTurn
from games.senators.state import Phase
from tests.games.kit import asked, resume, words

ANN, BOB, CAT, DAN = range(4)


def table(seats=3, *, talents=None, senators=None, face_up=None, face_down=None, tops=(), **options):
    """Everyone has 5 Senators, 20 Talents and no cards, unless told otherwise. `tops` lists the top first."""
    state = GAME.set_up(seats, GAME.options.parse(options), Chance("scene"))
    for seat, player in enumerate(state.players):
        player.talents = talents[seat] if talents else 20
        player.senators = senators[seat] if senators else 5
        while player.dealt:
            card = player.dealt.pop()
            state.market[RESOURCES[card].deck].cards.append(card)
    for seat, cards in (face_up or {}).items():
        state.players[seat].face_up = list(cards)
        _take_from_market(state, cards)
    for seat, cards in (face_down or {}).items():
        state.players[seat].dealt = list(cards)
        _take_from_market(state, cards)
    for card in reversed(tops):
        (pile,) = _take_from_market(state, [card])
        pile.cards.append(card)
    # Scenes end in the next turn's event, and this one changes nothing before it asks.
    put_on_top(state, "New Senator")
    return state


def _take_from_market(state, cards):
    piles = []
    for card in cards:
        for pile in state.market.values():
            if card in pile.cards:
                pile.cards.remove(card)
                piles.append(pile)
    return piles


def put_on_top(state, event):
    state.events.remove(event)
    state.events.append(event)


def drawing(event, state):
    """Ann's turn begins with this event."""
    put_on_top(state, event)
    return resume(GAME, state, BeginTurn(ANN))


def taking(action, state):
    """Ann takes this action."""
    state.turn, state.phase = 1, Phase.ACTION
    match = resume(GAME, state, ChooseAction(ANN), EndTurn())
    match.answer(ANN, action)
    return match


def bid(match, *bids):
    for seat, amount in enumerate(bids):
        match.answer(seat, amount)


def purses(match):
    return [player.talents for player in match.state.players]


def senate(match):
    return [player.senators for player in match.state.players]


def label(match, choice, seat=None):
    question = asked(match) if seat is None else match.questions[seat]
    return words(match, question.seat).label(question, choice)
