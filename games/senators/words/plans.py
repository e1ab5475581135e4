"""What each plan asks, says it will do, and says when it lapses."""

from collections.abc import Sequence
from typing import Any

from games.core import Item, Label, Plan, Prompt
from games.core.wording import counted, listed
from games.senators.plans import (
    HIGHEST_PRICE,
    LotBids,
    SellingPrices,
    SenatorLimit,
    Snag,
    StayOut,
    StayOutForNow,
)
from games.senators.rules.cash_in import JOINING_FEE, SENATOR_PRICE
from games.senators.view import View
from games.senators.words.amounts import talents
from games.senators.words.card_text import use_of, with_emoji
from games.senators.words.labels import lot_name
from games.senators.words.prompts import lots

_CHAPTER = "Planning ahead"
_UNTIL_MY_TURN = "Until your next turn begins."
_LONGEST = 100


def describe(plan: Plan[View]) -> Label:
    match plan:
        case SenatorLimit(most=most):
            texts = {None: "Buy this Senator for up to…", 0: "Pass on this Senator"}
            return Label(texts.get(most, f"Buy this Senator for up to {most}"), "For this New Senator only.")
        case LotBids(bids=None):
            return Label("Set my bids for these lots", "For this Auction only.")
        case LotBids(bids=bids) if bids:
            text = f"Bid {listed(f'{bid} on {card}' for card, bid in bids)}"
            return Label(text, "For this Auction only. A bid that has been matched is left out.")
        case LotBids():
            return Label("Bid on none of these lots", "For this Auction only.")
        case SellingPrices():
            return Label(_prices(plan), f"{_UNTIL_MY_TURN} Below its price, you pay to keep a card.")
        case StayOut():
            return Label("Do not join this Cash In", "For this Cash In only.")
        case StayOutForNow():
            return Label("Join no Cash In before my turn", _UNTIL_MY_TURN)
    raise NotImplementedError(plan)


def _prices(plan: SellingPrices) -> str:
    prices = [f"{card} from {price}" for card, price in plan.prices if price]
    if not prices:
        return "Price my cards against Extortion"
    named, text = len(prices), f"Sell {listed(prices)}"
    while len(text) > _LONGEST:
        named -= 1
        text = f"Sell {listed([*prices[:named], counted(len(prices) - named, 'more priced card')])}"
    return text


def prompt(plan: Plan[View], view: View, names: Sequence[str]) -> Prompt:
    purse = f"You have {talents(view.purse)}, and a plan never embezzles."
    match plan:
        case SenatorLimit():
            return Prompt(
                "What is the most you would pay for him?",
                "You buy him the first time that he is offered to you for this or less, and pass until then. "
                f"At a Cash In a Senator costs {SENATOR_PRICE}. {purse}",
                chapter=_CHAPTER,
                limit=purse,
            )
        case LotBids():
            return Prompt(
                f"Your bids in {names[view.active]}’s Auction",
                "When your go comes, each is placed in full if it still beats the top bid. "
                "Nobody sees them before that.",
                lots(view, names),
                _CHAPTER,
                limit=purse,
                enter="Set bids",
                decline="No bids",
            )
        case SellingPrices():
            return Prompt(
                "From what price would you sell?",
                "If a rival offers this or more, you sell. If less, you pay them as much and keep it. "
                "You are asked about a card that you leave empty, and if paying would mean embezzling.",
                [Item(with_emoji(card), use_of(card, view)) for card in plan.next_cards(view)],
                _CHAPTER,
                limit=f"A price can be up to {HIGHEST_PRICE}.",
                enter="Set prices",
                decline="Ask me about these",
            )
    return Prompt(
        describe(plan).text, f"You keep the {talents(JOINING_FEE)} that joining costs.", chapter=_CHAPTER
    )


def label(plan: Plan[View], choice: Any, view: View) -> Label:
    match plan:
        case SenatorLimit():
            return Label(f"Up to {talents(choice)}" if choice else "Pass at any price")
        case LotBids():
            return Label(lot_name(choice, view))
        case SellingPrices():
            return Label(f"Sell {choice} from")
    return describe(plan)


def tell(snag: Snag) -> str:
    return f"It would have cost {talents(snag.price)} and you had {snag.purse}. A plan never embezzles."
