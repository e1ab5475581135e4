"""What the draft plan asks, says it will do, and says when it lapses."""

from games.core import Label, Plan, Prompt
from games.duel.plans import RankWonders
from games.duel.view import View
from games.duel.words.table import on_offer

LAPSED = "No Wonder that you ranked was left."


def describe(plan: Plan[View]) -> Label:
    assert isinstance(plan, RankWonders)
    text = f"Draft {', else '.join(plan.wonders)}" if plan.wonders else "Rank these Wonders"
    return Label(text, "For your two picks among the Wonders now on offer.")


def prompt(plan: Plan[View], view: View) -> Prompt:
    assert isinstance(plan, RankWonders)
    return Prompt(
        "Which Wonder do you want next?" if plan.wonders else "Which Wonder do you want most?",
        "Each of your picks takes the best one left. If none that you ranked is left, you are asked.",
        [item for item in on_offer(view) if item.name not in plan.wonders],
        "Planning ahead",
    )
