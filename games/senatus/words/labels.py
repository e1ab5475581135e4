"""What each choice is called, with its cost and effect.

Most choices explain themselves, so they are named by their own type. Plain values, such as a card's
name or yes and no, are named by the decision that offers them.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import singledispatch
from typing import Any

from games.core import Decision, Label, OneOf, Question, Seat
from games.core.wording import capitalised, clipped, counted, grouped, listed, multiple, number, signed
from games.senatus.effects import Choose
from games.senatus.effects.base import phrase
from games.senatus.effects.compound import Branch, Fork, SpendSupport, Starred, Target
from games.senatus.effects.flags import Attack, Ballot, CastAVote
from games.senatus.effects.hands import Drawing, PickDiscards, Recovery
from games.senatus.effects.influence import TakeCubes, Zone
from games.senatus.effects.senate import Activation, ClearSeat, Swaying
from games.senatus.effects.standing import Blame
from games.senatus.effects.tracks import Adjustment
from games.senatus.pieces import Box, Faction, Move, Place, SenateSeat, bounded_track
from games.senatus.rules import scoring
from games.senatus.rules.actions import (
    FREE_REMOVALS,
    SCHEMES,
    CallInFavor,
    ChooseFlags,
    Contact,
    ControlSenator,
    DiscardForCubes,
    PayIcons,
    Plain,
    Subterfuge,
    TakeAction,
    card_of,
    costs_of,
)
from games.senatus.rules.agendas import EXTRA_AGENDA_CORRUPTION, GiveUpAgenda, KeepAgendas, OfferAgenda
from games.senatus.rules.asides import AskAboutFlags, HoldBack, RevealEarly
from games.senatus.rules.icons import Payment, payments
from games.senatus.rules.legions import PickWarDeck
from games.senatus.rules.optional_flags import Forgo
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.words import cubes
from games.senatus.words.buttons import LONGEST_BUTTON, has_card_buttons, is_button
from games.senatus.words.decks import icons_in, plan_of
from games.senatus.words.naming import Naming, badge, corruption_icon, icons, joined

_LONGEST_LABEL = 100
_CARDS = "Play a card"
_PURCHASES = "Senator or Subterfuge"
_ANY_PAIR = "Pay 2 like icons"

Asker = Decision[Any]


def label(question: Question, choice: Any, say: Naming) -> Label:
    if choice is None:
        is_a_vote = isinstance(question.step, Choose) and isinstance(question.step.effect, CastAVote)
        return Label("Abstain" if is_a_vote else "No, thanks", declines=True)
    named = _by_decision(question.step, choice, say)
    place = cubes.place_among_its_like(choice, question, say) if isinstance(choice, Move) else None
    takes_one = isinstance(question, OneOf)
    if place or (place == 0 and not takes_one):
        named = replace(named, text=f"{named.text} ({chr(ord('A') + place)})", redundant=takes_one)
    if isinstance(choice, HoldBack) and isinstance(question.step, TakeAction) and isinstance(question, OneOf):
        group = "⚡ Cards that play themselves" if has_card_buttons(question, say.is_crowded) else _CARDS
        return Label(named.text, _when_and_what(choice.cards, say), group)
    if isinstance(choice, Adjustment) and _moves_no_track(choice, say):
        is_one_of_few = is_button(question, choice, say.board)  # It may still be the least harm.
        return Label(f"{named.text}: no change") if is_one_of_few else replace(named, idle=True)
    if not is_button(question, choice, say.board, say.is_crowded):
        return named
    # The hand, just above, has each card's icons, and its text if it can be played by a button.
    match choice:
        case CallInFavor(card):
            return Label(f"Play {card}", row="cards")
        case Contact(factions):
            return _contact_button(factions, say)
        case Subterfuge.FAVORS:
            room = say.board.support_caps[question.seat] - say.board.support[question.seat]
            text = "+1 Support, the limit" if room == 1 else SCHEMES[choice].text()
            is_more = say.board.recess < len(say.board.recess_after) and not (named.idle or say.is_crowded)
            return Label(text, joined(named.detail, "scores at every Recess" * is_more), idle=named.idle)
        case Plain.REMOVE_INFLUENCE:
            return Label(named.text)
    if isinstance(question.step, PickDiscards):
        return Label(say.card_title(choice))
    if isinstance(question.step, PayIcons):
        return Label(named.text, row="payments")
    if isinstance(choice, Ballot | Adjustment | Attack) and len(named.text) <= LONGEST_BUTTON:
        # The button's figures say whom a track pays.
        return Label(named.text, named.detail * (not isinstance(choice, Adjustment)), row="usual")
    return replace(named, group="")


def _moves_no_track(adjustment: Adjustment, say: Naming) -> bool:
    tracks = say.board.tracks
    return all(bounded_track(tracks[faction] + by) == tracks[faction] for faction, by in adjustment.changes)


def _when_and_what(cards: Sequence[str], say: Naming) -> str:
    card = say.cards.faction_cards[cards[0]]
    what = joined(say.flags(card), card.text)
    text = f"When {card.when.clause}: {what}" if card.when and len(cards) == 1 else ", ".join(cards)
    return clipped(text, _LONGEST_LABEL)


def _contact_button(factions: tuple[Faction, ...], say: Naming) -> Label:
    left = say.view.deck_sizes[factions[0]]
    warning = f"{counted(left, 'card') if left else 'No cards'} left to draw" * (left < len(factions))
    return Label(factions[0].title(), warning, row="Factions")


@singledispatch
def _by_decision(step: Asker, choice: Any, say: Naming) -> Label:
    return _by_choice(choice, step, say)


@_by_decision.register
def _(step: KeepAgendas, kept: tuple[str, ...], say: Naming) -> Label:
    if len(kept) == 1:
        return Label(f"Keep {kept[0]}", row="one")
    return Label(
        listed(kept),
        f"+{EXTRA_AGENDA_CORRUPTION} Corruption.{say.corruption_stake()}",
        f"Keep two: +{EXTRA_AGENDA_CORRUPTION} Corruption",
    )


@_by_decision.register
def _(step: OfferAgenda, keeps: bool, say: Naming) -> Label:
    price = f" for {step.corruption} Corruption" * (step.corruption > 0)
    if not keeps:
        return Label("Discard it", declines=True)
    return Label(f"Keep it{price}", say.corruption_after(step.seat, step.corruption) * bool(price))


@_by_decision.register
def _(step: GiveUpAgenda, agenda: str, say: Naming) -> Label:
    return Label(agenda, say.cards.agendas[agenda].text)


@_by_decision.register
def _(step: PlaceStartingCube, place: Place, say: Naming) -> Label:
    if isinstance(place, Faction):
        return Label(place.title(), say.stake(place) * (place not in say.board.tracks), row="Factions")
    if isinstance(place, SenateSeat):
        stake = f"Most Seats: {scoring.MOST_SEATS} VP. Others with one: {scoring.ANY_SEAT}. Each Seat: 1 more"
        return Label("Senate Seat", stake)
    return Label("Emperor's Favor", say.favor_stake())


@_by_decision.register
def _(step: BuyAction, buys: bool, say: Naming) -> Label:
    if not buys:
        return Label("No action", declines=True)
    price = step.price(say.board)
    return Label(f"Act for {price} Corruption", say.corruption_after(step.seat, price))


@_by_decision.register
def _(step: PickDiscards | DiscardForCubes, card: str, say: Naming) -> Label:
    return Label(
        say.card_title(card), clipped(say.card_text(card, for_now=False), _LONGEST_LABEL), "Discard a card"
    )


@_by_decision.register
def _(step: PayIcons, cards: tuple[str, ...], say: Naming) -> Label:
    shown = (icons(say.cards.faction_cards[card].icons) for card in cards)
    return Label(", ".join(cards), " + ".join(shown), "Cards to pay")


@_by_decision.register
def _(step: ChooseFlags, forgo: Forgo, say: Naming) -> Label:
    flags = card_of(step.action, say.cards).flags
    if not forgo.flags:
        return Label(f"With {listed(flag.text() for flag in flags)}")
    return Label(f"Without {listed(flags[place].text() for place in forgo.flags)}")


@_by_decision.register
def _(step: PickWarDeck, deck: Faction, say: Naming) -> Label:
    return _by_choice(Drawing(deck, 1), step, say)


def _card(name: str, say: Naming, group: str = "") -> Label:
    card = say.cards.faction_cards[name]
    title = multiple(say.card_title(name), say.view.hand.count(name) * (group == _CARDS))
    return Label(joined(title, say.flags(card), corruption_icon(card), say.shortage(card)), card.text, group)


@singledispatch
def _by_choice(choice: object, step: Asker, say: Naming) -> Label:
    raise NotImplementedError(choice)


@_by_choice.register(CallInFavor)
def _(action: CallInFavor, step: Asker, say: Naming) -> Label:
    return _card(action.card, say, _CARDS)


def _other_moves(step: Asker, say: Naming) -> str:
    return "Other moves, split cubes" if say.board.supply[step.seat] > 1 else "Other moves"


@_by_choice.register(Contact)
def _(action: Contact, step: Asker, say: Naming) -> Label:
    first, last = action.factions[0], action.factions[-1]
    drawn = sum(min(count, say.view.deck_sizes[deck]) for deck, count in Counter(action.factions).items())
    gain = f"{counted(len(action.factions), 'cube')}, {counted(drawn, 'card')}"
    if first is not last:
        races = "; ".join(f"{each.title()}: {say.race(each, step.seat)}" for each in action.factions)
        return Label(f"{badge(first)} + {badge(last)}: {gain}", races, _other_moves(step, say))
    return Label(
        f"{badge(first)}: {gain}",
        joined(say.prospects(first, step.seat), icons_in(first, say.cards)),
        _other_moves(step, say),
    )


@_by_choice.register(ControlSenator)
def _(action: ControlSenator, step: Asker, say: Naming) -> Label:
    senator, paid = say.cards.senators[action.senator], _only_payment(action, say)
    text = joined(say.senator(senator.name).name, say.flags(senator), corruption_icon(senator))
    does = f"{senator.text} Then {'flags, ' * bool(senator.flags)}+1 Support.".strip()
    prices = (", ".join(paid), counted(len(paid), "card")) if paid else ()
    details = [f"Pay {price}. {part}" for price in prices for part in (does, senator.text)] or [does]
    detail = next((each for each in details if len(each) <= _LONGEST_LABEL), details[-1])
    return Label(text, clipped(detail, _LONGEST_LABEL), _PURCHASES)


@_by_choice.register(Subterfuge)
def _(scheme: Subterfuge, step: Asker, say: Naming) -> Label:
    text = "pass 2 Corruption to a rival" if scheme is Subterfuge.REBELLION else SCHEMES[scheme].text()
    paid = _only_payment(scheme, say)
    price = f"Pay {', '.join(grouped(paid))}" if paid else _ANY_PAIR
    wasted = _why_wasted(scheme, step.seat, say)
    name = text if scheme is Subterfuge.FAVORS else f"{scheme.title()}: {text}"
    return Label(name, joined(wasted, price), _PURCHASES, idle=bool(wasted))


def _why_wasted(scheme: Subterfuge, seat: Seat, say: Naming) -> str:
    board = say.board
    if scheme is Subterfuge.FAVORS and board.support[seat] >= board.support_caps[seat]:
        return "Your Support is at its limit"
    if scheme in (Subterfuge.BRIBERY, Subterfuge.REBELLION) and not board.corruption[seat]:
        return "You have no Corruption"
    return ""


def _only_payment(purchase: ControlSenator | Subterfuge, say: Naming) -> Payment | None:
    """An only way to pay is not asked about, so it is shown beforehand."""
    ways = payments(say.cards, say.view.hand, costs_of(purchase, say.cards), most=2)
    return ways[0] if len(ways) == 1 else None


@_by_choice.register(AskAboutFlags)
def _(aside: AskAboutFlags, step: Asker, say: Naming) -> Label:
    if aside.asks:
        return Label(
            "🚩 Ask me at every flag",
            "So that you can decline Favor or an empty Seat",
            _other_moves(step, say),
        )
    return Label(
        "🚩 Take Seats and Favor unasked", "While you have five cubes to spare", _other_moves(step, say)
    )


@_by_choice.register(HoldBack)
def _(aside: HoldBack, step: Asker, say: Naming) -> Label:
    cards = aside.cards[0] if len(aside.cards) == 1 else "all these cards"
    return Label(f"⚡ {'Hold back' if aside.held else 'Release'} {cards}")


@_by_choice.register(RevealEarly)
def _(aside: RevealEarly, step: Asker, say: Naming) -> Label:
    agenda = say.cards.agendas[aside.agenda]
    return Label(
        f"Reveal {agenda.name}", f"{agenda.early} VP now, instead of {agenda.points} if met at the end."
    )


@_by_choice.register(Plain)
def _(action: Plain, step: Asker, say: Naming) -> Label:
    if action is Plain.PASS:
        return Label(
            "Pass" if isinstance(step, TakeAction) and not step.second else "End turn", declines=True
        )
    if action is Plain.RECRUIT:
        race = say.race(Box.LEGIONS, step.seat)
        return Label("⚔️ Recruit a Legion", f"Ends your turn. 1 cube, for 1 VP at the Recess; {race}")
    return Label(
        "Remove Influence",
        f"Take back {FREE_REMOVALS} of your cubes, and 1 more for each card discarded",
        _other_moves(step, say),
    )


@_by_choice.register(Move)
def _(move: Move, step: Asker, say: Naming) -> Label:
    empties = isinstance(step, Choose) and isinstance(step.effect, ClearSeat)
    return cubes.move_label(move, step.seat, say, empties)


@_by_choice.register(Faction)
def _(faction: Faction, step: Choose, say: Naming) -> Label:
    is_source = isinstance(step.effect, TakeCubes) and step.effect.source is Zone.ONE_FACTION
    way = "From" if is_source else "To"
    return Label(f"{way} {badge(faction)}", say.prospects(faction, step.seat), f"{way} which Faction")


@_by_choice.register(Adjustment)
def _(adjustment: Adjustment, step: Asker, say: Naming) -> Label:
    tracks, changes = say.board.tracks, adjustment.changes
    if len(changes) == len(tracks):
        return Label(f"Every track {signed(changes[0][1])}")
    text = ", ".join(
        f"{badge(faction)} {number(tracks[faction])} → {number(bounded_track(tracks[faction] + by))}"
        for faction, by in changes
    )
    if len(changes) > 1:
        races = "; ".join(f"{faction.title()}: {say.race(faction, step.seat)}" for faction, _ in changes)
        return Label(text, races, "Which tracks")
    ((faction, by),) = changes
    leader = say.board.controller(faction)
    control = "You control it" if leader == step.seat else "Nobody controls it"
    if leader is not None and leader != step.seat:
        control = f"{say.names[leader]} controls it"
    return Label(text, control, "Raise a track" if by > 0 else "Lower a track")


@_by_choice.register(Ballot)
def _(ballot: Ballot, step: Asker, say: Naming) -> Label:
    yes, no = say.board.votes()
    yes, no = yes + ballot.yes, no + ballot.no
    cast = listed(f"{count} {side}" for count, side in ((ballot.yes, "Yes"), (ballot.no, "No")) if count)
    group = "Split your votes" if ballot.yes and ballot.no else "Cast fewer votes"
    is_last = say.board.supply[step.seat] == ballot.yes + ballot.no
    result = f"Makes it {yes} to {no}: {'passing' if yes > no else 'failing'}"
    return Label(cast, result + ". Takes your last cube" * is_last, group)


@_by_choice.register(Attack)
def _(attack: Attack, step: Asker, say: Naming) -> Label:
    return cubes.attack_label(attack, say)


@_by_choice.register(Blame)
def _(blame: Blame, step: Asker, say: Naming) -> Label:
    before = say.board.corruption[blame.rival]
    return Label(say.names[blame.rival], f"Corruption {before} → {before + blame.amount}")


@_by_choice.register(Target)
def _(target: Target, step: Asker, say: Naming) -> Label:
    return Label(
        "Yourself" if target.player == step.seat else say.names[target.player], say.standing(target.player)
    )


@_by_choice.register(Drawing)
def _(drawing: Drawing, step: Asker, say: Naming) -> Label:
    left = f"{counted(say.view.deck_sizes[drawing.deck], 'card')} left"
    return Label(badge(drawing.deck), joined(plan_of(drawing.deck, say.cards), left))


@_by_choice.register(Recovery)
def _(recovery: Recovery, step: Asker, say: Naming) -> Label:
    return _card(recovery.card, say, "Recover a card")


@_by_choice.register(Activation)
def _(activation: Activation, step: Asker, say: Naming) -> Label:
    return Label(activation.senator, say.cards.senators[activation.senator].text)


@_by_choice.register(Swaying)
def _(swaying: Swaying, step: Asker, say: Naming) -> Label:
    return Label(swaying.senator, say.senator(swaying.senator).text)


@_by_choice.register(Branch)
def _(branch: Branch, step: Choose, say: Naming) -> Label:
    assert isinstance(step.effect, Fork)
    if isinstance(step.effect, Starred):
        return Label(f"Yes, for {step.effect.corruption} Corruption")
    if isinstance(step.effect, SpendSupport):
        return Label(f"Yes, pay {step.effect.amount} Support")
    return Label(capitalised(phrase(step.effect.branches()[branch.index])))
