"""What each plan asks, says it will do, and says when it lapses."""

from typing import Any

from games.core import Item, Label, Plan, Prompt
from games.core.wording import listed
from games.senator.card_text import subject_text
from games.senator.plans import Ambush, Assassinate, DocketLimits, Outbid, SitOut, Snag, StayIn, Withdraw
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
        case Ambush(at=at):
            text = f"{DAGGER} In any debate, assassinate{f' a bid of {at} or more' if at else '…'}"
            return Label(text, "Until the assassin is gone or the turn ends.")
        case DocketLimits(limits=limits):
            named = ", ".join(f"{kind} {limit}" for kind, limit in limits if limit is not None)
            text = f"Bid up to: {named}" if named else "Set limits for the whole docket"
            return Label(text, "Until you win a debate or assassinate, or the turn ends.")
        case Assassinate(at=at):
            return Label(f"{DAGGER} Assassinate a bid of{f' {at} or more' if at else '…'}", _THIS_DEBATE)
        case SitOut(kinds=kinds):
            text = f"Sit out debates on{f' {listed(kinds)}' if kinds else '…'}"
            return Label(text, "Until the turn ends. Not a debate in which you have bid.")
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
        case DocketLimits():
            return Prompt(
                "How high will you bid for each?",
                "In its debates you beat the top bid with the fewest points needed, and withdraw beyond "
                "your limit. A plan for one debate comes first.",
                [
                    Item(titled(kind), f"{subject_text(kind)} {warning(kind, view.me)}".strip())
                    for kind in plan.next_kinds(view)
                ],
                _CHAPTER,
                limit="0 sits out. You are asked about a subject that you leave empty.",
                enter="Set limits",
                decline="Ask me about these",
            )
        case Assassinate():
            is_general = isinstance(plan, Ambush)
            order = "your limits for the docket" if is_general else "your other plans"
            return Prompt(
                "From what bid will you send the assassin?",
                f"This comes before {order}. Every card showing is discarded, yours too.",
                [] if is_general else _debate(view),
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
        case SitOut() | DocketLimits():
            return Label(titled(choice), warning(choice, view.me))
    return describe(plan)


def tell(snag: Snag) -> str:
    if isinstance(snag, Outbid):
        return f"You could not beat {snag.top_bid} within your limit."
    return "The event does not let you play the assassin alone."
