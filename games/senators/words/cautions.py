"""The warning for a typed amount that the purse cannot cover."""

from games.core import Answer
from games.senators.money import senators_to_cover
from games.senators.rules.auction import PlaceBids
from games.senators.rules.event_cards import SealedBid
from games.senators.rules.extortion import NamePrice
from games.senators.view import View
from games.senators.words.amounts import senators, talents


def caution(step: object, typed: Answer, view: View) -> str:
    match step:
        case SealedBid():
            return _beyond_the_purse("You bid", typed, "Win or lose", view)
        case NamePrice():
            return _beyond_the_purse("You offer", typed or 0, "If they sell", view)
        case PlaceBids():
            total = sum(bid or 0 for bid in typed)
            return _beyond_the_purse("Your bids come to", total, "If you are sold all that you bid on", view)
    return ""


def _beyond_the_purse(promise: str, price: int, occasion: str, view: View) -> str:
    if lost := senators_to_cover(price, view.purse):
        return (
            f"{promise} {talents(price)}, and you have {view.purse}. "
            f"{occasion}, you embezzle the rest and lose {senators(lost)}."
        )
    return ""
