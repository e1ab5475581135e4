"""A seat's prospects: its lead in points, and in all that `weights.toml` turns into points."""

from collections.abc import Iterator
from math import tanh
from operator import sub
from typing import TypeAlias

from games.core import Seat
from games.duel.cards import COMPONENTS, Deed, Perk, Symbol
from games.duel.cards.effects import Shields
from games.duel.rules.agora.conspiring import prepared, unprepared
from games.duel.rules.agora.senate import CUBES
from games.duel.rules.base.building import price_for
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.prices import price_of
from games.duel.rules.base.science import SYMBOLS_TO_WIN, symbols_of
from games.duel.rules.base.scoring import COINS_PER_POINT, score
from games.duel.state import Duel, rival_of
from games.duel.strong.weights import HELD, MOST, SHARPNESS, stage_of, weights_at

Counts: TypeAlias = Iterator[tuple[str, int]]

_SHIELDS = {
    name: effect.count
    for name, component in COMPONENTS.items()
    for effect in component.effects
    if isinstance(effect, Shields)
}
_SYMBOLS = {name: component.symbol for name, component in COMPONENTS.items() if component.symbol}
_DEAR, _VERY_DEAR = 4, 8


def evaluate(state: Duel, seat: Seat) -> float:
    if state.outcome:
        return state.outcome.share(seat)
    stage = stage_of(state)
    weights = weights_at(stage)
    mine, theirs = (
        points(state, each) + sum([weights[name][min(count, MOST)] for name, count in counts(state, each)])
        for each in (seat, rival_of(seat))
    )
    return (1 + tanh(SHARPNESS[stage] * (mine - theirs) / 2)) / 2


def points(state: Duel, seat: Seat) -> int:
    """Without those for coins, which have a weight of their own."""
    return sum(score(state, seat).values()) - state.cities[seat].coins // COINS_PER_POINT


def counts(state: Duel, seat: Seat) -> Counts:
    """How many the seat has of each thing that has a weight."""
    city = state.cities[seat]
    yield "coins", city.funds
    for mark in sorted(HELD.intersection(city.tally)):
        yield mark, city.tally[mark]
    to_come = [*state.structure.cards.values(), *state.decks[1], *state.decks[2]]
    yield from _tempo(state, seat)
    yield from _wonders(state, seat)
    yield from _science(state, seat, to_come)
    yield from _military(state, seat, to_come)
    if state.agora.chambers:
        yield from _senate(state, seat)


def _tempo(state: Duel, seat: Seat) -> Counts:
    structure, city = state.structure, state.cities[seat]
    theirs = state.cities[rival_of(seat)].tally
    prices = [
        price_of(COMPONENTS[card], city.tally, theirs).total
        for slot, card in structure.cards.items()
        if slot not in structure.face_down
    ]
    yield "dear_cards", sum((price >= _DEAR) + (price >= _VERY_DEAR) for price in prices)
    yield "cards_beyond_means", sum(price > city.funds for price in prices)
    if state.active == seat:
        yield "to_move", 1
        yield "gets_last_card", len(structure.cards) % 2


def _wonders(state: Duel, seat: Seat) -> Counts:
    city = state.cities[seat]
    ready = replays = 0
    for wonder in city.unbuilt:
        price = price_for(state, seat, wonder).total
        yield wonder, 1
        yield "wonder_price", price
        if price <= city.funds:
            ready += 1
            replays += Deed.REPLAY in COMPONENTS[wonder].deeds or city.tally[Perk.WONDER_REPLAY]
    yield "wonders_unbuilt", len(city.unbuilt)
    yield "wonders_ready", ready
    yield "replays_ready", replays
    if city.tally[Perk.WONDER_REPLAY]:
        yield "wonders_with_theology", len(city.unbuilt)


def _science(state: Duel, seat: Seat, to_come: list[str]) -> Counts:
    symbols = symbols_of(state, seat)
    held, coming = set(symbols), {_SYMBOLS[card] for card in _SYMBOLS.keys() & to_come}
    yield "symbols", len(held)
    if state.progress:
        yield "pairs_to_come", sum(symbols.count(symbol) == 1 for symbol in held & coming)
    if "Law" in state.progress:
        coming.add(Symbol.SCALES)
    if len(held | coming) >= SYMBOLS_TO_WIN:
        yield "symbols_in_race", len(held)


def _military(state: Duel, seat: Seat, to_come: list[str]) -> Counts:
    forward = FORWARD[seat]
    lead = state.pawn * forward
    yield "military_tokens_ahead", sum(position * forward > 0 for position in state.military)
    if lead > 0:
        yield "lead", lead
        in_hand = sum(_SHIELDS.get(wonder, 0) for wonder in state.cities[seat].unbuilt)
        if lead + in_hand + sum(_SHIELDS[card] for card in _SHIELDS.keys() & to_come) >= CAPITAL:
            yield "lead_in_race", lead + in_hand


def leads_of(state: Duel, seat: Seat) -> list[int]:
    """How many more cubes than its opponent the seat has in each Chamber."""
    return list(map(sub, state.agora.cubes[seat], state.agora.cubes[rival_of(seat)]))


def nearness_to_supremacy(leads: list[int]) -> int:
    """0 in an empty Senate, and one more for each cube fewer that it would take to hold every Chamber."""
    return max(len(leads) - sum([1 - lead for lead in leads if lead < 1]), 0)


def _senate(state: Duel, seat: Seat) -> Counts:
    leads = leads_of(state, seat)
    yield "cubes", CUBES - state.agora.supply[seat]
    yield "chambers", sum(lead > 0 for lead in leads)
    yield "nearness_to_supremacy", nearness_to_supremacy(leads)
    waiting = unprepared(state, seat)
    yield "unprepared", len(waiting)
    for conspiracy in waiting + prepared(state, seat):
        yield conspiracy, 1
