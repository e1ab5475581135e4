"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator, Sequence

from games.core import Event, Question, Tip
from games.senators import events
from games.senators.cards import RESOURCES
from games.senators.rules.auction import PlaceBids, SettleLots
from games.senators.rules.cash_in import CashIn, JoinCashIn
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice
from games.senators.rules.turn import ChooseAction
from games.senators.sets import sales
from games.senators.state import LAST_WAR
from games.senators.view import View

_SHORT_OF_MONEY = 5


class Tips(Tip):
    GOAL = (
        "Have the most Senators when the fourth War is drawn. Collect cards, sell them in sets of three for "
        "Talents, and buy Senators with those."
    )
    ACTIONS = (
        "You get one action, and only a few turns in all. Auction brings cards, Extortion takes a rival's, "
        "and Cash In turns sets into Senators."
    )
    CAN_CASH_IN = "You hold a set, but it pays only in a Cash In. That is also where Senators are bought."
    BIDDING = (
        "A bid that stays top brings you either the card or that much money, so bid what it is worth to you. "
        "A lot with no bid goes free to whoever holds the Auction."
    )
    SETTLING = (
        "Buy what brings you nearer a set, and sell the rest. A card won here lies face up, where rivals can "
        "extort it."
    )
    EXTORTING = "You get one offer to each rival, and only for a face-up card."
    PRICING = "Too low a price and they pay it to keep the card; too high and you overpay for it."
    EXTORTED = "Paying to keep a card is worth it only if the set that it makes will sell for more."
    SEALED = "Bids are secret until all are in, and so is each purse. You may bid 0."
    DEFICIT = "A low bid is safe only if the others cover the Deficit, or somebody bids less."
    NEW_SENATOR = "He costs more than at a Cash In, but takes no action, and your turns are few."
    JOINING = "Joining pays when you have a set to sell or Talents to spend: your own next turn may not come."
    CASHING_IN = "Talents left at the end only break a tie, so turn them into Senators in good time."
    OFFICES = "An Office is not a resource: it is used up for its power, in a Cash In. Your hand says how."
    EMBEZZLING = (
        "Short of money? Embezzling gives 5 Talents for a Senator, which costs 10 to buy back. It is done "
        "for you if you must pay more than you hold."
    )
    EVENTS = "Each turn opens with an event for the whole table. Five of the 22 are Wars."
    MAJORITIES = (
        "Senate Majorities pay 2 Talents for each rival who has fewer Senators, so a lead earns money."
    )
    CIVIL_CONFLICT = "A Civil Conflict takes 5 Talents from all who have no Governor. Keep that much by you."
    LAST_WAR = (
        "The next War ends the game at once, with no bids. Cards that you have not sold count for nothing."
    )


_BY_STEP: dict[type, tuple[Tip, ...]] = {
    ChooseAction: (Tips.ACTIONS,),
    PlaceBids: (Tips.BIDDING,),
    SettleLots: (Tips.SETTLING,),
    ChooseTarget: (Tips.EXTORTING,),
    NamePrice: (Tips.PRICING,),
    AnswerOffer: (Tips.EXTORTED,),
    WarBid: (Tips.SEALED,),
    DeficitBid: (Tips.DEFICIT, Tips.SEALED),
    OfferNewSenator: (Tips.NEW_SENATOR,),
    JoinCashIn: (Tips.JOINING,),
    CashIn: (Tips.CASHING_IN,),
}


def tips(question: Question, recent: Sequence[Event], view: View) -> Iterator[Tip]:
    step, happened = question.step, {*map(type, recent)}
    yield Tips.GOAL
    yield from _BY_STEP.get(type(step), ())
    matters = {
        Tips.LAST_WAR: view.wars == LAST_WAR - 1 and not isinstance(step, WarBid),
        Tips.CAN_CASH_IN: isinstance(step, ChooseAction) and bool(sales(view.own.cards)),
        Tips.CIVIL_CONFLICT: events.Levied in happened,
        Tips.MAJORITIES: events.MajoritiesRewarded in happened,
        Tips.EMBEZZLING: view.purse < _SHORT_OF_MONEY and bool(question.asides),
        Tips.OFFICES: any(lot.card not in RESOURCES for lot in view.lots),
        Tips.EVENTS: events.TurnBegan in happened,
    }
    yield from (tip for tip, now in matters.items() if now)
