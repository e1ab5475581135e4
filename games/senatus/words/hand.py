"""A player's hand: whole, or as much of it as a question needs."""

from collections import Counter

from games.core import Item, OneOf, Question, Seat, Section
from games.core.wording import counted, multiple
from games.senatus.effects.hands import PickDiscards
from games.senatus.pieces import FACTIONS
from games.senatus.rules.actions import SCHEMES, DiscardForCubes, PayIcons, Subterfuge, TakeAction
from games.senatus.rules.recess import BuyAction
from games.senatus.words.buttons import has_card_buttons
from games.senatus.words.naming import EMOJI, FLAGS, Naming, by_deck, joined
from games.senatus.words.stakes import at_stake

_MOST_NAMED = 12


def whole(say: Naming) -> list[Section]:
    view, seat = say.view, say.view.seat
    if seat is None:
        return []
    agendas = [say.agenda(name, seat) for name in view.agendas]
    cards = [_card(name, say) for name in Counter(view.hand)]
    offered = [Section("Agendas on offer", [say.agenda(name, seat) for name in view.offered])]
    return _sections(seat, [*agendas, *cards], _flags_explained(say), say) + offered * bool(view.offered)


def beside(question: Question, say: Naming) -> list[Section]:
    """A card is spelled out where a button would play, pay or discard it."""
    step = question.step
    if isinstance(step, PickDiscards) and isinstance(question, OneOf) and not say.is_crowded:
        return _set_small(whole(say))
    stake = at_stake(say.view, say.names)
    items = [
        *[Item("", stake)] * bool(stake),
        *(_goal(name, step.seat, say) for name in say.view.agendas),
        *_cards_beside(question, say),
        *(_subterfuges(say) if isinstance(step, PickDiscards | DiscardForCubes) else ()),
    ]
    lasting = ", ".join(dict.fromkeys(each.name for each in say.abilities(step.seat)))
    items += [Item("Lasting", lasting)] * bool(lasting)
    return _set_small(_sections(step.seat, items, [], say)[:1])


def _set_small(sections: list[Section]) -> list[Section]:
    return [Section("", [item for section in sections for item in section.items])]


def _cards_beside(question: Question, say: Naming) -> list[Item]:
    hand, cards = say.view.hand, say.cards.faction_cards
    waiting = [_title(name, say) for name in Counter(hand) if cards[name].when]
    if isinstance(question.step, PayIcons) and isinstance(question, OneOf):
        return [_card(name, say) for name in Counter(hand) if any(name in way for way in question.options)]
    if isinstance(question.step, BuyAction) and len(hand) <= _MOST_NAMED:
        return [Item("", ", ".join(_title(name, say) for name in Counter(hand)))] * bool(hand)
    is_a_turn = isinstance(question.step, TakeAction)
    if is_a_turn and isinstance(question, OneOf) and has_card_buttons(question, say.is_crowded):
        playable = [_card(name, say) for name in Counter(hand) if not cards[name].when]
        held_back = joined(*(_title(name, say) for name in Counter(hand) if name in say.view.held_back))
        return [*playable, *[Item("", held_back)] * bool(held_back)]  # A menu has the other ⚡ cards.
    held = Counter(icon for name in hand for icon in cards[name].icons)
    purse = " ".join(f"{EMOJI[icon]}×{held[icon]}" for icon in FACTIONS if held[icon])
    return [Item(counted(len(hand), "card"), joined(purse and f"icons {purse}", *waiting))] * bool(hand)


def _sections(seat: Seat, items: list[Item], flags: list[Item], say: Naming) -> list[Section]:
    board, arriving = say.board, say.view.backs[seat].arriving
    pool = board.corruption_pool(seat)
    # The picture has the rest of the seat's standing, and a phone has little room.
    means = joined(
        f"{board.support[seat]} Support (max {board.support_caps[seat]})",
        f"{board.corruption[seat]} Corruption" + f" ({pool} in Pool)" * bool(pool),
        f"{board.supply[seat]} in supply",
    )
    face_down = [Item("Face down until your turn ends", by_deck(arriving))] * bool(arriving)
    sections = [
        Section("Your hand", [Item("", means), *items, *face_down]),
        Section("Your lasting effects", say.abilities(seat)),
        Section("Words on your cards", flags),
    ]
    return [section for section in sections if section.items]


def _title(name: str, say: Naming) -> str:
    copies = say.view.hand.count(name)
    return multiple(say.card_title(name), copies) + " (held back)" * (name in say.view.held_back)


def _card(name: str, say: Naming) -> Item:
    return Item(_title(name, say), say.card_text(name))


def _goal(name: str, seat: Seat, say: Naming) -> Item:
    agenda = say.cards.agendas[name]
    status = " ✅" * say.has_met(name, seat)
    return Item("", f"🎯 {agenda.points} VP at the end for {say.progress(name, seat)}{status}")


def _flags_explained(say: Naming) -> list[Item]:
    held = {type(flag) for name in say.view.hand for flag in say.cards.faction_cards[name].flags}
    return [
        *(Item(f"🚩 {item.name}", item.text) for flag, item in FLAGS.items() if flag in held),
        *_subterfuges(say),
    ]


def _subterfuges(say: Naming) -> list[Item]:
    """Those that a card in hand speaks of, which a player without the icons is never offered."""
    texts = " ".join(map(say.card_text, dict.fromkeys(say.view.hand)))
    return [
        Item(scheme.title(), f"A Subterfuge, for two like icons: {effect.text()}.")
        for scheme, effect in SCHEMES.items()
        if scheme is not Subterfuge.FAVORS and scheme.title() in texts
    ]
