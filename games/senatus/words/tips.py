"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator, Sequence

from games.core import Event, Question, Tip
from games.senatus import events
from games.senatus.effects import Choose
from games.senatus.effects.flags import CastAVote, ClaimSeat
from games.senatus.pieces import Phase
from games.senatus.rules.actions import CallInFavor, ControlSenator, PayIcons, Subterfuge, TakeAction
from games.senatus.rules.agendas import OfferAgenda
from games.senatus.rules.orator import ORATOR
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.view import View

_FEW_CUBES = 5
_NEAR_THE_POOL = 6


class Tips(Tip):
    GOAL = (
        "The most Victory Points (VP) wins. The board is scored three times, at Recesses: spend your cubes "
        "to lead Factions, the Senate and the Emperor's Favor by then."
    )
    FACTIONS = (
        "At a Recess, whoever alone has the most cubes on a Faction scores its track: the VP beside its "
        "name in the picture. A tie scores nothing."
    )
    SEATS = (
        "The most Senate Seats scores 15 VP, and anyone else who has a Seat scores 6. Each Seat adds 1 more, "
        "and is a vote on Bills."
    )
    FAVOR = (
        "The most cubes in the Emperor's Favor scores 5 VP and makes you Orator, who plays first. The least "
        "loses 4."
    )
    SCELERATUS = (
        "🗡️ Sceleratus has the strongest cards, and they corrupt you. Its leader scores 8 VP, but anyone "
        "else with a cube there loses 5."
    )
    FIGURES = "A figure on a choice, such as +5, is what it would gain you if the board were scored now."
    ORATOR = (
        "You are Orator: you play first, and make the choices for a Bill that passes. Raise the track of a "
        "Faction that you lead, or lower a rival's."
    )
    TURN = (
        "A turn is one action. The simplest puts cubes on a Faction, for the lead there and for its cards, "
        "which you see when your turn ends."
    )
    SUPPORT = (
        "1 Support buys a second action, but never a third. Each one that you keep scores 1 VP at the first "
        "Recess, 2 at the second and 3 at the last."
    )
    CARDS = (
        "Playing a card is an action. Its 🚩 flags come first, and are the way into the Senate and the "
        "Emperor's Favor; then its text happens."
    )
    SENATORS = (
        "The icons on your cards are money. Pay a Senator's cost in them, and you get all that he shows in "
        "the picture, and 1 Support."
    )
    SUBTERFUGE = (
        "Any two matching icons buy a Subterfuge: 2 Support, less Corruption, an empty Seat or a moved "
        "track. It is the use for cards that you will not play."
    )
    CORRUPTION = (
        "Corruption is the price of strong moves. At each Recess the most corrupt player loses 5 VP, while "
        "the least corrupt loses nothing."
    )
    POOL = (
        "Each full 10 Corruption puts a cube of yours in the Pool, where it costs 4 VP at every Recess. Drop "
        "below the 10 and it comes back."
    )
    OUT_OF_TURN = (
        "Your ⚡ card takes no action: it plays itself when its moment comes, in anyone's turn. Hold it back "
        "if you would rather pay with it."
    )
    BILLS = (
        "The Bill is voted on at each Recess, or sooner by a Resolve flag. With more Yes than No its text "
        "happens, and its Rider moves the Faction tracks."
    )
    FULL_SENATE = (
        "Once no Seat is empty, a Seat flag attacks: your cubes cancel a rival's, one for one, and any left "
        "over take the Seat."
    )
    WILL = "A Will flag draws a Will of the Senate card, which falls on whoever played the flag."
    SUPPLY = "Your cubes are running low. Remove Influence takes some back from where they win nothing."
    RECESS_NEXT = (
        "A Recess follows this round. Before the scoring, each player must take one cube off a Faction, so a "
        "lead of one may not last."
    )
    RECESS = (
        "This is a last chance to take a lead before the scoring. Compare what it gains with what the "
        "Corruption will cost you."
    )
    AFTER_SCORING = (
        "Your VP are banked, and the cubes stay where they are. So a lead that you hold scores again at the "
        "next Recess."
    )
    AGENDAS = "Hidden Agendas are checked at the last Recess, which is next. Hand shows what yours ask for."


_BY_OPENING_CUBE = (Tips.FACTIONS, Tips.SCELERATUS, Tips.SEATS, Tips.FAVOR, Tips.FIGURES)


def tips(question: Question, recent: Sequence[Event], view: View) -> Iterator[Tip]:
    yield Tips.GOAL
    match question.step:
        case PlaceStartingCube():
            yield from _BY_OPENING_CUBE
        case Choose(cause=cause) if cause == ORATOR:
            yield Tips.ORATOR
        case Choose(effect=CastAVote()):
            yield Tips.BILLS
        case Choose(effect=ClaimSeat()) if not view.board.empty_seat():
            yield Tips.FULL_SENATE
        case PayIcons(purchase=purchase):
            yield Tips.SUBTERFUGE if isinstance(purchase, Subterfuge) else Tips.SENATORS
        case BuyAction():
            yield Tips.RECESS
        case OfferAgenda():
            yield Tips.AFTER_SCORING
        case TakeAction(second=second):
            if second and view.board.support[question.seat]:
                yield Tips.SUPPORT
            yield from _on_a_turn(question, recent, view)


def _on_a_turn(question: Question, recent: Sequence[Event], view: View) -> Iterator[Tip]:
    board, seat = view.board, question.seat
    offered, happened = {*map(type, getattr(question, "options", ()))}, {*map(type, recent)}
    is_last_round = board.phase is Phase.ROUND and board.round in board.recess_after
    matters = {
        Tips.TURN: True,
        Tips.RECESS_NEXT: is_last_round,
        Tips.CARDS: CallInFavor in offered,
        Tips.POOL: board.corruption[seat] >= _NEAR_THE_POOL,
        Tips.SUPPLY: board.supply[seat] < _FEW_CUBES,
        Tips.WILL: events.WillDrawn in happened,
        Tips.FULL_SENATE: events.SeatAttacked in happened,
        Tips.SENATORS: ControlSenator in offered,
        Tips.CORRUPTION: board.corruption[seat] > 0,
        Tips.OUT_OF_TURN: any(view.cards.faction_cards[name].when for name in view.hand),
        Tips.SUBTERFUGE: Subterfuge in offered,
        Tips.BILLS: True,
        Tips.AGENDAS: board.recess == len(board.recess_after) and bool(view.agendas),
    }
    return (tip for tip, now in matters.items() if now)
