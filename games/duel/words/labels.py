"""What each choice costs and does."""

from collections.abc import Sequence
from typing import Any

from games.core import Decision, Label
from games.core.wording import capitalised, counted, listed
from games.duel.cards import COMPONENTS, Deed, Kind, Mythology, Perk, tally_of
from games.duel.rules.agora import conspiracies, conspiring, senators
from games.duel.rules.agora.senate import MoveCube
from games.duel.rules.base import ages, attacks, draft, turn
from games.duel.rules.base.prices import discard_value
from games.duel.rules.pantheon import activating, board, gods
from games.duel.state import rival_of
from games.duel.targets import lacks_target
from games.duel.view import View
from games.duel.words import senate
from games.duel.words.cards import (
    badged,
    coins,
    for_price,
    lasting_text,
    leads_to,
    price_text,
    rules_text,
    title,
)
from games.duel.words.forecasts import does_nothing, forecast
from games.duel.words.log import track_place
from games.duel.words.table import face_of, place_in_row

_DETAIL_ROOM = 100
_MOST_BUTTONS = 8

_DECLINES: dict[type, str] = {
    MoveCube: "Move nothing",
    senators.SenateAction: "Stop here",
    conspiring.TriggerUnprepared: "Trigger nothing",
    conspiracies.DiscardAccessible: "Stop at one",
}


def label(step: Decision[Any], choice: Any, choices: int, view: View, names: Sequence[str]) -> Label:
    """`choices` is how many there are in all."""
    if choice is None:
        return Label(_DECLINES[type(step)])
    return (
        _move(choice, view)
        or senate.label(choice, view, crowded=choices > _MOST_BUTTONS)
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
    text = f"No target now. {rules_text(name)}" if lacks_target(name, view) else rules_text(name)
    return _detail(text, forecast(name, view))


def _if_left(card: str, view: View) -> str:
    price = view.price(card, rival_of(view.buyer)).total
    if price > view.theirs.funds:
        return f"Too dear for your opponent, at {coins(price)}."
    return f"Your opponent could have it {for_price(price)}."


def _move(move: object, view: View) -> Label | None:
    match move:
        case turn.Build(card):
            detail = _detail(rules_text(card), forecast(card, view), leads_to(card))
            return Label(f"{_named(card, view)} · {price_text(view.price(card))}", detail, "Build a card")
        case turn.Discard(card):
            pay = coins(discard_value(view.mine.tally))
            # Without the card's rules, which would read as what discarding it brings.
            return Label(f"{_named(card, view)} · +{pay}", _if_left(card, view), f"Discard a card for {pay}")
        case turn.BuildWonder(wonder):
            price = price_text(view.price(wonder))
            return Label(f"{wonder} · {price}", _effect(wonder, view), "Build a Wonder")
        case conspiring.Prepare(name):
            return Label(f"Prepare {name} · free", rules_text(name), "Prepare a Conspiracy")
        case conspiring.Trigger(name):
            return Label(f"Trigger {name}", _effect(name, view), idle=does_nothing(name, view))
        case conspiring.Keep(name, on_top):
            return Label(f"Keep {name}, other {'on top' if on_top else 'under'}")
        case senators.Conspire():
            return Label("Draw a Conspiracy", "Keep one of two secret powers. It takes a turn to prepare.")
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
            return Label(f"{god} · {price}", text, "Call on a god instead", idle=does_nothing(god, view))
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
            return Label(choice, f"{counted(len(deck), 'god')} left, out of {listed(left)}.")
        case gods.Zeus(), slot:
            lying = next(each for each in view.structure if each.slot == slot)
            where = f"Row {lying.row} from the top, place {place_in_row(view, lying)} from the left."
            if lying.card:
                return Label(face_of(lying), _detail(where, rules_text(lying.card)), "Face-up cards")
            return Label(capitalised(face_of(lying)), where, "Face-down cards")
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
            return Label(text)
        case turn.SpendCard() | conspiracies.DiscardAccessible():
            # A Wonder scores the same whichever card it uses up, and the figure would read as the card's.
            is_used_up = isinstance(step, turn.SpendCard)
            return Label(text, _detail(rules, _if_left(choice, view)), says_worth=is_used_up)
        case attacks.DestroyCard() | conspiracies.Sabotage():
            return Label(text, lasting_text(choice))
        case attacks.StealWonder():
            return Label(text, _detail(rules, f"You could build it {for_price(view.price(choice).total)}."))
        case gods.Nisaba():
            return Label(text, _detail(f"Its {COMPONENTS[choice].symbol} symbol.", forecast(choice, view)))
        case conspiracies.BuryProgress():
            place = "On the board" if choice in view.progress else "In the box"
            return Label(text, rules, "Your opponent's" if choice in view.theirs.holdings else place)
        case conspiring.TriggerUnprepared() | activating.CallGod() | gods.Isis():
            return Label(text, _effect(choice, view), idle=does_nothing(choice, view))
        case gods.Anubis():
            return Label(
                text, rules, "Your Wonders" if choice in view.mine.holdings else "Your opponent's Wonders"
            )
        case (
            conspiracies.Coercion()
            | conspiracies.GiveInExchange()
            | gods.BuryDiscarded()
            | activating.Restack()
        ):
            return Label(text, rules)
    return Label(text, _detail(rules, forecast(choice, view)))
