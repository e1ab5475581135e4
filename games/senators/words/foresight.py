"""Words against a choice, once it has been tried."""

from collections.abc import Sequence

from games.core import Event
from games.senators.events import CardSold
from games.senators.state import LAST_WAR
from games.senators.view import View
from games.senators.words.card_text import sets_of


def warning(before: View, after: View, events: Sequence[Event]) -> str:
    if after.own.senators == 1 < before.own.senators:
        return "leaves you on your last Senator"
    if before.wars == LAST_WAR - 1 and _lead(after) < 0 <= _lead(before):
        return "gives up the lead"
    if any(isinstance(event, CardSold) and event.seller == before.seat for event in events):
        had, has = (sum(sale.talents for sale in sets_of(view)) for view in (before, after))
        if has < had:
            return f"your sets pay {had - has} less"
    return ""


def _lead(view: View) -> int:
    return view.own.senators - max(rival.senators for rival in view.rivals)
