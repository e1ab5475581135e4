"""What each plan asks, says it will do, and says when it lapses."""

from typing import Any

from games.core import Item, Label, OneOf, Plan, Prompt
from games.core.wording import counted, listed
from games.senatus.pieces import Box, Faction
from games.senatus.plans import (
    BuyNoAction,
    DeckEmpty,
    DrawFrom,
    GiveUpCube,
    NoCubeThere,
    Opening,
    OpeningCubes,
    RefuseAgenda,
    Snag,
)
from games.senatus.rules.setup import STARTING_CUBES, PlaceStartingCube
from games.senatus.view import View
from games.senatus.words import labels
from games.senatus.words.naming import Naming, badge

_CHAPTER = "Planning ahead"
_THIS_RECESS = "For this Recess only, or the one that follows this round."


def describe(plan: Plan[View]) -> Label:
    match plan:
        case OpeningCubes(places=places):
            text = f"Place on {', then '.join(map(_place, places))}" if places else "Plan my opening cubes"
            return Label(text, "In Round 0, one cube each time that you are asked.")
        case BuyNoAction():
            return Label("Recess: buy no action", _THIS_RECESS)
        case GiveUpCube(faction=faction):
            return Label(f"Recess: remove my cube from{_named(faction)}", _THIS_RECESS)
        case RefuseAgenda():
            return Label("Recess: discard the new Agenda unseen", _THIS_RECESS)
        case DrawFrom(faction=faction):
            return Label(f"Recess: draw my card from{_named(faction)}", _THIS_RECESS)
    raise NotImplementedError(plan)


def _place(place: Opening) -> str:
    return place.title() if isinstance(place, Faction | Box) else "a Seat"


def _named(faction: Faction | None) -> str:
    return f" {faction.title()}" if faction else "…"


def prompt(plan: Plan[View], say: Naming) -> Prompt:
    match plan:
        case OpeningCubes(places=places):
            return Prompt(
                f"Plan opening cube {plan.next_cube(say.view)} of {STARTING_CUBES}",
                "It goes there whatever your rivals do first. You are asked about any cube left unplanned.",
                [Item("So far", listed(map(_place, places)))] if places else [],
                _CHAPTER,
            )
        case GiveUpCube():
            title, text = "Which cube will you remove?", "Everyone removes one before the board is scored."
        case DrawFrom():
            title, text = "Which deck will you draw from?", "You need a cube there once the board is scored."
        case RefuseAgenda():
            title, text = describe(plan).text, "You will not be asked whether to keep it."
        case _:
            title, text = describe(plan).text, "Nor the final one, if you are Orator."
    return Prompt(title, text, chapter=_CHAPTER)


def label(plan: Plan[View], choice: Any, say: Naming) -> Label:
    match plan:
        case OpeningCubes():
            place = choice if isinstance(choice, Faction | Box) else say.board.empty_seat()
            step = PlaceStartingCube(plan.seat, plan.next_cube(say.view))
            return labels.label(OneOf(step, [place], default=place), place, say)
        case GiveUpCube():
            return Label(badge(choice), say.prospects(choice, plan.seat))
        case DrawFrom():
            return Label(badge(choice), f"{counted(say.view.deck_sizes[choice], 'card')} left")
    return describe(plan)


def tell(snag: Snag) -> str:
    match snag:
        case NoCubeThere(faction):
            return f"You no longer had a cube on {faction.title()}."
        case DeckEmpty(faction):
            return f"The {faction.title()} deck had run out."
    return "No Seat was left empty."
