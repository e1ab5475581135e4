"""Every card and token, as `/card` shows it."""

from games.core import CardText, Item
from games.core.wording import listed
from games.senator.card_text import event_text, subject_text
from games.senator.cards import AGENDAS, CONSUL, CONSULS, EVENTS, FULL_HAND, Agenda, AgendaToken, Card, Power

_ONE_TURN = Item("When", f"One of the {len(EVENTS)} events is revealed each turn, and lasts for that turn.")


def catalogue(_cards: None) -> list[CardText]:
    return [
        *(_agenda(agenda, token) for agenda, token in AGENDAS.items()),
        _consul(),
        _veto(),
        *(CardText(event, "Event", [Item("", event_text(event)), _ONE_TURN]) for event in EVENTS),
        *map(_influence, Card),
    ]


def _agenda(agenda: Agenda, token: AgendaToken) -> CardText:
    items = [Item("Power" if token.power else "No power", subject_text(agenda))]
    if token.opposed:
        conflict = "Whoever is given it loses all of those that they have claimed, and then this too."
        items.append(Item(f"Opposes {listed(token.opposed)}", conflict))
    return CardText(agenda, "Agenda", [*items, Item("Scores 1", f"There are {token.copies}.")])


def _consul() -> CardText:
    items = [
        Item("", f"{subject_text(CONSUL)} They can never be in a conflict again."),
        Item("Scores nothing", f"{CONSULS} join the docket each turn."),
    ]
    return CardText(CONSUL, "Token", items)


def _veto() -> CardText:
    sources = listed((agenda for agenda, token in AGENDAS.items() if token.power is Power.TAKE_VETO), "or")
    items = [
        Item("", "Spend it to refuse an agenda that a rival gives you."),
        Item(f"Win {sources}", "Take it, from whoever has it. It keeps from turn to turn."),
    ]
    return CardText("Veto", "Token", items)


def _influence(card: Card) -> CardText:
    if card is Card.ASSASSIN:
        name, text = "Assassin", "Ends a debate with no winner. Its subject and every card showing are lost."
    else:
        name, text = f"Influence {card}", f"Adds {card} to your bid. It is discarded if you win."
    copies = Item("In each hand", f"{FULL_HAND.count(card)}. Discards come back for the next turn.")
    return CardText(name, "Influence card", [Item("", text), copies])
