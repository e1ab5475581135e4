"""How cards, agendas and seats are written."""

from collections.abc import Sequence
from typing import TypeAlias

from games.core import Seat
from games.core.wording import listed
from games.drawing import SEATS
from games.senator.cards import CONSUL, Agenda, Agendas, Card, Cards, Subject
from games.senator.state import Player

Names: TypeAlias = Sequence[str]

DAGGER = "🗡️"

EMOJI: dict[Subject, str] = {
    Agenda.PUBLIC_WORKS: "🧱",
    Agenda.REBELLION: "🔥",
    Agenda.WAR: "⚔️",
    Agenda.TRADE: "🏺",
    Agenda.TAXES: "💰",
    Agenda.IMPERIAL: "👑",
    CONSUL: "📜",
}


def titled(subject: Subject) -> str:
    """`🔥 Rebellion`."""
    return f"{EMOJI[subject]} {subject}"


def mention(subject: Subject) -> str:
    """As it reads inside a sentence."""
    return "a consul" if subject is CONSUL else str(subject)


def tally(agendas: Agendas) -> str:
    """`2 War and 1 Taxes`, or `none`."""
    return listed(f"{agendas.count(kind)} {kind}" for kind in Agenda if kind in agendas) or "none"


def warning(subject: Subject, me: Player) -> str:
    """Empty unless the subject threatens the reader's claimed agendas."""
    lost = () if subject is CONSUL else me.opposing(subject)
    return f"💥 Conflicts with your {tally(lost)}." if lost else ""


def a_card(card: Card) -> str:
    return "an assassin" if card is Card.ASSASSIN else f"a {card}"


def spread(cards: Cards) -> str:
    """`5, 2, assassin`, or `no cards`."""
    return ", ".join("assassin" if card is Card.ASSASSIN else str(card) for card in cards) or "no cards"


def glance(cards: Cards) -> str:
    """`5 2 🗡️`, where a line is short."""
    return " ".join(DAGGER if card is Card.ASSASSIN else str(card) for card in cards) or "no cards"


def added(cards: Cards) -> str:
    """The number cards, as `5+2`."""
    return "+".join(str(card) for card in cards if card is not Card.ASSASSIN)


def marked(seat: Seat, names: Names) -> str:
    """A name beside the marker that it has in the picture."""
    return f"{SEATS[seat].emoji} {names[seat]}"
