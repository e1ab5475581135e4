"""The rules, one at a time, for a player's first game."""

from collections.abc import Iterator

from games.core import Question, Tip
from games.senators.cards import RESOURCES
from games.senators.rules.auction import PlaceBids, SettleLots
from games.senators.rules.cash_in import CashIn, JoinCashIn
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer, ChooseTarget, NamePrice
from games.senators.rules.turn import ChooseAction
from games.senators.sets import sales
from games.senators.state import LAST_WAR
from games.senators.view import View


class Tips(Tip):
    GOAL = (
        "Have the most Senators when the fourth War is drawn. Collect cards, sell them in sets for Talents, "
        "and buy Senators at 10 Talents each."
    )
    SETS = (
        "A set is three cards of one good, or three of one value, and sells for their sum. A run in one good,"
        " such as Wood 2, 3, 4, pays 15 more."
    )
    ACTIONS = (
        "You get one action, and only a few turns in all. Auction brings cards, Extortion takes a rival's, "
        "and Cash In turns sets into Senators."
    )
    CAN_CASH_IN = "You hold a set, but it pays only in a Cash In. That is also where Senators are bought."
    BIDDING = (
        "Bid what a card is worth to you, and in all no more than you hold: the lots are settled in any "
        "order, so you may have to pay before you are paid. A lot with no bid goes free."
    )
    SETTLING = (
        "Buy what brings you nearer a set, and sell the rest. A card won here lies face up, where rivals can "
        "extort it."
    )
    EXTORTING = (
        "You get one offer to each rival, and only for a face-up card. A resource then turns face down, safe "
        "for good; an Office stays face up."
    )
    PRICING = "Too low a price and they pay it to keep the card; too high and you overpay for it."
    EXTORTED = "Paying to keep a card is worth it only if the set that it makes will sell for more."
    DEFICIT = "A low bid is safe only if the others cover the Deficit, or somebody bids less."
    NEW_SENATOR = (
        "Buying this Senator does not use up your turn, as a Cash In does. That can be worth a higher price."
    )
    JOINING = "Joining pays when you have a set to sell or Talents to spend: your own next turn may not come."
    CASHING_IN = "Talents left at the end only break a tie, so turn them into Senators in good time."
    OFFICES = (
        "The fourth lot is an Office, which is used up in a Cash In. A Governor stands in a set for its good,"
        " at any value; the others have a power."
    )
    EMBEZZLING = (
        "Embezzling gives you 5 Talents and costs a Senator. It is done for you whenever you must pay more "
        "than you hold, and losing your last Senator puts you out."
    )
    EVENTS = (
        "Each turn opens with an event for the whole table. Three are Civil Conflicts, which take 5 Talents "
        "from all who hold no Governor card, so keep that much by you."
    )
    LAST_WAR = (
        "The next War ends the game at once, with no bids. Cards that you have not sold count for nothing."
    )


_BY_STEP: dict[type, Tip] = {
    ChooseAction: Tips.ACTIONS,
    PlaceBids: Tips.BIDDING,
    SettleLots: Tips.SETTLING,
    ChooseTarget: Tips.EXTORTING,
    NamePrice: Tips.PRICING,
    AnswerOffer: Tips.EXTORTED,
    DeficitBid: Tips.DEFICIT,
    OfferNewSenator: Tips.NEW_SENATOR,
    JoinCashIn: Tips.JOINING,
    CashIn: Tips.CASHING_IN,
}


def tips(question: Question, view: View) -> Iterator[Tip]:
    """A question says how it is answered, so what can hurt unasked comes before advice on it."""
    step = question.step
    yield from (Tips.GOAL, Tips.SETS, Tips.EVENTS, Tips.EMBEZZLING)
    matters = {
        Tips.LAST_WAR: view.wars == LAST_WAR - 1 and not isinstance(step, WarBid),
        Tips.OFFICES: any(lot.card not in RESOURCES for lot in view.lots),
        **{tip: isinstance(step, kind) for kind, tip in _BY_STEP.items()},
        Tips.CAN_CASH_IN: isinstance(step, ChooseAction) and bool(sales(view.own.cards)),
    }
    yield from (tip for tip, now in matters.items() if now)
