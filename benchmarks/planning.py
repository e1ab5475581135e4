"""How an `easy` player fills in a plan: by imagining the question now, and noting what it would answer.

It has its seat's view at that moment and nothing else. `mood` seeds `easy`'s whims, the same for every
question imagined at one look-in, so that trying many prices does not fish for a lucky answer.
"""

from dataclasses import replace
from functools import singledispatch
from random import Random
from typing import Any

from games.core import Answer, Decision, Form, Number, OneOf, Plan, Question
from games.core.copying import copy_of
from games.duel.plans import RankWonders
from games.duel.rules.base.draft import DraftWonder
from games.registry import GAMES
from games.senator.cards import CONSUL, SUBJECTS, Card, Cards, Subject, joined
from games.senator.plans import Ambush, Assassinate, DocketLimits, StayIn, Withdraw
from games.senator.rules.debate import TakeAction, actions
from games.senator.rules.event_cards import cards_allowed
from games.senators.plans import LotBids, SellingPrices, SenatorLimit, StayOut, StayOutForNow
from games.senators.rules.auction import PlaceBids
from games.senators.rules.cash_in import JoinCashIn
from games.senators.rules.embezzling import Reply
from games.senators.rules.event_cards import OfferNewSenator
from games.senators.rules.extortion import AnswerOffer
from games.senators.state import Offer
from games.senatus.effects import Choose
from games.senatus.effects.hands import Draw, Drawing
from games.senatus.effects.influence import RemoveInfluence, Whose, Zone
from games.senatus.pieces import Move, Phase, SenateSeat
from games.senatus.plans import BuyNoAction, DrawFrom, GiveUpCube, Opening, OpeningCubes, Senate
from games.senatus.rules.recess import RECESS, BuyAction
from games.senatus.rules.setup import PlaceStartingCube


@singledispatch
def filling(plan: Plan[Any], question: Question, view: Any, mood: int) -> Answer | None:
    """None leaves the plan unmade."""
    return None


def _would(game: str, view: Any, mood: int, step: Decision[Any], options: Any) -> Answer:
    return GAMES[game].easy(view, OneOf(step, options, default=options[-1]), Random(mood))


# Senator


def _against(top_bid: int, subject: Subject, view: Any, mood: int) -> Cards:
    """The seat's action if a rival had bid so much."""
    rival = view.top_bidder if view.top_bidder not in (None, view.seat) else next(iter(view.rivals))
    players = list(view.players)
    players[rival] = replace(players[rival], shown=(Card.ONE,) * top_bid)
    options = actions(view.me.hand, cards_allowed(view.event, len(view.me.shown)), top_bid - view.me.bid)
    step = TakeAction(view.seat, subject, top_bid)
    return _would("senator", replace(view, players=tuple(players)), mood, step, options)


def _limit(subject: Subject, view: Any, mood: int) -> int | None:
    """The highest total that the seat would bid, if it would beat the present bid at all."""
    limit, top_bid = None, view.top_bid
    while (cards := _against(top_bid, subject, view, mood)) and Card.ASSASSIN not in cards:
        limit = top_bid = view.me.bid + sum(cards)
    return limit


@filling.register
def _(plan: StayIn, question: Question, view: Any, mood: int) -> int | None:
    return None if plan.then_ask else _limit(view.subject, view, mood)


@filling.register
def _(plan: Withdraw, question: Question, view: Any, mood: int) -> bool | None:
    return _limit(view.subject, view, mood) is None or None


@filling.register
def _(plan: Assassinate, question: Number, view: Any, mood: int) -> int | None:
    bids = range(question.low, question.high + 1)
    return next((bid for bid in bids if Card.ASSASSIN in _against(bid, view.subject, view, mood)), None)


def _before(subject: Subject, view: Any) -> Any:
    """The table as it would be if a debate on this subject opened now, with every bid back in hand."""
    players = [
        replace(each, hand=joined(each.hand, each.shown), shown=(), withdrawn=False) for each in view.players
    ]
    docket = list(view.docket)
    if subject is not CONSUL:
        docket.remove(subject)
    return replace(
        view, players=tuple(players), docket=tuple(docket), consuls=view.consuls - (subject is CONSUL)
    )


@filling.register
def _(plan: DocketLimits, question: Form, view: Any, mood: int) -> Answer:
    """A limit of 0 sits out, so the plan for that is not needed as well."""
    return tuple(_limit(blank.key, _before(blank.key, view), mood) or 0 for blank in question.blanks)


@filling.register
def _(plan: Ambush, question: Number, view: Any, mood: int) -> int | None:
    """The lowest bid that it would strike at, whatever the subject."""
    tables = {kind: _before(kind, view) for kind in SUBJECTS if view.on_docket(kind)}
    for bid in range(question.low, question.high + 1):
        if all(Card.ASSASSIN in _against(bid, kind, table, mood) for kind, table in tables.items()):
            return bid
    return None


# Senators


def _pays(step: Decision[Any], view: Any, mood: int) -> bool:
    return _would("senators", view, mood, step, tuple(Reply)) is Reply.PAY


@filling.register
def _(plan: SenatorLimit, question: Number, view: Any, mood: int) -> int:
    prices = range(question.high, 0, -1)
    return next((price for price in prices if _pays(OfferNewSenator(plan.seat, price), view, mood)), 0)


@filling.register
def _(plan: LotBids, question: Form, view: Any, mood: int) -> Answer:
    return GAMES["senators"].easy(view, replace(question, step=PlaceBids(plan.seat)), Random(mood))


@filling.register
def _(plan: SellingPrices, question: Form, view: Any, mood: int) -> Answer:
    def sells(card: Any, price: int) -> bool:
        return not _pays(AnswerOffer(plan.seat, Offer(view.active, plan.seat, card, price)), view, mood)

    return tuple(
        next(price for price in range(blank.low, blank.high + 1) if sells(blank.key, price))
        for blank in question.blanks
    )


@filling.register
def _(plan: StayOut | StayOutForNow, question: Question, view: Any, mood: int) -> bool | None:
    return not _pays(JoinCashIn(plan.seat), view, mood) or None


# Senatus. `easy` judges a Hidden Agenda by what it says, so it never discards one unseen.


@filling.register
def _(plan: OpeningCubes, question: OneOf, view: Any, mood: int) -> Answer:
    step, board = PlaceStartingCube(plan.seat, plan.next_cube(view)), copy_of(view.board)

    def on_board(place: Opening) -> Any:
        return board.empty_seat() if place is Senate.EMPTY_SEAT else place

    for place in plan.places:
        board.make(Move(plan.seat, None, on_board(place)))
    places = [on_board(place) for place in question.options]
    place = _would("senatus", replace(view, board=board), mood + step.lap, step, places)
    return Senate.EMPTY_SEAT if isinstance(place, SenateSeat) else place


@filling.register
def _(plan: BuyNoAction, question: Question, view: Any, mood: int) -> bool | None:
    view = replace(view, board=replace(view.board, phase=Phase.RECESS))
    return not _would("senatus", view, mood, BuyAction(plan.seat, final=False), (True, False)) or None


@filling.register
def _(plan: GiveUpCube, question: OneOf, view: Any, mood: int) -> Answer:
    step = Choose(plan.seat, RemoveInfluence(count=1, source=Zone.LAWFUL, whose=Whose.OWN), RECESS)
    return _would(
        "senatus", view, mood, step, [Move(plan.seat, each, None) for each in question.options]
    ).source


@filling.register
def _(plan: DrawFrom, question: OneOf, view: Any, mood: int) -> Answer:
    step = Choose(plan.seat, Draw(1, joined=True), RECESS)
    return _would("senatus", view, mood, step, [Drawing(each, 1) for each in question.options]).deck


# Duel


@filling.register
def _(plan: RankWonders, question: OneOf, view: Any, mood: int) -> Answer:
    return _would("duel", view, mood, DraftWonder(plan.seat), question.options)
