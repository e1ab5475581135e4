"""The table and a player's hand, as text."""

from collections import Counter
from collections.abc import Iterable, Sequence

from games.core import Item, Seat, Section
from games.core.wording import counted, listed, sentence
from games.drawing import SEATS
from games.duel.cards import CARD_KINDS, RESOURCES_OF, Kind, Resource
from games.duel.rules.agora.conspiring import DRAWN
from games.duel.rules.agora.senate import CHAMBER_POINTS
from games.duel.rules.base.military import FORWARD, leader, military_points
from games.duel.rules.base.prices import trade_price
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.rules.pantheon.activating import god_price
from games.duel.state import rival_of
from games.duel.view import ChamberView, CityView, Lying, PlotView, View
from games.duel.words.cards import (
    BACKS,
    EMOJI,
    badged,
    coins,
    cost_text,
    for_price,
    lasting_text,
    leads_to,
    price_text,
    rules_text,
    title,
    titles,
)
from games.duel.words.log import track_place


def table(view: View, names: Sequence[str]) -> list[Section]:
    return filled(
        Section("Wonders on offer", on_offer(view)),
        Section("Available cards", [_available(view, names, card) for card in view.available]),
        Section("Military", _military(view, names)),
        Section("Progress tokens", explained(view.progress)),
        Section("Senate", chambers(view)),
        Section("Pantheon", _pantheon(view, names)),
        *(Section(f"{SEATS[seat].emoji} {name}", _city(view, seat)) for seat, name in enumerate(names)),
        Section("Covered cards, by row and place", _covered(view)),
        Section("Discard pile", [Item("", ", ".join(map(badged, view.discards)))] * bool(view.discards)),
    )


def hand(view: View) -> list[Section]:
    city, seat = view.mine, view.buyer
    return filled(
        Section("Your city", [Item("", _standing(view, seat)), Item("Makes", _production(city))]),
        conspiracies(view),
        Section(
            "Your Wonders to build",
            [Item(_priced(view, seat, each), rules_text(each)) for each in city.unbuilt],
        ),
        secrets(view),
        Section("Working for you", _lasting(city.held(Kind.PROGRESS, Kind.DECREE, Kind.OFFERING))),
    )


def conspiracies(view: View) -> Section:
    plots = view.agora.plots[view.buyer] if view.agora else ()
    held = [
        Item(f"{plot.name} ({_stage(plot)})", rules_text(plot.name))
        for plot in plots
        if plot.name and not plot.triggered
    ]
    return Section("Your Conspiracies", held)


def on_offer(view: View) -> list[Item]:
    return [_component(wonder, drafting=True) for wonder in view.on_offer]


def explained(components: Iterable[str]) -> list[Item]:
    return [Item(title(name), rules_text(name)) for name in components]


def _lasting(holdings: Iterable[str]) -> list[Item]:
    return [Item(name, lasting_text(name)) for name in holdings]


def chambers(view: View) -> list[Item]:
    items = []
    for number, chamber in enumerate(view.agora.chambers if view.agora else ()):
        decrees = [f"{each}: {rules_text(each)}" if each else "A hidden Decree." for each in chamber.decrees]
        name = f"Chamber {number + 1} · {counted(CHAMBER_POINTS[number], 'point')} · {_cubes(chamber)}"
        items.append(Item(name, " ".join(decrees) or "No Decree."))
    return items


def chambers_in_short(view: View) -> list[Item]:
    """A line each. What the Decrees do is in the Senate's picture and its alt text."""
    items = []
    for number, chamber in enumerate(view.agora.chambers if view.agora else ()):
        decrees = listed(each or "hidden" for each in chamber.decrees) or "no Decree"
        items.append(
            Item("", f"{number + 1}: {_cubes(chamber)} · {counted(CHAMBER_POINTS[number], 'pt')} · {decrees}")
        )
    return items


def _cubes(chamber: ChamberView) -> str:
    return " ".join(f"{SEATS[seat].emoji}{count}" for seat, count in enumerate(chamber.cubes))


def face_of(lying: Lying) -> str:
    face = badged(lying.card) if lying.card else f"face-down {BACKS[lying.back]}"
    return f"{face} with the {title(lying.token)}" if lying.token else face


def place_in_row(view: View, lying: Lying) -> int:
    """From 1 at the left, counting the gaps."""
    return view.shape[lying.row - 1].index(lying.x) + 1


def filled(*sections: Section) -> list[Section]:
    return [section for section in sections if section.items]


def _component(name: str, drafting: bool = False) -> Item:
    return Item(title(name), f"{rules_text(name, drafting)} Costs {cost_text(name)}.")


def _available(view: View, names: Sequence[str], card: str) -> Item:
    prices = ", ".join(f"{name}: {price_text(view.price(card, seat))}" for seat, name in enumerate(names))
    text = " ".join(filter(None, [_component(card).text, leads_to(card), f"{prices}."]))
    return Item(f"{view.available[card]} {badged(card)}", text)


def _covered(view: View) -> list[Item]:
    """From the nearest row back, each card with those that cover it."""

    def spot(lying: Lying) -> str:
        return lying.letter or f"{lying.row}.{place_in_row(view, lying)}"

    items = []
    for lying in sorted(view.structure, key=lambda each: (-each.row, each.x)):
        if not lying.letter:
            over = [spot(each) for each in view.covering(lying)]
            facts = [
                _component(lying.card).text if lying.card else "",
                f"Under {listed(over)}." if over else "",
            ]
            items.append(Item(f"{spot(lying)} {face_of(lying)}", " ".join(filter(None, facts))))
    return items


def _military(view: View, names: Sequence[str]) -> list[Item]:
    ahead = leader(view.pawn)
    worth = "" if ahead is None else f" Worth {military_points(view.pawn, ahead)} points to {names[ahead]}."
    items = [Item("Pawn", f"At {track_place(view.pawn, names)}.{worth}")]
    items += [
        Item(token, f"At {track_place(position, names)}. {rules_text(token)}")
        for position, token in sorted(view.military.items())
    ]
    if view.pantheon and view.pantheon.minerva is not None:
        items.append(Item("Minerva", f"At {track_place(view.pantheon.minerva, names)}."))
    return items


def _pantheon(view: View, names: Sequence[str]) -> list[Item]:
    if not view.pantheon:
        return []
    items = []
    for space, place in view.pantheon.spaces.items():
        god = place.god if place and view.age > 1 else None
        prices = ", ".join(
            f"{name}: {coins(god_price(god, space, seat, view.cities[seat].tally))}"
            for seat, name in enumerate(names)
        )
        if god:
            items.append(Item(f"{space} {god}", f"{rules_text(god)} {prices}."))
        elif view.age <= 1:
            items.append(
                Item(f"{space} {f'Hidden {place.mythology} god' if place else 'Empty'}", f"{prices}.")
            )
    return items + [Item(f"On Enki: {token}", rules_text(token)) for token in view.pantheon.on_enki]


def _purse(city: CityView) -> str:
    return coins(city.coins) + (f" and {city.savings} on Astarte" if city.savings else "")


def _standing(view: View, seat: Seat) -> str:
    """The purse, and how far the city has come towards each supremacy."""
    city, lead = view.cities[seat], view.pawn * FORWARD[seat]
    facts = [_purse(city), f"{len(set(city.symbols))} of {SYMBOLS_TO_WIN} science symbols"]
    if view.agora:
        facts.append(f"{view.agora.held_by(seat)} of {len(view.agora.chambers)} Chambers")
    if lead:
        facts.append(f"{counted(abs(lead), 'shield')} {'ahead' if lead > 0 else 'behind'}")
    return " · ".join(facts)


def _production(city: CityView) -> str:
    tally = city.tally
    made = [f"{tally[resource]} {resource}" for resource in Resource if tally[resource]]
    made += [
        f"{tally[group]} of {'/'.join(members)}" for group, members in RESOURCES_OF.items() if tally[group]
    ]
    return sentence(", ".join(made) or "nothing yet")


def _stage(plot: PlotView) -> str:
    return "triggered" if plot.triggered else "prepared" if plot.prepared else "unprepared"


def _priced(view: View, seat: Seat, wonder: str) -> str:
    return f"{wonder}, {for_price(view.price(wonder, seat).total)}"


def _city(view: View, seat: Seat) -> list[Item]:
    city, rival = view.cities[seat], view.cities[rival_of(seat)]
    prices = (f"{each} {trade_price(each, city.tally, rival.tally)}" for each in Resource)
    lines = {
        "Makes": _production(city),
        "Buys": sentence(", ".join(prices)),
        "Symbols": sentence(", ".join(city.symbols)),
        **{f"{EMOJI[kind]} {kind.title()}": titles(city.held(kind)) for kind in CARD_KINDS},
        "Wonders built": titles(city.held(Kind.WONDER)),
        "Gods": titles(city.held(Kind.GOD)),
        "Tokens": titles(city.held(Kind.MYTHOLOGY, Kind.OFFERING)),
    }
    if view.agora:
        plots = view.agora.plots[seat]
        waiting = Counter(_stage(plot) for plot in plots if not plot.triggered)
        spent = [f"{plot.name} triggered" for plot in plots if plot.triggered]
        lines["Conspiracies"] = ", ".join([*(f"{count} {stage}" for stage, count in waiting.items()), *spent])
        lines["Cubes left"] = str(view.agora.supply[seat])
    if view.pantheon and (snake := view.pantheon.snakes[seat]):
        lines["Snake"] = f"On {snake}"
    return [
        Item("", f"{_standing(view, seat)} · {counted(city.points, 'point')}"),
        *(Item(name, text) for name, text in lines.items() if text),
        *_lasting(city.held(Kind.PROGRESS)),
        *(Item(_priced(view, seat, wonder), _component(wonder).text) for wonder in city.unbuilt),
    ]


def secrets(view: View) -> Section:
    seen = {"Boxed cards": titles(view.boxed_seen)}
    if agora := view.agora:
        # Only a player who is still choosing between the top two knows the second.
        seen["Next Conspiracy"] = "" if agora.deck[1] else agora.deck[0] or ""
        seen["Under the Conspiracy deck"] = listed(filter(None, agora.deck[DRAWN:]))
        seen["Under Obscurantism"] = listed(filter(None, agora.buried))
    if pantheon := view.pantheon:
        for space, place in pantheon.spaces.items():
            if place and place.god and view.age <= 1:
                seen[f"Pantheon space {space}"] = f"{place.god}. {rules_text(place.god)}"
        seen["Top gods of the decks"] = listed(
            deck[0] for deck in pantheon.decks.values() if deck and deck[0]
        )
    return Section("You have seen", [Item(name, text) for name, text in seen.items() if text])
