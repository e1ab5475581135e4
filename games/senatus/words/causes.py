"""Which card or move an event came of, and whose it was."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from games.core import Event, Seat, Step
from games.senatus import events
from games.senatus.cards import Playable
from games.senatus.effects import rules_text
from games.senatus.effects.flags import ClaimSeat
from games.senatus.rules.actions import DiscardForCubes, PickOwnCubes
from games.senatus.rules.agendas import SettleAgendas
from games.senatus.rules.corruption import SurrenderCube
from games.senatus.rules.recess import RECESS
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.state import Senatus
from games.senatus.words.naming import Naming, scheme_name

_KEEPING = "choice of agendas"
OWED_CUBE = "cube owed to Corruption"
_OWN_CUBES: dict[type, str] = {
    PlaceStartingCube: "opening cube",
    PickOwnCubes: "Remove Influence",
    DiscardForCubes: "Remove Influence",
    SurrenderCube: OWED_CUBE,
}
_IN_OTHER_WORDS = {RECESS: "cube taken back", OWED_CUBE: "cube, lost to Corruption"}


@dataclass(frozen=True, slots=True)
class Cause:
    name: str = ""
    by: Seat | None = None
    text: str = ""
    needs_no_move: bool = False
    """A lasting effect, or a card that plays itself."""


def name_of(step: Step[Senatus]) -> str:
    """The card or rule that a step carries out."""
    if isinstance(step, SettleAgendas):
        return _KEEPING
    return _OWN_CUBES.get(type(step)) or getattr(step, "cause", "")


def cause_of(told: Sequence[Event], card: str, say: Naming) -> Cause:
    """Of the last of these events. Where the log names no card for it, it is the move under way."""
    if isinstance(rider := told[-2] if told[1:] else None, events.RiderApplied):
        return Cause(f"the Rider {rider.rider}")
    if isinstance(last := told[-1], events.CubesMoved) and card in (RECESS, *_OWN_CUBES.values()):
        return Cause(_IN_OTHER_WORDS.get(card, card), last.seat)
    if card in (RECESS, _KEEPING):
        return Cause(f"the {card}")
    cause = _card(card, told, say) or next(filter(None, (_move(each, say) for each in told[::-1])), Cause())
    if isinstance(last, events.BillProposed):  # Apart from the old Bill's news, which it might cancel.
        is_a_rivals = cause.by not in (None, say.view.seat)
        return (
            Cause(f"{cause.name}, which turned it up", cause.by) if is_a_rivals else Cause("after the vote")
        )
    return Cause(by=last.seat) if isinstance(last, events.CubesMoved) and not cause.name else cause


def _card(name: str, told: Sequence[Event], say: Naming) -> Cause | None:
    cards = say.cards
    if played := cards.faction_cards.get(name) or cards.senators.get(name):
        return replace(_playing_of(name, told, say), text=_face(played))
    if name in cards.bills:
        return Cause(name, text=cards.bills[name].text)
    for event in reversed(told):
        if isinstance(event, events.AbilityUsed) and event.card == name:
            return Cause(name, event.seat, needs_no_move=True)
        if isinstance(event, events.WillDrawn) and event.card == name and event.seat != say.view.seat:
            return Cause(f"Will card, {name}", event.seat, cards.wills[name].text)
        if isinstance(event, events.WillDrawn) and event.card == name:
            break
        if isinstance(event, events.HalfResolved) and event.card == name:
            halves = cards.two_part[event.deck][name]
            return Cause(name, text=rules_text(halves.most if event.upper else halves.least))
    return Cause(f"the Will card {name}", text=cards.wills[name].text) if name in cards.wills else None


def _playing_of(name: str, told: Sequence[Event], say: Naming) -> Cause:
    for event in reversed(told):
        match event:
            case (
                events.FavorCalledIn(seat=seat, card=card)
                | events.SenatorControlled(seat=seat, senator=card)
                | events.SenatorActivated(seat=seat, senator=card)
            ) if card == name:
                return Cause(name, seat)
            case events.PlayedOutOfTurn(seat=seat, card=card) | events.AbilityUsed(seat=seat, card=card) if (
                card == name
            ):
                return Cause(name, seat, needs_no_move=True)
    # The events begin with the reader's last answer, which was in the middle of this card.
    board = say.board
    holders = [each for each in board.players if name in (*board.spent[each], *board.controlled[each])]
    return Cause(name, holders[0] if holders and say.view.seat not in holders else say.view.seat)


def _face(card: Playable) -> str:
    flags = (
        f"🚩 {flag.text()}{': take or attack one' * isinstance(flag, ClaimSeat)}." for flag in card.flags
    )
    return " ".join([*flags, card.text])


def _move(event: Event, say: Naming) -> Cause | None:
    match event:
        case events.FavorCalledIn(seat=seat, card=card):
            return Cause(card, seat, _face(say.cards.faction_cards[card]))
        case events.SenatorControlled(seat=seat, senator=name):
            return Cause(name, seat, _face(say.cards.senators[name]))
        case events.SubterfugeUsed(seat=seat, scheme=scheme):
            return Cause(scheme_name(scheme), seat)
        case events.Contacted(seat=seat):
            return Cause("Contact", seat)
        case events.LegionRecruited(seat=seat):
            return Cause("Legion", seat)
        case events.SecondActionTaken(seat=seat):
            return Cause(by=seat)
        case events.RecessActionChosen(seat=seat, taken=True):
            return Cause("extra action", seat)
        case events.AgendasKept(seat=seat):
            return Cause("extra agenda", seat)
        case events.WentToWar():
            return Cause("the Legions' war")
        case events.OratorChosen(seat=seat):
            return Cause("privilege as Orator", seat)
        case events.Passed() | events.RecessActionChosen():
            return Cause()
    return Cause() if event.heading else None
