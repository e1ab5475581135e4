"""Each choice, with what it costs and does."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from games.core import Label, OneOf, Seat
from games.core.wording import multiple, signed
from games.drawing import SEATS
from games.senator.card_text import subject_text
from games.senator.cards import AGENDAS, CONSUL, Agenda, Card, Cards, Subject, joined, without
from games.senator.rules.awarding import AwardAgenda, UseVeto
from games.senator.rules.debate import WITHDRAW, ChooseSubject, TakeAction
from games.senator.rules.event_cards import losers_discard
from games.senator.rules.powers import ClaimExtra, NameDiscard, RecoverCard, RemoveSubject, TakeVeto, victims
from games.senator.state import Player
from games.senator.view import View
from games.senator.words.rivals import assassin_lurks, rivals_left, rivals_reach
from games.senator.words.terms import DAGGER, Names, a_card, added, glance, tally, titled, warning

_MOST_BUTTONS = 6
"""With more actions than this, the bids go into a menu."""
_CHEAPEST_BIDS = 3
"""So many stay buttons even then, or one fewer beside a second menu, with the cheapest unbeatable bid."""


def label(question: OneOf, choice: Any, view: View, names: Names) -> Label:
    if choice is None:
        return Label("Skip the power")
    match step := question.step:
        case ChooseSubject():
            return Label(
                _counted_subject(choice, view), f"{subject_text(choice)} {warning(choice, view.me)}".strip()
            )
        case TakeAction():
            action = _action(choice, view, names)
            if choice not in _buttons(question.options, view):
                return action
            if Card.ASSASSIN in choice:
                return replace(action, group="")
            # A button's detail takes a line of the panel, and the hand stands just above it.
            return Label(action.text, row="bids")
        case RecoverCard():
            return Label(f"Take back {a_card(choice)}")
        case RemoveSubject():
            return _strike(choice, view.me)
        case NameDiscard():
            return _name_discard(choice, victims(view.players, step.seat, choice))
        case ClaimExtra():
            return _claim_extra(choice, step.agenda, view.me)
        case TakeVeto():
            return Label("Take the veto", "" if view.veto is None else f"{names[view.veto]} loses it.")
        case AwardAgenda():
            return _award(step.agenda, choice, view, names)
        case UseVeto() if choice:
            return Label("✋ Veto it", "The veto is spent.")
        case UseVeto():
            return Label("Accept it", "You keep the veto.")
    raise NotImplementedError(step)


def _buttons(actions: Sequence[Cards], view: View) -> Sequence[Cards]:
    bids = [cards for cards in actions if cards and Card.ASSASSIN not in cards]
    assassinations = [cards for cards in actions if Card.ASSASSIN in cards]
    if len(actions) <= _MOST_BUTTONS:
        return [*bids, *assassinations[:1]]
    reach = rivals_reach(view)
    # A bid of the whole hand is too rash to lie one stray tap away.
    unbeatable = [cards for cards in bids if reach - view.me.bid <= sum(cards) < sum(view.me.hand)]
    has_second_menu = len(assassinations) > 1
    return [*bids[: _CHEAPEST_BIDS - has_second_menu], *unbeatable[:1], *assassinations[:1]]


def _counted_subject(subject: Subject, view: View) -> str:
    count = view.on_docket(subject)
    return multiple(titled(subject), count)


def _action(cards: Cards, view: View, names: Names) -> Label:
    me = view.me
    if cards == WITHDRAW:
        return Label("Withdraw", _withdrawal(view) + _conceded(view, names))
    if Card.ASSASSIN in cards:
        return _assassination(cards, view)
    total, left = me.bid + sum(cards), f"Leaves you {glance(without(me.hand, cards))}"
    if me.shown:
        return Label(f"Raise to {total} (add {added(cards)})", left, "Other raises")
    return Label(f"Bid {total}" + (f" ({added(cards)})" if len(cards) > 1 else ""), left, "Other bids")


def _assassination(cards: Cards, view: View) -> Label:
    # Bids that are lost whatever happens are no reason to strike.
    theirs = 0 if losers_discard(view.event) else sum(rival.bid for rival in view.rivals.values())
    mine = added(joined(view.me.shown, cards))
    detail = f"Nobody gets it. You lose {DAGGER}" + f" and your {mine}" * bool(mine)
    detail += f"; rivals lose {theirs}." if theirs else "."
    if len(cards) == 1:
        return Label(f"{DAGGER} Assassinate", detail)
    return Label(f"{DAGGER} Assassinate with {added(cards)}", detail, f"{DAGGER} Assassinate with…")


def _withdrawal(view: View) -> str:
    if not view.me.shown:
        return "Costs nothing."
    if losers_discard(view.event):
        return f"You lose your {added(view.me.shown)}."
    # With one rival left, withdrawing ends the debate before any assassin can be played.
    at_risk = len(rivals_left(view)) > 1 and assassin_lurks(view)
    proviso = ", unless an assassin strikes" if at_risk else ""
    return f"You get your {added(view.me.shown)} back{proviso}."


def _conceded(view: View, names: Names) -> str:
    (seat, rival), *others = rivals_left(view).items()
    return "" if others else f" {names[seat]} then gets it for {rival.bid or 'nothing'}."


def _strike(subject: Subject, me: Player) -> Label:
    threatened = () if subject is CONSUL else me.opposing(subject)
    return Label(
        f"Strike {titled(subject)}", f"Removes a threat to your {tally(threatened)}." if threatened else ""
    )


def _name_discard(card: Card, seats: tuple[Seat, ...]) -> Label:
    markers = "".join(SEATS[seat].emoji for seat in seats)
    return Label(f"Name {a_card(card)}", f"Hits {markers}")


def _claim_extra(agenda: Agenda, won: Agenda, me: Player) -> Label:
    clashes = agenda in AGENDAS[won].opposed and not me.opposing(agenda)
    return Label(f"Claim {titled(agenda)}", f"Then keeping {won} as well would lose both." * clashes)


def _award(agenda: Agenda, receiver: Seat, view: View, names: Names) -> Label:
    """The preview gives the figures, unless a veto stands in its way."""
    if receiver == view.seat:
        return Label("Keep it")
    lost = view.players[receiver].opposing(agenda)
    details = [f"💥 They lose {tally(lost)}."] * bool(lost)
    if receiver == view.veto:
        details.append(f"{signed(-len(lost) or 1)} for them, unless they veto it.")
    return Label(f"{SEATS[receiver].emoji} To {names[receiver]}", " ".join(details))
