"""What each decision asks."""

from dataclasses import replace
from functools import singledispatch

from games.core import Item, Prompt
from games.core.wording import clipped, counted, listed, sentence
from games.senatus.effects import Choice, Choose, rules_text
from games.senatus.effects.flags import CastAVote, ClaimSeat, EmperorsFavor, OptionalFlag, WillOfTheSenate
from games.senatus.effects.hands import Draw, DrawAgenda, PickDiscards, Recover
from games.senatus.effects.standing import Scapegoat, SecondAction
from games.senatus.effects.tracks import TrackChoice
from games.senatus.pieces import Phase
from games.senatus.projection import is_a_vote_apart
from games.senatus.rules.actions import (
    FREE_REMOVALS,
    ChooseFlags,
    DiscardForCubes,
    PayIcons,
    PickOwnCubes,
    Subterfuge,
    TakeAction,
    can_act_again,
    card_of,
)
from games.senatus.rules.agendas import EXTRA_AGENDA_CORRUPTION, GiveUpAgenda, KeepAgendas, OfferAgenda
from games.senatus.rules.corruption import SurrenderCube
from games.senatus.rules.legions import TRIUMPH_POINTS, PickWarDeck
from games.senatus.rules.orator import ORATOR
from games.senatus.rules.recess import RECESS, BuyAction
from games.senatus.rules.rounds import OfferLegion, OfferReveal
from games.senatus.rules.setup import STARTING_CUBES, PlaceStartingCube
from games.senatus.words.buttons import cubes_to_contact
from games.senatus.words.naming import Naming, badge, scheme_name

_LONGEST_REST = 200
_UNSCORED = (Draw, DrawAgenda, Recover, SecondAction)
_CARDS = "Cards and flags"
_CHAPTERS: dict[type[Choice], str] = {Scapegoat: "Corruption", TrackChoice: "Scoring"}
_RECESS_REMOVAL = Prompt(
    "Take back one cube",
    "Everyone must, just before the vote and the scoring. It cannot come from Sceleratus.",
    chapter="Recess",
)
_RECESS_DRAW = Prompt(
    "Draw a card", "From a Faction where you have a cube. Then the Senators are replaced.", chapter="Recess"
)
_WAR = f"the Senate's Will falls on you if it shows a Will flag, and otherwise you gain {TRIUMPH_POINTS} VP."
_RECRUITING = Prompt(
    "Recruit a Legion?",
    f"If you alone have the most at the Recess, you reveal a card: {_WAR}",
    chapter="Legions",
)


def is_about_cards(step: object) -> bool:
    """In hand or hidden, they count for nothing in the standings."""
    is_a_draw = isinstance(step, Choose) and isinstance(step.effect, Draw)
    return is_a_draw or isinstance(step, OfferAgenda | GiveUpAgenda | PickDiscards | DiscardForCubes)


@singledispatch
def prompt(step: object, say: Naming) -> Prompt:
    raise NotImplementedError(step)


@prompt.register
def _(step: KeepAgendas, say: Naming) -> Prompt:
    return Prompt(
        "Keep a Hidden Agenda",
        f"A secret goal, scored at the end. Keep one, or two for {EXTRA_AGENDA_CORRUPTION} Corruption. "
        f"Missing a goal costs nothing. You have {say.board.recess_after[-1]} rounds to meet it.",
        [say.agenda(name, step.seat) for name in say.view.offered],
        "Hidden Agendas",
    )


@prompt.register
def _(step: OfferAgenda, say: Naming) -> Prompt:
    items = [say.agenda(name, step.seat) for name in say.view.offered]
    return Prompt(
        "Keep this Hidden Agenda?", "It scores at the end. Missing it costs nothing.", items, "Hidden Agendas"
    )


@prompt.register
def _(step: GiveUpAgenda, say: Naming) -> Prompt:
    return Prompt(f"{step.cause}: discard a Hidden Agenda", "Nobody sees which.", chapter="Hidden Agendas")


@prompt.register
def _(step: PlaceStartingCube, say: Naming) -> Prompt:
    return Prompt(
        f"Place opening cube {step.lap} of {STARTING_CUBES}",
        "The sole leader of a place scores its VP at each Recess. Each cube on a Faction "
        "brings a card after this round. From then on, Seats and Favor cost cards.",
        chapter="Round 0",
    )


@prompt.register
def _(step: TakeAction, say: Naming) -> Prompt:
    board = say.board
    if step.second and not can_act_again(board, step.seat):
        return _RECRUITING
    if not step.second:
        title = "Take your extra action" if board.phase is Phase.RECESS else "Take an action"
        cubes = cubes_to_contact(board, step.seat)
        text = f"Contact a Faction: place {counted(cubes, 'cube')}, draw {cubes}."
        if not cubes:
            text = "Your supply is empty. Remove Influence, an action, brings cubes back."
        text += " A Recess has no second action, even a free one." * (board.phase is Phase.RECESS)
    elif board.free_second_action:
        title, text = "A free second action", "Your card has paid for it."
    else:
        title = "A second action?"
        text = f"It costs 1 Support, so each figure includes −{board.recess} VP."
        if board.recess < len(board.recess_after):
            text += f" Kept to the end, it would score {say.support_to_the_end()}."
    return Prompt(title, text, chapter="Your turn")


@prompt.register
def _(step: OfferLegion, say: Naming) -> Prompt:
    return _RECRUITING


@prompt.register
def _(step: OfferReveal, say: Naming) -> Prompt:
    agendas = say.cards.agendas
    ready = [
        name
        for name in say.view.agendas
        if agendas[name].early and agendas[name].is_met(say.board, step.seat)
    ]
    if ready:
        items = [say.agenda(name, step.seat) for name in dict.fromkeys(ready)]
        return Prompt("Reveal an agenda before your turn ends?", "", items, "Hidden Agendas")
    text = "Some agendas can score early, and your move met one. It is not yours, but rivals cannot know."
    return Prompt("End your turn", text, chapter="Hidden Agendas")


@prompt.register
def _(step: ChooseFlags, say: Naming) -> Prompt:
    card = card_of(step.action, say.cards)
    flags = [flag for flag in card.flags if isinstance(flag, OptionalFlag)]
    wary = [
        name for name in dict.fromkeys(say.view.agendas) if any(map(say.cards.agendas[name].shuns, flags))
    ]
    text = f"Too much of that spoils {listed(wary)}. Nobody else sees this question."
    items = [say.agenda(name, step.seat) for name in wary]
    return Prompt(f"{card.name}: use its flag{'s' * (len(flags) > 1)}?", text, items, _CARDS)


@prompt.register
def _(step: PickWarDeck, say: Naming) -> Prompt:
    text = f"The Sceleratus deck is empty. Reveal the top card of another: {_WAR}"
    return Prompt("Your Legions go to war", text, chapter="Legions")


@prompt.register
def _(step: PayIcons, say: Naming) -> Prompt:
    if isinstance(step.purchase, Subterfuge):
        name, cost = scheme_name(step.purchase.title()), "two matching icons"
    else:
        name = step.purchase.senator
        cost = listed(map(badge, say.cards.senators[name].cost))
    items = [Item("Picked so far", listed(step.picked))] if step.picked else []
    text = f"It costs {cost}. The cards you pay have no other effect, and spare icons are lost."
    return Prompt(f"Pay for {name}", text, items, "Your turn")


@prompt.register
def _(step: PickOwnCubes, say: Naming) -> Prompt:
    text = f"They return to your supply. {FREE_REMOVALS} are free, and each one more costs a card."
    return Prompt("Take back which cubes?", text, chapter="Your turn")


@prompt.register
def _(step: DiscardForCubes, say: Naming) -> Prompt:
    cards = counted(len(step.moves) - FREE_REMOVALS, "card")
    return Prompt(
        f"Discard {cards}",
        f"That is the price of taking back {len(step.moves)} cubes. A discard is not played or paid.",
        chapter="Your turn",
    )


@prompt.register
def _(step: PickDiscards, say: Naming) -> Prompt:
    title = f"{step.cause}: discard {counted(step.count, 'card')}"
    return Prompt(title, "The others see only the backs.", _card_behind(step.cause, say), _CARDS)


def _card_behind(name: str, say: Naming) -> list[Item]:
    cards = say.cards
    card = {**cards.wills, **cards.bills, **cards.senators, **cards.faction_cards}.get(name)
    return [Item(name, card.text)] if card else []


@prompt.register
def _(step: SurrenderCube, say: Naming) -> Prompt:
    text = "Your Corruption claims a cube and your supply is empty, so it comes off the board."
    return Prompt("Give up a cube", text, chapter="Corruption")


@prompt.register
def _(step: BuyAction, say: Naming) -> Prompt:
    title = "As Orator, buy one final action?" if step.final else "Buy an action before scoring?"
    board, seats = say.board, len(say.names)
    order = [(board.orator + place) % seats for place in range(seats)]
    later = [say.names[each] for each in order[order.index(step.seat) + 1 :]]
    orator = "you, as Orator," if board.orator == step.seat else "the Orator"
    price = BuyAction(board.orator, final=True).price(board)
    text = "Then " + f"{listed(later)} may buy one, " * bool(later and not step.final)
    text += f"{orator} may buy one more for {price} Corruption, " * (not step.final)
    text += "all take back a cube, the Bill is voted on, "
    text += "the next Orator moves a track by 2, and the board is scored." + say.corruption_stake()
    return Prompt(title, text, chapter="Recess")


@prompt.register
def _(step: Choose, say: Naming) -> Prompt:
    if step.cause == ORATOR:
        chapter = "Recess" if say.board.round else "Round 0"
        return Prompt("As Orator, move a track", step.effect.hint, chapter=chapter)
    if step.cause == RECESS:
        return _RECESS_DRAW if isinstance(step.effect, Draw) else _RECESS_REMOVAL
    asked, on_turn = _of_effect(step.effect, step.cause, say), say.board.on_turn
    card = say.cards.faction_cards.get(step.cause)
    if card and card.when and step.cause in say.board.spent[step.seat]:
        asked = replace(asked, help=f"Your ⚡ card plays itself when {card.when.clause}. {asked.help}")
        if not say.view.rest_of_move:
            whole = Item("In all", f"{card.text} The figures are for this choice alone.")
            return replace(asked, items=[*asked.items, *[whole] * (len(card.resolution) > 1)])
    if rest := say.view.rest_of_move:
        scores = not all(isinstance(effect, _UNSCORED) for effect in rest)
        counted_in = "include this" + ", but for the Will" * (WillOfTheSenate in map(type, rest))
        counted_in = "are for the vote alone" if is_a_vote_apart(step, say.board) else counted_in
        text = clipped(rules_text(rest), _LONGEST_REST) + f" The figures {counted_in}." * scores
        return replace(asked, items=[*asked.items, Item("Then", text)])
    if on_turn is None or on_turn == step.seat:
        return asked
    text = f"This falls on you in {say.names[on_turn]}'s turn. {asked.help}"
    return replace(asked, help=text, items=[*asked.items, *_card_behind(step.cause, say)])


@singledispatch
def _of_effect(effect: Choice, cause: str, say: Naming) -> Prompt:
    chapter = next((title for kind, title in _CHAPTERS.items() if isinstance(effect, kind)), _CARDS)
    hint = effect.hint
    return Prompt(cause, f"{sentence(effect.text())} {hint}".strip(), chapter=chapter, decline="No, thanks")


@_of_effect.register
def _(effect: CastAVote, cause: str, say: Naming) -> Prompt:
    return Prompt(f"{cause}: vote on the Bill?", effect.hint, say.bill(), "Bills and votes")


def _cubes_left(say: Naming) -> str:
    """A flag is mostly asked about because they are few."""
    return f" You have {counted(say.board.supply[say.view.seat or 0], 'cube')} left."


@_of_effect.register
def _(effect: EmperorsFavor, cause: str, say: Naming) -> Prompt:
    return Prompt(f"{cause}: court the Emperor?", effect.hint + _cubes_left(say), chapter=_CARDS)


@_of_effect.register
def _(effect: ClaimSeat, cause: str, say: Naming) -> Prompt:
    if say.board.empty_seat():
        return Prompt(f"{cause}: take a Seat?", effect.hint + _cubes_left(say), chapter=_CARDS)
    text = (
        f"The Senate is full. With {counted(effect.cubes, 'cube')} you cancel a rival's, one for one, "
        "and any left over take the Seat."
    )
    return Prompt(f"{cause}: attack a Seat?", text, chapter=_CARDS)
