"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Seat, Tip
from games.senatus.cards.kinds import Playable
from games.senatus.cards.limits import effects_within
from games.senatus.effects import Choose
from games.senatus.effects.compound import Starred
from games.senatus.effects.flags import CastAVote, ResolveTheVote, WillOfTheSenate
from games.senatus.effects.standing import Scapegoat
from games.senatus.pieces import Faction, Phase
from games.senatus.rules.actions import TakeAction
from games.senatus.rules.agendas import KeepAgendas, OfferAgenda
from games.senatus.rules.orator import ORATOR
from games.senatus.rules.recess import BuyAction
from games.senatus.rules.setup import PlaceStartingCube
from games.senatus.view import View

_FEW_CUBES = 5
_NEAR_THE_POOL = 7


class Tips(Tip):
    GOAL = (
        "The most Victory Points (VP) wins. The board is scored three times, at Recesses: spend your cubes "
        "to lead Factions, the Senate and the Emperor's Favor by then."
    )
    FIGURES = (
        "A figure such as +5 is your gain if the board were scored now, agendas aside; one with a colour is "
        "that rival's. Explain shows each sum. A tie for the most, or least, scores nothing."
    )
    EXAMPLES = (
        'On a card, "e.g." gives the way of playing it that gains most on your rivals, and '
        '"before a Will" leaves out a penalty card that you would draw, whose likely cost follows.'
    )
    SEATS_AND_FAVOR = (
        "The most Seats scores 15 VP, anyone else with a Seat 6, and each Seat 1 more. The most Favor scores "
        "5 and makes you Orator (in a tie, the least corrupt is); the least loses 4."
    )
    CORRUPTION = (
        "Strong moves bring Corruption. At each Recess the most corrupt player loses 5 VP, and each full 10 "
        "puts a cube of yours in the Corruption Pool, which costs 4 more."
    )
    SUPPORT = (
        "A turn is one action, and 1 Support buys a second. Support that you keep scores at every Recess: "
        "1 VP each, then 2, then 3."
    )
    FLAGS = (
        "Cards carry 🚩 flags. Seat 2 puts two cubes on a Seat, Favor one in the Emperor's Favor, Vote one "
        "on the Bill for each of your Seats, and Resolve has the Bill's votes counted at once."
    )
    WILL = "A Will costs you VP, cubes, cards or an agenda, or adds Corruption."
    SCAPEGOAT = "Scapegoat 2 passes 2 of your Corruption to a rival."
    STAR = "A * offers more effect for more Corruption."
    RESOLVE = "A Resolve flag has the Bill voted on at once."
    OUT_OF_TURN = "A ⚡ card plays itself when it can, unless you hold it back."
    SCELERATUS = "A cube on Sceleratus costs 5 VP unless you lead there."
    ICONS = (
        "A card is played, or paid for any icons it has. Icons buy a Senator in the picture, who gives 1 "
        "Support. Any two alike buy a Subterfuge, such as Bribery, Extortion or Rebellion."
    )
    BILLS = (
        "The Bill is voted on at each Recess, and may start with Yes votes of its own. If it passes, its "
        "Rider moves Factions' tracks, by the figures in brackets on the board."
    )
    ORATOR = "You are Orator: you play first, and make the choices for any Bill that passes."
    POOL = (
        "You are near 10 Corruption, where a cube goes to the Pool and costs 4 VP at every Recess, unless "
        "you are the least corrupt. It comes back when you drop below 10."
    )
    FULL_SENATE = (
        "No Seat is empty, so a Seat flag now attacks: your cubes cancel a rival's, one for one, and any "
        "left over take the Seat."
    )
    SUPPLY = "Your cubes are running low. Remove Influence takes some back from where they win nothing."
    RECESS_NEXT = (
        "A Recess follows this round. Before the scoring, each player may buy an action for Corruption, and "
        "must take an own cube off a Faction other than Sceleratus. So a narrow lead may not last."
    )
    AFTER_SCORING = (
        "Your VP are banked, and the cubes stay where they are. So a lead that you hold scores again at the "
        "next Recess."
    )
    AGENDAS = (
        "Hidden Agendas are checked at the last Recess, which is next. My cards shows what yours ask for."
    )


# No card can be played yet, so the opening has room for what the first of them will say.
_BY_OPENING_CUBE = (Tips.FIGURES, Tips.SEATS_AND_FAVOR, Tips.CORRUPTION, Tips.SUPPORT, Tips.FLAGS, Tips.ICONS)
_BY_EFFECT = {
    WillOfTheSenate: Tips.WILL,
    Scapegoat: Tips.SCAPEGOAT,
    Starred: Tips.STAR,
    ResolveTheVote: Tips.RESOLVE,
}


def tips(question: Question, view: View) -> Iterator[Tip]:
    yield Tips.GOAL
    match question.step:
        case KeepAgendas():
            yield Tips.CORRUPTION
        case PlaceStartingCube():
            yield from _BY_OPENING_CUBE
        case Choose(cause=cause) if cause == ORATOR:
            yield Tips.ORATOR
        case Choose(effect=CastAVote()) | BuyAction():
            yield Tips.BILLS
        case OfferAgenda():
            yield Tips.AFTER_SCORING
        case TakeAction():
            yield from [Tips.EXAMPLES] * bool(view.hand)
            yield from _words_on_cards(view)
            yield from _BY_OPENING_CUBE  # They may have been placed by a plan.
            yield from _on_a_turn(question.seat, view)


def _words_on_cards(view: View) -> Iterator[Tip]:
    held = [view.cards.faction_cards[name] for name in view.hand]
    cards: list[Playable] = [*held, *(view.cards.senators[name] for name in view.board.senators)]
    effects = {type(effect) for card in cards for effect in effects_within(card.resolution)}
    yield from [Tips.OUT_OF_TURN] * any(card.when for card in held)
    yield from (tip for effect, tip in _BY_EFFECT.items() if effect in effects)


def _on_a_turn(seat: Seat, view: View) -> Iterator[Tip]:
    board = view.board
    matters = {
        Tips.RECESS_NEXT: board.phase is Phase.ROUND and board.round in board.recess_after,
        Tips.SCAPEGOAT: board.corruption[seat] > 0,
        Tips.POOL: _NEAR_THE_POOL <= board.corruption[seat] < 10,
        Tips.SUPPLY: board.supply[seat] < _FEW_CUBES,
        Tips.BILLS: True,
        Tips.FULL_SENATE: not board.empty_seat(),
        Tips.SCELERATUS: board.cubes[Faction.SCELERATUS][seat] > 0,
        Tips.AGENDAS: board.recess == len(board.recess_after) and bool(view.agendas),
    }
    return (tip for tip, now in matters.items() if now)
