"""Hailing Caesar."""

from collections.abc import Sequence

from games.core import Seat
from games.senators.view import View
from games.senators.words.amounts import senators, talents


def verdict(view: View, names: Sequence[str]) -> str:
    assert view.caesar is not None
    return f"Hail Caesar! {names[view.caesar]} {_how(view, view.caesar)}."


def _how(view: View, winner: Seat) -> str:
    caesar = view.factions[winner]
    others = [faction for seat, faction in enumerate(view.factions) if seat != winner]
    level = [
        each for each in others if (each.senators, each.out_on_turn) == (caesar.senators, caesar.out_on_turn)
    ]
    if not level:
        alone = all(each.is_out for each in others)
        return (
            "is the last one left in the Senate" if alone else f"rules Rome with {senators(caesar.senators)}"
        )
    tie = "fell with the last of the Senate" if caesar.is_out else f"tied on {senators(caesar.senators)}"
    if any(each.talents == caesar.talents for each in level):
        return f"{tie}, was level on money, and wins as the later in play order"
    return f"{tie} and wins on money, with {talents(caesar.talents or 0)}"
