"""Why a player's phone rings. Anyone may read it."""

from collections.abc import Sequence

from games.core import Question
from games.senators.rules.auction import PlaceBids, SettleLots
from games.senators.rules.cash_in import CashIn, JoinCashIn, PickThree
from games.senators.rules.event_cards import DeficitBid, OfferNewSenator, WarBid
from games.senators.rules.extortion import AnswerOffer
from games.senators.rules.setup import DraftSupport
from games.senators.view import View


def wanted(question: Question, view: View, names: Sequence[str]) -> str:
    match question.step:
        case DraftSupport():
            return "choose a Support card"
        case WarBid():
            return "make a sealed bid for the War"
        case DeficitBid():
            return "make a sealed bid for the State Deficit"
        case OfferNewSenator():
            return "buy the new Senator, or pass"
        case PlaceBids():
            return f"bid in {names[view.active]}’s Auction"
        case SettleLots():
            return "the bids are in, so settle your Auction"
        case AnswerOffer(offer=offer):
            return f"{names[offer.buyer]} is extorting you, so sell or pay"
        case JoinCashIn():
            return f"join {names[view.active]}’s Cash In, or stay out"
        case CashIn() | PickThree():
            return "your turn to cash in"
    return "your turn"
