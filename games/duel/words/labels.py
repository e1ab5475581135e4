"""What each choice costs and does."""

from collections.abc import Sequence
from typing import Any

from games.core import Decision, Label
from games.core.wording import counted, listed, sentence
from games.duel.cards import COMPONENTS, Deed, Kind, Mythology, Perk, tally_of
from games.duel.cards.effects import CoinsPer, SenateActions
from games.duel.rules.agora import conspiracies, conspiring, senate, senators
from games.duel.rules.base import ages, draft, turn
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.prices import discard_value
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.rules.pantheon import activating, board, gods
from games.duel.state import rival_of
from games.duel.targets import lacks_target
from games.duel.view import View
from games.duel.words.cards import badged, coins, cost_text, leads_to, price_text, rules_text, title
from games.duel.words.log import track_place
from games.duel.words.table import face_of, place_in_row

_DETAIL_ROOM = 100

_DECLINES: dict[type, str] = {
    senate.MoveCube: "Move nothing",
    senators.SenateAction: "Stop here",
    conspiring.TriggerUnprepared: "Trigger nothing",
    conspiracies.DiscardAccessible: "Stop at one",
}


def label(step: Decision[Any], choice: Any, view: View, names: Sequence[str]) -> Label:
    if choice is None:
        return Label(_DECLINES[type(step)])
    return (
        _move(choice, view)
        or _in_the_senate(choice, view)
        or _in_the_pantheon(step, choice, view, names)
        or _plain(step, choice, view)
    )


def _detail(text: str, *extras: str) -> str:
    """The text, and as many of the extras as there is room for."""
    for extra in filter(None, extras):
        if len(text) + len(extra) < _DETAIL_ROOM:
            text += f" {extra}"
    return text


def _named(name: str, view: View) -> str:
    """An available card goes by its letter. Copies in the discard pile are told apart by a number."""
    if name in view.available:
        return f"{view.available[name]} {badged(name)}"
    copies = [card for card in view.discards if title(card) == title(name)]
    return f"{badged(name)} ({copies.index(name) + 1})" if name in copies[1:] else badged(name)


def _effect(name: str, view: View) -> str:
    """The rules of a Wonder, Conspiracy or god that is about to be used."""
    return f"No target now. {rules_text(name)}" if lacks_target(name, view) else rules_text(name)


def _outlook(name: str, view: View) -> str:
    """What gaining this would do for the viewer right now."""
    component, city = COMPONENTS[name], view.mine
    if symbol := component.symbol:
        if symbol in city.symbols:
            return "Makes a pair."
        return f"Symbol {len(set(city.symbols)) + 1} of {SYMBOLS_TO_WIN}."
    match component.effects:
        case [CoinsPer() as effect, *_]:
            itself = effect.each * (component.kind in effect.of)
            return f"Pays {yield_of(effect, city.tally, view.theirs.tally) + itself} now."
        case [SenateActions()]:
            return f"You get {counted(senators.senate_actions(city.tally), 'action')}."
    return ""


def _move(move: object, view: View) -> Label | None:
    match move:
        case turn.Build(card):
            detail = _detail(rules_text(card), _outlook(card, view), leads_to(card))
            return Label(f"{_named(card, view)} · {price_text(view.price(card))}", detail, "Build a card")
        case turn.Discard(card):
            pay = coins(discard_value(view.mine.tally))
            theirs = price_text(view.price(card, rival_of(view.buyer)))
            detail = _detail(rules_text(card), f"For your opponent: {theirs}.")
            return Label(f"{_named(card, view)} · +{pay}", detail, f"Discard a card for {pay}")
        case turn.BuildWonder(wonder):
            price = price_text(view.price(wonder))
            return Label(f"{wonder} · {price}", _effect(wonder, view), "Build a Wonder")
        case conspiring.Prepare(name):
            return Label(f"Prepare {name} · free", rules_text(name), "Prepare a Conspiracy with a card")
        case conspiring.Trigger(name):
            return Label(f"Trigger {name}", _effect(name, view), "First trigger a Conspiracy")
        case conspiring.Keep(name, on_top):
            other = "on top of" if on_top else "under"
            return Label(f"Keep {name}", rules_text(name), f"Put the other {other} the deck")
        case senators.Conspire():
            return Label("Draw a Conspiracy", "Look at two and keep one in secret.")
    return None


def _sway(view: View, chamber: int, change: int) -> str:
    """What becomes of a Chamber if the viewer's lead in it changes by one."""
    assert view.agora
    each = view.agora.chambers[chamber]
    lead = each.cubes[view.buyer] - each.cubes[rival_of(view.buyer)]
    verbs = {(0, 1): "wins", (-1, 0): "ties", (1, 0): "loses", (0, -1): "hands over"}
    verb = verbs.get((lead, lead + change), "keeps" if lead > 0 else "trails in")
    decrees = listed(name or "hidden Decree" for name in each.decrees) or "no Decree"
    return f"{verb} Chamber {chamber + 1} ({decrees})"


def _in_the_senate(choice: object, view: View) -> Label | None:
    match choice:
        case senate.Place(chamber):
            return Label(f"Place in Chamber {chamber + 1}", sentence(_sway(view, chamber, 1)), "Place a cube")
        case senate.Remove(chamber):
            return Label(
                f"Remove from Chamber {chamber + 1}", sentence(_sway(view, chamber, 1)), "Remove a cube"
            )
        case senate.Shift(origin, target):
            detail = sentence(f"{_sway(view, origin, -1)}; {_sway(view, target, 1)}")
            return Label(f"Move from Chamber {origin + 1} to {target + 1}", detail, "Move a cube")
        case conspiracies.MoveDecree(origin, target) if view.agora:
            decree = view.agora.chambers[origin].decrees[0] or "the hidden Decree"
            holders = {None: "Nobody holds", view.buyer: "You hold"}
            holder = holders.get(view.agora.chambers[target].controller, "Your opponent holds")
            return Label(
                f"To Chamber {target + 1}", f"{holder} it.", f"Move {decree} from Chamber {origin + 1}"
            )
    return None


def _in_the_pantheon(step: Decision[Any], choice: Any, view: View, names: Sequence[str]) -> Label | None:
    if not (pantheon := view.pantheon):
        return None
    seat, tally = view.buyer, view.mine.tally
    match step, choice:
        case _, activating.Activate(god):
            space = pantheon.space_of(god)
            price = coins(activating.god_price(god, space, seat, tally))
            if tally[Kind.OFFERING]:
                price += " before Offerings"
            offers_tokens = Deed.TAKE_SHOWN_PROGRESS in COMPONENTS[god].deeds
            text = f"Take {listed(pantheon.on_enki, 'or')}." if offers_tokens else _effect(god, view)
            return Label(f"{god} · {price}", _detail(text, _outlook(god, view)), "Call on a god instead")
        case _, board.Enthrone(god, space):
            mine, theirs = (activating.space_price(space, each) for each in (seat, rival_of(seat)))
            return Label(f"Space {space}: you pay {mine}, they pay {theirs}", rules_text(god), f"Hide {god}")
        case activating.SpendOfferings(god=god, space=space), offerings:
            price = coins(activating.god_price(god, space, seat, tally, offerings))
            spent = listed(str(tally_of((name,))[Perk.OFFERING_VALUE]) for name in offerings)
            return Label(f"{price} with Offering {spent}" if offerings else f"{price}, no Offering")
        case _, Mythology():
            deck = pantheon.decks[choice]
            elsewhere = {name for city in view.cities for name in city.holdings}
            elsewhere |= {filled.god for filled in pantheon.spaces.values() if filled and filled.god}
            left = [god for god in board.GODS_OF[choice] if god not in elsewhere]
            return Label(choice, f"{counted(len(deck), 'god')} left, out of {listed(left)}.", "Mythologies")
        case gods.Zeus(), slot:
            lying = next(each for each in view.structure if each.slot == slot)
            where = f"Row {lying.row} from the top, place {place_in_row(view, lying)} from the left."
            return Label(face_of(lying), where, "Face-up cards" if lying.card else "Face-down cards")
        case gods.Minerva(), position:
            return Label(f"At {track_place(position, names)}", group="Spaces of the track")
        case gods.Neptune(), position:
            token = view.military[position]
            return Label(f"{token}, {track_place(position, names)}", rules_text(token), "Military tokens")
    return None


def _plain(step: Decision[Any], choice: Any, view: View) -> Label:
    """A seat, or a component by name."""
    if isinstance(step, ages.ChooseStarter):
        return Label("I go first" if choice == step.seat else "I go second")
    text, rules = _named(choice, view), rules_text(choice)
    match step:
        case draft.DraftWonder():
            return Label(text, _detail(rules_text(choice, drafting=True), f"Costs {cost_text(choice)}."))
        case turn.SpendCard() | conspiracies.DiscardAccessible():
            theirs = price_text(view.price(choice, rival_of(view.buyer)))
            return Label(text, _detail(rules, f"For your opponent: {theirs}."), "Available cards")
        case conspiracies.BuryProgress():
            place = "On the board" if choice in view.progress else "In the box"
            return Label(text, rules, "Your opponent's" if choice in view.theirs.holdings else place)
        case conspiring.TriggerUnprepared() | activating.CallGod() | gods.Isis():
            return Label(text, _detail(_effect(choice, view), _outlook(choice, view)))
        case gods.Anubis():
            return Label(
                text, rules, "Your Wonders" if choice in view.mine.holdings else "Your opponent's Wonders"
            )
        case conspiracies.GiveInExchange() | gods.BuryDiscarded() | activating.Restack():
            return Label(text, rules)
    return Label(text, _detail(rules, _outlook(choice, view)))
