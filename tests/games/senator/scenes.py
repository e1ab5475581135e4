"""Set a table of Senator, and play debates on it. Ann is seat 0 and opens."""

from games.core import Chance
from games.senator import GAME
from games.senator.cards import Agenda, Card
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction
from games.senator.rules.turn import CleanUpPhase, DebatePhase, SetupPhase
from tests.games.kit import asked, play, resume, words

ANN, BOB, CAT, DAN = range(4)
WORKS, REBELLION, WAR, TRADE, TAXES, IMPERIAL = Agenda


def cards(spelling):
    """`cards("52A")` is a 5, a 2 and the assassin."""
    return tuple(Card.ASSASSIN if each == "A" else Card(int(each)) for each in spelling)


def fresh(seats=3, seed="scene"):
    state = GAME.set_up(seats, GAME.options(), Chance(seed))
    state.opener, state.revision = ANN, GAME.revision
    return state


def drawn(state, agendas):
    for agenda in agendas:
        state.forum.remove(agenda)
    return tuple(agendas)


def scene(docket=tuple(Agenda), *, seats=3, turn=1, consuls=2, event=None, veto=None, **holdings):
    """In mid-turn. `hands`, `claimed` and `completed` are by seat; missing cards are discarded."""
    state = fresh(seats)
    state.turn, state.consuls, state.veto = turn, consuls, veto
    state.docket = list(drawn(state, docket))
    # Hannibal comes next, because he leaves the next turn's docket alone.
    state.event_deck.sort(key=lambda name: name == "Hannibal")
    if event:
        state.event_deck.remove(event)
        state.revealed.append(event)
    for seat, hand in holdings.pop("hands", {}).items():
        player = state.players[seat]
        player.play(player.hand)
        player.discard_shown()
        player.recover(cards(hand))
    for pile, by_seat in holdings.items():
        for seat, agendas in by_seat.items():
            setattr(state.players[seat], pile, drawn(state, agendas))
    return resume(GAME, state, DebatePhase(), CleanUpPhase())


def begin_turn(state, event):
    state.event_deck.sort(key=lambda name: name == event)
    return resume(GAME, state, SetupPhase())


def act(match, *plays):
    """Each play is some cards, or "-" to withdraw."""
    play(match, *(WITHDRAW if each == "-" else cards(each) for each in plays))


def win(match, subject, bid="1"):
    """The opener bids, and everyone else withdraws."""
    winner = asked(match).seat
    play(match, subject)
    act(match, bid)
    while isinstance(asked(match).step, TakeAction) and asked(match).seat != winner:
        act(match, "-")


def opens_next(match, seat):
    return asked(match).step == ChooseSubject(seat)


def offered(match):
    return list(asked(match).options)


def labels(match):
    """What the asked seat can tap, by its text."""
    question = asked(match)
    named = [words(match, question.seat).label(question, option) for option in question.options]
    return {label.text: label for label in named}
