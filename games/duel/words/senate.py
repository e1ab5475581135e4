"""The choices in the Senate. The prompt lists the Chambers, so a label says only what would change."""

from games.core import Label
from games.duel.cards import Perk, tally_of
from games.duel.rules.agora.conspiracies import MoveDecree
from games.duel.rules.agora.senate import CHAMBER_POINTS, Place, Remove, Shift
from games.duel.state import rival_of
from games.duel.view import AgoraView, View
from games.duel.words.forecasts import takes_capital

_VERBS = {(0, 1): "win", (-1, 0): "tie", (1, 0): "lose", (0, -1): "hand over"}
"""By the viewer's lead in a Chamber, before and after."""


def label(choice: object, view: View, crowded: bool) -> Label | None:
    """`crowded` is whether there are too many choices for each to be a button."""
    if not view.agora:
        return None
    match choice:
        case Place(chamber):
            result = _result(view, view.agora, {chamber: 1})
            # A hidden Decree stops the preview, but the Chamber's own points are certain.
            is_unseen = result == ": win it" and None in view.agora.chambers[chamber].decrees
            worth = f" (+{CHAMBER_POINTS[chamber]})" * is_unseen
            return Label(f"Place in {chamber + 1}{result}{worth}", says_worth=is_unseen)
        case Remove(chamber):
            return Label(f"Remove from {chamber + 1}{_result(view, view.agora, {chamber: 1})}")
        case Shift(origin, target):
            result = _result(view, view.agora, {origin: -1, target: 1})
            return Label(f"Move {origin + 1} → {target + 1}{result}", group="Move a cube" * crowded)
        case MoveDecree(origin, target):
            decree = view.agora.chambers[origin].decrees[0] or "hidden Decree"
            holders = {None: "Nobody holds", view.buyer: "You hold"}
            holder = holders.get(view.agora.chambers[target].controller, "Your opponent holds")
            return Label(f"To Chamber {target + 1}", f"{holder} it.", f"From {origin + 1}: {decree}")
    return None


def _result(view: View, agora: AgoraView, changes: dict[int, int]) -> str:
    """The end of a label: what follows if the viewer's lead in these Chambers changes by so much."""
    seat, rival = view.buyer, rival_of(view.buyer)
    leads = [each.cubes[seat] - each.cubes[rival] for each in agora.chambers]
    verbs, shields = [], 0
    for chamber, change in changes.items():
        if verb := _VERBS.get((leads[chamber], leads[chamber] + change)):
            verbs.append(f"{verb} {f'#{chamber + 1}' if len(changes) > 1 else 'it'}")
            face_up = tuple(filter(None, agora.chambers[chamber].decrees))
            shields += change * tally_of(face_up)[Perk.HELD_SHIELD]
        leads[chamber] += change
    if min(leads) > 0 or max(leads) < 0:
        return ": win the game" if leads[0] > 0 else ": lose the game"
    if takes_capital(view, seat if shields > 0 else rival, abs(shields)):
        return ": win the game" if shields > 0 else ": lose the game"
    return f": {', '.join(verbs)}" if verbs else ""
