"""The board and the hand as pictures, each with its title and its alt text."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from games.core import Event, Picture, Question, Seat
from games.core.wording import counted, listed, multiple, sentence
from games.senatus.effects.hands import PickDiscards
from games.senatus.picture import draw_board, hand, has_room_for_senators
from games.senatus.picture.changes import changes_from
from games.senatus.picture.senators import draw_senators
from games.senatus.rules.actions import DiscardForCubes, PayIcons
from games.senatus.rules.agendas import GiveUpAgenda, KeepAgendas
from games.senatus.words import table
from games.senatus.words.naming import Naming

BOARD, SENATORS, HAND = "Board", "Senators", "My cards"
_LONGEST_ALT = 1024
_ABOUT_CARDS = (PayIcons, PickDiscards, DiscardForCubes, KeepAgendas, GiveUpAgenda)


def board(recent: Sequence[Event], say: Naming) -> list[Picture]:
    changes, has_room = changes_from(recent, say.board), has_room_for_senators(say.view)
    whole = Picture(
        table.alt_text(say), partial(draw_board, say.view, say.names, changes, has_room), title=BOARD
    )
    if has_room or not say.board.senators:
        return [whole]
    alt = f"The Senators on show: {listed(say.board.senators)}. Table has their text."
    return [whole, Picture(alt, partial(draw_senators, say.board, changes), title=SENATORS)]


def own_cards(recent: Sequence[Event], say: Naming) -> list[Picture]:
    view, seat = say.view, say.view.seat
    if seat is None:
        return []
    new, pictures = hand.new_cards(recent, view), []
    for number, page in enumerate(hand.pages(view, seat, new), 1):
        title = HAND if number == 1 else f"{HAND} {number}"
        pictures.append(Picture(_alt(page.names, seat, new, say), partial(page.draw, title), title=title))
    return pictures


def beside(question: Question) -> str:
    return HAND if isinstance(question.step, _ABOUT_CARDS) else BOARD


def _alt(names: Sequence[str], seat: Seat, new: Counter[str], say: Naming) -> str:
    """With every card's text where that fits, and otherwise with as many names as do."""
    opening = f"Your hand has {counted(len(say.view.hand), 'card')}."
    told = [_told(name, seat, new, say) for name in names]
    whole = " ".join([opening, *(f"{title}: {text or 'No effect.'}" for title, text in told)])
    if len(whole) <= _LONGEST_ALT:
        return whole
    for shown in range(len(told), 0, -1):
        titles = [title for title, _ in told[:shown]] + [f"{len(told) - shown} more"] * (shown < len(told))
        if len(brief := f"{opening} {sentence(listed(titles))} /hand has their text.") <= _LONGEST_ALT:
            return brief
    return opening


def _told(name: str, seat: Seat, new: Counter[str], say: Naming) -> tuple[str, str]:
    view = say.view
    if name in say.cards.agendas:
        state = "met for now" if say.has_met(name, seat) else "not met"
        return f"Agenda {name} ({state if name in view.agendas else 'on offer'})", say.cards.agendas[
            name
        ].text
    icons = [f"{icon.title()} icon" for icon in say.cards.faction_cards[name].icons]
    facts = ", ".join(["new"] * (name in new) + ["held back"] * (name in view.held_back) + icons)
    return multiple(name, view.hand.count(name)) + f" ({facts})" * bool(facts), say.card_text(name)
