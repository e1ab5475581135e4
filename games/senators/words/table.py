"""The table and a player's hand, as text."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from games.core import Item, Section
from games.core.wording import counted, grouped, listed, multiple
from games.senators.cards import EFFECTS, RESOURCES, Card, Deck, in_order
from games.senators.sets import RUN_BONUS
from games.senators.state import LAST_WAR, Lot, Phase
from games.senators.view import Faction, View
from games.senators.words.amounts import senators, talents
from games.senators.words.card_text import EMOJI, has_quaestor, rules_text, set_name, sets_of, with_emoji

_PHASES = {
    Phase.ACTION: "Choosing an action",
    Phase.AUCTION: "Auction",
    Phase.EXTORTION: "Extortion",
    Phase.CASH_IN: "Cash In",
}
_SETS_SHOWN = 3


def moment(view: View) -> str:
    if view.caesar is not None:
        return "Game over"
    if view.phase is Phase.DRAFT:
        return "Drafting Support cards"
    return f"Turn {view.turn} · {_PHASES.get(view.phase, view.event)}"


def headline(view: View) -> str:
    return f"{moment(view)} · {view.wars} of {LAST_WAR} Wars"


def standing_bid(lot: Lot, names: Sequence[str]) -> str:
    return "No bid" if lot.bidder is None else f"{names[lot.bidder]} bids {lot.bid}"


def alt_text(view: View, names: Sequence[str]) -> str:
    standings = ", ".join(
        f"{name} {'out' if faction.is_out else faction.senators}"
        for name, faction in zip(names, view.factions, strict=True)
    )
    lots = "".join(f" {lot.card}: {standing_bid(lot, names)}." for lot in view.lots)
    return f"{headline(view)}. Senators: {standings}.{lots}"


def table(view: View, names: Sequence[str]) -> list[Section]:
    on_offer = [Item(with_emoji(lot.card), f"{standing_bid(lot, names)}.") for lot in view.lots]
    on_offer += [Item(card) for card in view.draft]
    if offer := view.offer:
        text = f"{names[offer.buyer]} offers {names[offer.owner]} {talents(offer.price)}."
        on_offer.append(Item(with_emoji(offer.card), text))
    in_play = {card for faction in view.factions for card in faction.face_up}
    in_play |= {*view.draft, *(lot.card for lot in view.lots)}
    factions = [Item(name, _summary(each, view)) for name, each in zip(names, view.factions, strict=True)]
    sections = [
        Section("The Senate", factions),
        Section("On offer", on_offer),
        Section("Events", _events(view)),
        Section(
            "Offices and Support", [Item(card, rules_text(card)) for card in in_order(in_play & {*EFFECTS})]
        ),
        Section("The market", _market(view)),
    ]
    return [section for section in sections if section.items]


def _tally(cards: Sequence[Card]) -> str:
    return ", ".join(grouped(cards))


def _summary(faction: Faction, view: View) -> str:
    """Only what is public, even to its owner, so that the table can be shown to anyone."""
    if faction.is_out:
        return "Out of the game."
    over = view.caesar is not None
    text = f"{senators(faction.senators)}{f' and {talents(faction.talents or 0)}' if over else ''}."
    if faction.face_up:
        text += f" Face up: {_tally(faction.face_up)}."
    if backs := sorted([*faction.backs, *(RESOURCES[card].deck for card in faction.face_down)]):
        text += f" Face down: {', '.join(faction.face_down if over else backs)}."
    return text


def _events(view: View) -> list[Item]:
    items = [Item(f"This turn: {view.event}", rules_text(view.event))] if view.event else []
    return [
        *items,
        Item("Wars", f"{view.wars} so far. War {LAST_WAR} ends the game at once."),
        Item(f"{len(view.events_left)} to come", f"{_tally(view.events_left)}."),
    ]


def _market(view: View) -> list[Item]:
    items = [
        Item("Offices" if deck is Deck.OFFICES else f"Deck {deck}", f"{counted(size, 'card')} left.")
        for deck, size in view.deck_sizes.items()
    ]
    return [*items, Item("Discarded", f"{_tally(view.discards)}.")] if view.discards else items


def hand(view: View) -> list[Section]:
    own = view.own
    if own.is_out:
        return [Section("Your faction", [Item("", "You are out of the game.")])]
    holdings = [Item(f"💰 {talents(view.purse)}", senators(own.senators))]
    if view.sealed_bid is not None:
        holdings.append(Item("Your sealed bid", talents(view.sealed_bid)))
    cards = in_order(own.cards)
    holdings += _resources([card for card in cards if card in RESOURCES], own)
    powers = Counter(card for card in cards if card in EFFECTS)
    holdings += [Item(multiple(card, count), rules_text(card)) for card, count in powers.items()]
    if view.known_tops:
        holdings.append(Item("On top of the decks", listed(view.known_tops)))
    return [Section("Your faction (🔒 face down)", holdings), _sets(view)]


def hand_at_a_glance(view: View) -> list[Section]:
    cards, sets = in_order(view.own.cards), sets_of(view)
    resources = groupby((RESOURCES[card] for card in cards if card in RESOURCES), lambda each: each.good)
    held = [f"{good} {', '.join(str(each.value) for each in alike)}" for good, alike in resources]
    held += grouped(card for card in cards if card in EFFECTS)
    if sets:
        worth = f"{counted(len(sets), 'set')} worth {sum(sale.talents for sale in sets)}"
        names = [*map(set_name, sets[:_SETS_SHOWN]), *["…"] * (len(sets) > _SETS_SHOWN)]
        notes = [Item(worth + " with your Quaestor" * has_quaestor(view), "; ".join(names))]
    else:
        notes = [Item("No set yet", _what_a_set_pays(has_quaestor(view)))]
    if view.known_tops:
        notes.append(Item("On top of the decks", listed(view.known_tops)))
    purse = Section(f"💰 You have {talents(view.purse)}", [Item("", " · ".join(held) or "No cards.")])
    return [purse, Section("", notes)]


def _what_a_set_pays(any_three: bool) -> str:
    wanted = "Any three" if any_three else "Three of a good or a value"
    return f"{wanted} pay their sum, +{RUN_BONUS} for a run in one good."


def _resources(cards: Sequence[Card], own: Faction) -> list[Item]:
    return [
        Item(
            f"{EMOJI[good]} {good}",
            ", ".join(f"{RESOURCES[card].value}{'🔒' * (card in own.face_down)}" for card in alike),
        )
        for good, alike in groupby(cards, lambda card: RESOURCES[card].good)
    ]


def _sets(view: View) -> Section:
    any_three = has_quaestor(view)
    sets = sets_of(view)
    items = [Item(talents(sale.talents), set_name(sale)) for sale in sets[:_SETS_SHOWN]]
    if not sets:
        items.append(Item("", f"None yet. {_what_a_set_pays(any_three)}"))
    elif more := sets[_SETS_SHOWN:]:
        items.append(Item(talents(sum(sale.talents for sale in more)), counted(len(more), "more set")))
    return Section("Sets with your Quaestor" if any_three else "Sets to cash in", items)
