"""Talents, Senators, and what the one costs in the other."""

from games.core.wording import counted
from games.senators.money import EMBEZZLED_TALENTS, credit, senators_to_cover
from games.senators.view import View


def talents(count: int) -> str:
    return counted(count, "Talent")


def senators(count: int) -> str:
    return counted(count, "Senator")


def cost_tag(price: int, view: View) -> str:
    """` (−2 Senators)` after a price that takes embezzling, and nothing otherwise."""
    lost = senators_to_cover(price, view.purse)
    return f" ({senators(-lost)})" if lost else ""


def cost_warning(price: int, view: View) -> str:
    lost = senators_to_cover(price, view.purse)
    return f"You have {talents(view.purse)}. Embezzling the rest costs {senators(lost)}." if lost else ""


def limit_of(view: View) -> int:
    return view.purse + credit(view.own.senators)


def limit_text(view: View) -> str:
    if view.own.senators == 1:
        return f"You have {talents(view.purse)}, and cannot embezzle with only 1 Senator."
    return (
        f"You have {talents(view.purse)}. By embezzling you can go up to {limit_of(view)} in all, "
        f"losing 1 Senator for each {EMBEZZLED_TALENTS} that you take."
    )
