"""All that `/card` can show: every card of a set, and the words that the cards take for granted."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial

from games.core import CardText, Item, Picture
from games.core.wording import counted, listed, number, sentence, signed
from games.senatus.cards import CardSet, FactionCard, Playable, Senator
from games.senatus.cards.kinds import Card
from games.senatus.effects import Effect, rules_text
from games.senatus.effects.standing import Scapegoat
from games.senatus.picture import faces
from games.senatus.picture.cards import Design
from games.senatus.pieces import HIGHEST_TRACK, LOWEST_TRACK, SUPPORT_CAP, Faction, OptionalDeck
from games.senatus.rules import scoring
from games.senatus.rules.actions import SCHEMES
from games.senatus.rules.legions import TRIUMPH_POINTS
from games.senatus.rules.orator import INCUMBENT_POINTS, ORATOR, PRIVILEGE
from games.senatus.words.decks import plan_of
from games.senatus.words.naming import FLAGS, badge, corruption_icon


def catalogue(cards: CardSet) -> list[CardText]:
    return [*_cards(cards), *_factions(cards), *_terms()]


def proofs(cards: CardSet) -> list[CardText]:
    """The cards alone, with their flags named and not explained."""
    return [
        replace(card, items=[Item(each.name, "") if each.name[:1] == "🚩" else each for each in card.items])
        for card in _cards(cards)
    ]


def _entry(name: str, kind: str, *items: Item) -> CardText:
    return CardText(name, kind, [item for item in items if item.text] or [Item("", "No effect.")])


def _with_face(entry: CardText, design: Design, flags: Iterable[Effect] = ()) -> CardText:
    """The alt text is short, since the entry's own text stands beside the picture."""
    notes = list(dict.fromkeys(FLAGS[type(flag)] for flag in flags))
    alt = f"The face of {entry.name} ({entry.kind}). Its text follows."
    return replace(entry, face=Picture(alt, partial(faces.draw_face, design, entry.kind, notes)))


def _plain_card(card: Card, kind: str, *items: Item) -> CardText:
    entry = _entry(card.name, kind, *items)
    return _with_face(entry, faces.plain_face(card, entry.items))


def _cards(cards: CardSet) -> Iterator[CardText]:
    copies = {card.name: card.copies for _, card in cards.by_deck()}
    for face in _faces(cards):
        count = Item("In the deck", counted(copies[face.name], "copy", "copies"))
        is_worth_saying = copies[face.name] > 1 or face.name in cards.faction_cards
        yield replace(face, items=[*face.items, count]) if is_worth_saying else face


def _faces(cards: CardSet) -> Iterator[CardText]:
    for card in cards.faction_cards.values():
        yield _faction_card(card, cards.deck_of[card.name])
    yield from map(_senator, cards.senators.values())
    for bill in cards.bills.values():
        votes = Item("Automatic Yes votes", str(bill.yes))
        yield _plain_card(bill, "Bill", Item("If it passes", bill.text), votes)
    for rider in cards.riders.values():
        yield _plain_card(rider, "Rider", Item("If its Bill passes, the tracks move", rider.text))
    for agenda in cards.agendas.values():
        yield _plain_card(agenda, "Hidden Agenda", Item("", agenda.text))
    for will in cards.wills.values():
        yield _plain_card(will, "Will of the Senate", Item("", will.text))
    for deck in OptionalDeck:
        for each in cards.two_part[deck].values():
            most = Item(f"The most {deck.title()}", rules_text(each.most))
            least = Item(f"The least {deck.title()}", rules_text(each.least))
            yield _plain_card(each, f"{deck.title()} card", most, least)


def _faction_card(card: FactionCard, deck: Faction) -> CardText:
    entry = _entry(
        card.name,
        f"{deck.title()} card",
        Item("Icons", listed(map(badge, card.icons)) or "none"),
        Item("⚡ Plays itself", f"When {card.when.clause}." if card.when else ""),
        *_flags(card.flags),
        Item("Text", card.text),
        _corruption(card),
    )
    return _with_face(entry, faces.faction_face(card, deck), card.flags)


def _senator(senator: Senator) -> CardText:
    entry = _entry(
        senator.name,
        "Senator",
        Item("Cost", listed(map(badge, senator.cost)) or "free"),
        Item("Text", senator.text),
        *_flags(senator.flags),
        _corruption(senator),
        Item("Last", "+1 Support"),
    )
    return _with_face(entry, faces.senator_face(senator), senator.flags)


def _flags(flags: Iterable[Effect]) -> list[Item]:
    return [Item(f"🚩 {flag.text()}", FLAGS[type(flag)].text) for flag in flags]


def _corruption(card: Playable) -> Item:
    return Item("Then", corruption_icon(card))


def _factions(cards: CardSet) -> Iterator[CardText]:
    for faction in Faction:
        stake = f"the track, from {number(LOWEST_TRACK)} to {HIGHEST_TRACK} VP"
        if faction is Faction.SCELERATUS:
            control, taint = signed(scoring.SCELERATUS_CONTROL), signed(scoring.SCELERATUS_TAINT)
            stake = f"{control} VP, and anyone else there {taint}"
        yield _entry(
            faction.title(),
            "Faction",
            Item("At each Recess", f"Whoever alone has the most cubes scores {stake}."),
            Item("Deck", counted(len(cards.decks[faction]), "card")),
            Item("Its cards", plan_of(faction, cards)),
        )


def _terms() -> Iterator[CardText]:
    for flag in FLAGS.values():
        yield _entry(flag.name, "Flag", Item("", flag.text))
    for scheme, effect in SCHEMES.items():
        cost = Item("Cost", "two matching icons")
        yield _entry(scheme.title(), "Subterfuge", cost, Item("", sentence(effect.text())))
    yield _entry("Scapegoat", "Effect", Item("", Scapegoat.hint))
    yield _entry(
        ORATOR,
        "Office",
        Item("Goes to", "The most Favor, after Round 0 and at each Recess."),
        Item("Gains", f"1 Support, {PRIVILEGE.text()}, and {INCUMBENT_POINTS} VP if already Orator."),
        Item("Then", "Goes first in each round, and makes the choices for any Bill that passes."),
    )
    yield _entry(
        "Support",
        "Token",
        Item("Spent", "Buys a second action on your turn."),
        Item("Kept", "Scores 1, 2 and 3 VP at the three Recesses."),
        Item("Limit", f"{SUPPORT_CAP}, unless a card raises it."),
    )
    yield _entry(
        "Legions",
        "Expansion",
        Item("Recruit", "One cube, on a turn when you spend no Support on a second action."),
        Item("At each Recess", "1 VP for each. Then they all come home."),
        Item(
            "The most",
            "Reveals a Sceleratus card, and suffers a Will of the Senate for each Will flag. "
            f"With none, gains {TRIUMPH_POINTS} VP.",
        ),
    )
