"""What each plan asks, says it will do, and says when it lapses."""

from typing import Any

from games.core import Item, Label, Plan, Prompt
from games.core.wording import listed
from games.senator.card_text import subject_text
from games.senator.plans import Assassinate, Outbid, SitOut, Snag, StayIn, Withdraw
from games.senator.rules.event_cards import losers_discard
from games.senator.view import View
from games.senator.words.terms import DAGGER, glance, titled, warning

_CHAPTER = "Planning ahead"
_THIS_DEBATE = "For this debate only."


def describe(plan: Plan[View]) -> Label:
    match plan:
        case Withdraw():
            return Label("Withdraw from this debate", _THIS_DEBATE)
        case StayIn(limit=limit, then_ask=then_ask):
            beyond = "ask me" if then_ask else "withdraw"
            return Label(f"Bid up to{f' {limit}' if limit else '…'}, then {beyond}", _THIS_DEBATE)
        case Assassinate(at=at):
            return Label(f"{DAGGER} Assassinate a bid of{f' {at} or more' if at else '…'}", _THIS_DEBATE)
        case SitOut(kinds=kinds):
            text = f"Sit out debates on{f' {listed(kinds)}' if kinds else '…'}"
            return Label(text, "Until the docket is laid afresh. Not a debate in which you have bid.")
    raise NotImplementedError(plan)


def prompt(plan: Plan[View], view: View) -> Prompt:
    match plan:
        case StayIn(then_ask=then_ask):
            beyond = "you are asked" if then_ask else "you withdraw"
            spent = " Every bid is spent this turn, win or lose." * losers_discard(view.event)
            return Prompt(
                "How high will you bid?",
                f"You beat each bid with the fewest points needed. Beyond this, {beyond}.{spent}",
                _debate(view),
                _CHAPTER,
                limit=f"You have bid {view.me.bid}, and hold {glance(view.me.hand)}.",
            )
        case Assassinate():
            return Prompt(
                "From what bid will you send the assassin?",
                "This comes before your other plans. Every card showing is discarded, yours too.",
                _debate(view),
                _CHAPTER,
                limit="No rival can bid more.",
            )
        case SitOut():
            text = "You withdraw from each as soon as you are asked, even from one that you open."
            return Prompt("Which debates will you sit out?", text, chapter=_CHAPTER)
    return Prompt(describe(plan).text, "You withdraw as soon as you are asked.", _debate(view), _CHAPTER)


def _debate(view: View) -> list[Item]:
    assert view.subject
    top = f"The top bid is {view.top_bid}." if view.top_bid else "No bid yet."
    return [
        Item(
            titled(view.subject),
            f"{subject_text(view.subject)} {top} {warning(view.subject, view.me)}".strip(),
        )
    ]


def label(plan: Plan[View], choice: Any, view: View) -> Label:
    match plan:
        case StayIn():
            return Label(f"Up to {choice}")
        case Assassinate():
            return Label(f"{choice} or more")
        case SitOut():
            return Label(titled(choice), warning(choice, view.me))
    return describe(plan)


def tell(snag: Snag) -> str:
    if isinstance(snag, Outbid):
        return f"You could not beat {snag.top_bid} within your limit."
    return "The event does not let you play the assassin alone."
