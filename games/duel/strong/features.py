"""What the network sees of a duel. Any change here needs `python -m training duel`.

No feature looks at the face of a face-down card.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cache, lru_cache
from math import sqrt

from games.core import Seat
from games.duel.cards import AGE_BACKS, COMPONENTS, Deed, Group, Kind, Perk, Resource, Symbol, names_of
from games.duel.cards.effects import Reserve, Shields
from games.duel.rules.agora.conspiring import prepared, unprepared
from games.duel.rules.agora.senate import CHAMBERS, CUBES
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.base.building import MOST_WONDERS
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.prices import price_of
from games.duel.rules.base.science import SYMBOLS_TO_WIN, symbols_of
from games.duel.rules.base.scoring import score
from games.duel.state import SEATS, Duel, rival_of
from games.duel.strong.evaluation import leads_of, nearness_to_supremacy


class _Counter:
    """Adds up components' marks in one sum, by giving each mark a byte of a long integer."""

    def __init__(self, marks: Iterable[Hashable]) -> None:
        places = {mark: 8 * number for number, mark in enumerate(dict.fromkeys(marks))}
        self._length = len(places)
        self._codes = {
            name: sum(amount << places[mark] for mark, amount in component.marks if mark in places)
            for name, component in COMPONENTS.items()
        }

    def __call__(self, names: Iterable[str]) -> bytes:
        return sum(map(self._codes.__getitem__, names)).to_bytes(self._length)


_HELD = _Counter(
    [
        *Group,
        *Kind,
        *((Reserve, resource) for resource in Resource),
        *names_of(Kind.PROGRESS),
        *names_of(Kind.DECREE),
        Perk.OFFERING_VALUE,
        Perk.GOD_DISCOUNT,
        Perk.GRAND_TEMPLE,
    ]
)
_PRODUCED = _Counter(Resource)
_IN_HAND = _Counter([*names_of(Kind.WONDER), *names_of(Kind.CONSPIRACY)])
_ON_BOARD = _Counter(["Law", "Strategy", "Theology"])

_SHIELDS = {
    name: sum(effect.count for effect in each.effects if isinstance(effect, Shields))
    for name, each in COMPONENTS.items()
}
_SYMBOLS = {name: each.symbol for name, each in COMPONENTS.items()}
_POINTS = {name: each.points for name, each in COMPONENTS.items()}
_REPLAYS = {name for name, each in COMPONENTS.items() if Deed.REPLAY in each.deeds}
_SENATORS = set(names_of(Kind.SENATOR))
_CARDS_OF_AGE = [{name for name, each in COMPONENTS.items() if each.back is back} for back in AGE_BACKS]
_CARDS_AFTER_AGE = [set[str]().union(*_CARDS_OF_AGE[age:]) for age in range(len(AGE_BACKS) + 1)]
_SYMBOLS_AFTER_AGE = [set(filter(None, map(_SYMBOLS.get, cards))) for cards in _CARDS_AFTER_AGE]
_CHAINS_AFTER_AGE = [
    set(filter(None, (COMPONENTS[card].chain for card in cards))) for cards in _CARDS_AFTER_AGE
]
_NO_RACE = bytes(10)
_NO_SENATE = bytes(len(CHAMBERS) + 14)


@cache
def _beyond(count: int, *rungs: int) -> tuple[int, ...]:
    return tuple(max(count - rung, 0) for rung in rungs)


@cache
def _up_to(count: int, *rungs: int) -> tuple[int, ...]:
    return tuple(min(count, rung) for rung in rungs)


class _Table:
    """The cards still to be taken."""

    __slots__ = ("accessible", "hidden_share", "left", "shields", "unseen", "unseen_symbols", "visible")

    def __init__(self, state: Duel) -> None:
        structure = state.structure
        hidden = [structure.cards[slot] for slot in structure.face_down]
        self.accessible = structure.accessible_cards()
        self.visible = [card for card in structure.cards.values() if card not in hidden]
        self.unseen = _CARDS_OF_AGE[state.age - 1].intersection(hidden + state.boxed) if hidden else set()
        self.unseen_symbols = [*filter(None, map(_SYMBOLS.get, self.unseen))]
        self.hidden_share = len(self.unseen.intersection(hidden)) / (len(self.unseen) or 1)
        self.shields = sum(map(_SHIELDS.__getitem__, self.visible))
        self.shields += round(self.hidden_share * sum(map(_SHIELDS.__getitem__, self.unseen)))
        self.left = len(structure.cards) + sum(map(len, state.decks))


def features(state: Duel) -> bytes:
    table, structure = _Table(state), state.structure
    points = [sum(score(state, seat).values()) for seat in SEATS]
    shared = bytes(
        (
            state.age == 1,
            state.age == 2,
            state.age == 3,
            table.left,
            min(table.left, 8),
            len(structure.cards),
            len(structure.face_down),
            len(table.accessible),
            table.shields,
            len(state.progress),
            MOST_WONDERS - len(state.foundations),
            bool(state.agora.chambers),
        )
    ) + _ON_BOARD(state.progress)
    rows: list[bytes] = []
    for seat in SEATS:
        city, lead = state.cities[seat], max(points[seat] - points[rival_of(seat)], 0)
        funds, tally, to_move = city.funds, city.tally, state.active == seat
        theirs = state.cities[rival_of(seat)].tally
        prices = {
            name: price_of(COMPONENTS[name], tally, theirs).total for name in table.visible + city.unbuilt
        }
        in_reach = [card for card in table.accessible if prices[card] <= funds]
        ready = [wonder for wonder in city.unbuilt if prices[wonder] <= funds]
        standing = (
            min(lead, 30),
            min(round(4 * lead / sqrt(table.left + 1)), 25),
            *_up_to(funds, 3, 7, 14, 30),
            to_move,
            to_move and state.replay,
        )
        rows += (
            shared,
            _city(city.holdings, state.age),
            bytes(standing),
            _choices(table, prices, funds, in_reach, to_move),
            _wonders(state, seat, prices, ready),
            _science(state, seat, table, in_reach, ready),
            _military(state, seat, table, in_reach, ready),
            _senate(state, seat, in_reach),
        )
    return b"".join(rows)


@lru_cache(maxsize=512)
def _city(holdings: tuple[str, ...], age: int) -> bytes:
    produced, chains = _PRODUCED(holdings), _CHAINS_AFTER_AGE[age].intersection(holdings)
    return _HELD(holdings) + produced + bytes((*map(bool, produced), len(chains)))


def _choices(table: _Table, prices: dict[str, int], funds: int, in_reach: list[str], to_move: bool) -> bytes:
    costs = [prices[card] for card in table.visible]
    best = max([3 * _POINTS[card] - prices[card] for card in in_reach], default=0)
    return bytes(
        (
            min(sum(costs), 80),
            costs.count(0),
            len([cost for cost in costs if cost > funds]),
            sum([_POINTS[card] for card in table.visible if prices[card] <= funds]),
            len(in_reach),
            max(best, 0),
            max(best, 0) * to_move,
        )
    )


def _wonders(state: Duel, seat: Seat, prices: dict[str, int], ready: list[str]) -> bytes:
    city = state.cities[seat]
    has_theology = bool(city.tally.get(Perk.WONDER_REPLAY))
    replays = city.unbuilt if has_theology else _REPLAYS.intersection(city.unbuilt)
    replays_ready = len([wonder for wonder in ready if wonder in replays])
    gets_last_card = (state.active == seat) == len(state.structure.cards) % 2
    plots = unprepared(state, seat) + prepared(state, seat) if state.agora.plots else []
    return _IN_HAND(city.unbuilt + plots) + bytes(
        (
            len(city.unbuilt),
            sum([min(prices[wonder], 12) for wonder in city.unbuilt]),
            sum([_POINTS[wonder] for wonder in ready]),
            len(ready),
            len(replays),
            replays_ready,
            replays_ready > 0,
            has_theology * len(city.unbuilt),
            gets_last_card,
        )
    )


def _science(state: Duel, seat: Seat, table: _Table, in_reach: list[str], ready: list[str]) -> bytes:
    symbols, unbuilt = symbols_of(state, seat), state.cities[seat].unbuilt
    held, to_move = set(symbols), state.active == seat
    single = {symbol for symbol in held if symbols.count(symbol) == 1} if state.progress else set()
    at_hand, visible = _symbols_on(in_reach), _symbols_on(table.visible)
    coming = visible.union(table.unseen_symbols, _SYMBOLS_AFTER_AGE[state.age])
    if "The Mausoleum" in unbuilt:
        coming |= _symbols_on(state.discards)
        at_hand |= _symbols_on(state.discards if "The Mausoleum" in ready else ())
    new, new_at_hand = len(coming - held), bool(at_hand - held)
    library = "The Great Library" in unbuilt and "Law" in state.spare_progress.names(state.progress_box)
    law = "Law" in state.progress and bool(single & coming)
    new_at_hand |= law and bool(single & at_hand)
    lacking = SYMBOLS_TO_WIN - len(held)
    spare = new + (law or library) - lacking
    standing = bytes(
        (
            len(held),
            len(single & coming),
            len(single & visible),
            to_move and bool(single & at_hand),
            law,
            library,
        )
    )
    if spare < 0 or lacking > 4:
        return standing + _NO_RACE
    nearness = max(4 - lacking, 0)
    new_unseen = table.hidden_share * len([symbol for symbol in table.unseen_symbols if symbol not in held])
    return standing + bytes(
        (
            *_beyond(len(held), 1, 2, 3, 4),
            min(spare, 2) * nearness,
            len(visible - held) * nearness,
            round(2 * new_unseen) * max(nearness - 1, 0),
            (new_at_hand and to_move) * nearness,
            4 * (lacking == 1 and new_at_hand),
            8 * (lacking == 1 and new_at_hand and to_move),
        )
    )


def _symbols_on(cards: Sequence[str]) -> set[Symbol]:
    return set(filter(None, map(_SYMBOLS.__getitem__, cards)))


def _military(state: Duel, seat: Seat, table: _Table, in_reach: list[str], ready: list[str]) -> bytes:
    city, forward, to_move = state.cities[seat], FORWARD[seat], state.active == seat
    lead, extra = state.pawn * forward, city.tally.get(Perk.EXTRA_SHIELD, 0)
    on_card = max(map(_SHIELDS.__getitem__, in_reach), default=0)
    at_once = max([on_card and on_card + extra, *map(_SHIELDS.__getitem__, ready)])
    in_hand = sum(map(_SHIELDS.__getitem__, city.unbuilt))
    in_race = state.age < len(AGE_BACKS) or lead + in_hand + table.shields + 2 * extra >= CAPITAL
    return bytes(
        (
            *_beyond(lead, 0, 2, 5),
            lead > 0,
            *_beyond(in_race * (lead + in_hand + extra), 2, 4, 6),
            min(max(lead + in_hand + table.shields // 2 - 5, 0), 8),
            len([position for position in state.military if position * forward > 0]),
            at_once * to_move,
            4 * (lead + at_once >= CAPITAL),
            8 * (lead + at_once >= CAPITAL and to_move),
        )
    )


def _senate(state: Duel, seat: Seat, in_reach: list[str]) -> bytes:
    if not state.agora.chambers:
        return _NO_SENATE
    leads, actions = leads_of(state, seat), senate_actions(state.cities[seat].tally)
    nearness, chambers = nearness_to_supremacy(leads), len([lead for lead in leads if lead > 0])
    recruits = state.active == seat and not _SENATORS.isdisjoint(in_reach)
    to_come = len(_SENATORS.intersection(state.structure.cards.values()))
    return bytes(
        (
            *[0 if lead < 1 else 1 + (lead > 1) for lead in leads],
            CUBES - state.agora.supply[seat],
            chambers,
            max(chambers - 3, 0),
            *_beyond(nearness, 0, 2, 3, 4),
            actions,
            actions * to_come,
            max(nearness + actions - 4, 0) * min(to_come, 3),
            recruits * actions,
            4 * (recruits and nearness + actions >= len(CHAMBERS)),
            len(unprepared(state, seat)),
            len(prepared(state, seat)),
        )
    )
