"""The pictures that a view has, each with its title and its alt text."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any

from games.core import Decision, Picture
from games.core.wording import counted, listed
from games.duel.cards import Kind
from games.duel.picture import Changes, draw_cities, draw_pantheon, draw_senate, draw_structure
from games.duel.rules.agora import conspiracies, senate, senators
from games.duel.rules.base import attacks, science
from games.duel.rules.pantheon import activating, board, gods
from games.duel.view import AgoraView, PantheonView, View
from games.duel.words.cards import coins, cost_text, price_text, rules_text, title
from games.duel.words.log import track_place

CARDS, CITIES, SENATE, GODS = "Cards", "Cities", "Senate", "Gods"

_STEPS_BESIDE: dict[str, tuple[type, ...]] = {
    CITIES: (
        science.ChooseProgress,
        science.ChooseBoxedProgress,
        attacks.DestroyCard,
        attacks.StealCard,
        attacks.StealWonder,
        conspiracies.Coercion,
        conspiracies.GiveInExchange,
        conspiracies.BuryProgress,
        conspiracies.Sabotage,
        gods.Nisaba,
        gods.Anubis,
        gods.Isis,
    ),
    SENATE: (
        senate.PlaceCube,
        senate.MoveCube,
        senate.RemoveCube,
        senators.SenateAction,
        senators.ConspiratorAction,
        conspiracies.InsiderInfluence,
    ),
    GODS: (board.PlaceGod, activating.SpendOfferings),
}


def beside(step: Decision[Any]) -> str:
    return next((name for name, steps in _STEPS_BESIDE.items() if isinstance(step, steps)), CARDS)


def pictures(view: View, names: Sequence[str], headline: str, changes: Changes) -> list[Picture]:
    on_offer = {name: rules_text(name, drafting=True) for name in view.to_take}
    draw_cards = partial(draw_structure, view, names, headline, on_offer, changes)
    found = [
        Picture(_cards_alt(view, names, headline), draw_cards, title=CARDS),
        Picture(_cities_alt(view, names), partial(draw_cities, view, names, changes), title=CITIES),
    ]
    if view.winners and not view.structure:
        found.reverse()
    if agora := view.agora:
        rules = _rules(decree for chamber in agora.chambers for decree in chamber.decrees)
        draw = partial(draw_senate, view, names, rules, changes)
        found.append(Picture(_senate_alt(agora, names), draw, title=SENATE))
    if pantheon := view.pantheon:
        rules = _rules(filled.god for filled in pantheon.spaces.values() if filled)
        draw = partial(draw_pantheon, view, names, rules, changes)
        found.append(Picture(_gods_alt(view, pantheon, names), draw, title=GODS))
    return found


def _rules(components: Iterable[str | None]) -> dict[str, str]:
    return {name: rules_text(name) for name in components if name}


def _cards_alt(view: View, names: Sequence[str], headline: str) -> str:
    facts = [f"{headline}."]
    if view.drafting:
        facts += [f"{wonder} costs {cost_text(wonder)}." for wonder in view.on_offer]
    elif view.available:
        facts.append(f"Available, at {names[view.buyer]}'s prices:")
        facts += [
            f"{letter} {title(card)} ({price_text(view.price(card))}): {rules_text(card)}"
            for card, letter in view.available.items()
        ]
    purses = listed(f"{name} has {coins(city.funds)}" for name, city in zip(names, view.cities, strict=True))
    return " ".join([*facts, f"{purses}.", f"The pawn is at {track_place(view.pawn, names)}."])


def _cities_alt(view: View, names: Sequence[str]) -> str:
    facts = ["The two cities."]
    for name, city in zip(names, view.cities, strict=True):
        has = [
            coins(city.funds),
            counted(city.points, "point"),
            counted(len(set(city.symbols)), "science symbol"),
            counted(city.tally[Kind.WONDER], "built Wonder"),
        ]
        facts.append(f"{name} has {listed(has)}.")
        if city.unbuilt:
            facts.append(f"Still to build: {listed(city.unbuilt)}.")
    return " ".join([*facts, f"Progress tokens: {listed(view.progress) or 'none'}."])


def _senate_alt(agora: AgoraView, names: Sequence[str]) -> str:
    facts = [f"The Senate, with the cubes of {names[0]} against those of {names[1]}."]
    for number, chamber in enumerate(agora.chambers, 1):
        decrees = [f"{each}: {rules_text(each)}" if each else "A hidden Decree." for each in chamber.decrees]
        facts += [f"Chamber {number}, {chamber.cubes[0]} to {chamber.cubes[1]}.", *decrees]
    return " ".join(facts)


def _gods_alt(view: View, pantheon: PantheonView, names: Sequence[str]) -> str:
    facts = [f"The Pantheon, with the prices for {listed(names)}."]
    for space, filled in pantheon.spaces.items():
        if filled:
            prices = (
                str(activating.god_price(filled.god, space, seat, city.tally))
                for seat, city in enumerate(view.cities)
            )
            facts.append(f"{filled.god or f'A hidden {filled.mythology} god'}, {listed(prices)} coins.")
            facts += [rules_text(filled.god)] if filled.god else []
    return " ".join(facts if any(pantheon.spaces.values()) else ["The Pantheon is empty."])
