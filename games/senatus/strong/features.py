"""What the evaluation looks at on the board. Each feature has a name, and an amount for each player.

They come in parts that each read little, since a move changes few of them and the rest can be remembered.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

from games.core import Seat
from games.senatus.board import Board
from games.senatus.easy import odds
from games.senatus.pieces import LAWFUL, Box, Faction, Holding, sole_most

Features: TypeAlias = Iterator[tuple[str, Sequence[float]]]
Part: TypeAlias = tuple[Callable[..., Features], *tuple[Any, ...]]
"""A function, and its arguments."""
_Counts: TypeAlias = tuple[int, ...]

_BLURS = {"now": 0.05, "soon": 0.6, "late": 1.6}
"""A lead is looked at three ways, and the weights say which matters at each moment."""
_CONTACT = 2
"""The cubes that anybody can add to a Faction in a turn."""


def board_parts(board: Board, points: _Counts, turns: _Counts) -> list[Part]:
    """`turns` are those that each player still has in this round or Recess."""
    cubes, corruption, numbers = board.cubes, tuple(board.corruption), board.cards.numbers
    piles = tuple([tuple(cubes[faction]) for faction in LAWFUL])
    tracks = tuple([board.tracks[faction] for faction in LAWFUL])
    favor = tuple(cubes[Box.FAVOR])
    spare = tuple([min(left, _CONTACT * count) for left, count in zip(board.supply, turns, strict=True)])
    return [
        *[(_faction, pile, track, spare) for pile, track in zip(piles, tracks, strict=True)],
        (_recess_loss, piles, tracks),
        (_sceleratus, tuple(cubes[Faction.SCELERATUS])),
        (_senate, tuple(board.senate), len(turns)),
        (_favor, favor, board.orator),
        (_next_orator, favor, corruption, board.orator),
        (_corruption, corruption, turns, numbers.first_change_point, numbers.change_point_gap),
        (_support, tuple(board.support), tuple(board.support_caps), turns),
        (_supply, tuple(board.supply)),
        (_lent, tuple(cubes[Box.LEGIONS]), tuple(cubes[Box.YES]), tuple(cubes[Box.NO])),
        (_points, points),
    ]


def _leads(name: str, amounts: _Counts, spread: float = 1) -> Features:
    for outlook, blur in _BLURS.items():
        yield f"{name}_{outlook}", odds.to_lead(amounts, blur * spread)


def _faction(cubes: _Counts, track: int, spare: _Counts) -> Features:
    prize, most, leader = track / 5, max(cubes), sole_most(cubes)
    for name, leads in _leads("factions", cubes):
        yield name, leads
        yield f"track_{name}", [prize * lead for lead in leads]
    leads = odds.to_lead(cubes, _BLURS["late"])
    yield "factions_contested", [4 * lead * (1 - lead) for lead in leads]
    yield "faction_cubes", cubes
    yield "faction_cubes_behind", [own * (1 - lead) for own, lead in zip(cubes, leads, strict=True)]
    yield "factions_joined", [each > 0 for each in cubes]
    reach = [own + spare[seat] - most if seat != leader else -1 for seat, own in enumerate(cubes)]
    yield "track_in_reach", [prize * (each > 0) for each in reach]
    if max(reach) < 0:
        yield "track_out_of_reach", [prize * (seat == leader) for seat in range(len(cubes))]


def _recess_loss(piles: tuple[_Counts, ...], tracks: _Counts) -> Features:
    yield "recess_loss", [*map(_least_loss, zip(*map(_removal_losses, piles, tracks), strict=True))]


@lru_cache(maxsize=20_000)
def _removal_losses(cubes: _Counts, track: int) -> tuple[float | None, ...]:
    """What each player would lose by giving up a cube here in the Recess, if they have one."""
    second, most = sorted(cubes)[-2:]
    return tuple(track / 5 * (each == most == second + 1) if each else None for each in cubes)


@lru_cache(maxsize=5_000)
def _least_loss(losses: tuple[float | None, ...]) -> float:
    return min([loss for loss in losses if loss is not None], default=0)


def _sceleratus(cubes: _Counts) -> Features:
    yield from _leads("sceleratus", cubes)
    yield "sceleratus_joined", [each > 0 for each in cubes]
    yield "sceleratus_cubes", cubes


def _senate(senate: tuple[Holding | None, ...], players: int) -> Features:
    held, guarded, guards = [0] * players, [0] * players, [0] * players
    for holding in senate:
        if holding:
            held[holding.player] += 1
            guarded[holding.player] += holding.cubes > 1
            guards[holding.player] += holding.cubes > 2
    crowding = 1 / (1 + len(senate) - sum(held))
    yield from _leads("senate", tuple(held))
    yield "senate_crowded", [crowding * lead for lead in odds.to_lead(tuple(held), _BLURS["soon"])]
    yield "seats", held
    yield "seats_crowded", [crowding * each for each in held]
    yield "first_seat", [each > 0 for each in held]
    yield "second_seat", [each > 1 for each in held]
    yield "seats_of_two_cubes", guarded
    yield "seats_of_three_cubes", guards


def _favor(cubes: _Counts, orator: Seat) -> Features:
    yield from _leads("favor", cubes, 0.8)
    yield from _leads("disfavor", tuple([-each for each in cubes]), 0.8)
    yield "favor_cubes", cubes
    players = range(len(cubes))
    yield "orator", [seat == orator for seat in players]
    yield "orator_stays", [lead * (seat == orator) for seat, lead in enumerate(odds.to_lead(cubes, 0.3))]
    yield "late_in_the_order", [(seat - orator) % len(cubes) / len(cubes) for seat in players]


def _next_orator(favor: _Counts, corruption: _Counts, orator: Seat) -> Features:
    players = range(len(favor))
    heir = max(players, key=lambda seat: (favor[seat], -corruption[seat], -((seat - orator) % len(favor))))
    yield "next_orator", [seat == heir for seat in players]


def _corruption(held: _Counts, turns: _Counts, first: int, gap: int) -> Features:
    def pools(more: int) -> list[int]:
        return [max(0, 1 + (each + more - first) // gap) for each in held]

    yield from _leads("corrupt", held, 3)
    yield "cleanest", odds.to_trail(held, 2)
    yield "corruption", [each / 3 for each in held]
    yield "any_corruption", [each > 0 for each in held]
    yield "pool", pools(0)
    yield "pool_with_a_turn", [pool * (count > 0) for pool, count in zip(pools(3), turns, strict=True)]
    for more in (-3, 3, 6):
        yield f"pool_{'after' if more > 0 else 'less'}_{abs(more)}", pools(more)


def _support(held: _Counts, caps: _Counts, turns: _Counts) -> Features:
    yield "support", held
    for enough in (1, 3):
        yield f"support_up_to_{enough}", [min(each, enough) for each in held]
    yield "support_cap", caps
    yield "support_is_full", [*map(int.__ge__, held, caps)]
    yield "turns", turns
    yield "turns_with_support", [count * (own > 0) for count, own in zip(turns, held, strict=True)]


def _supply(supply: _Counts) -> Features:
    yield "supply", [each / 3 for each in supply]
    for enough in (2, 5, 10):
        yield f"supply_up_to_{enough}", [min(each, enough) / 3 for each in supply]


def _lent(legions: _Counts, yes: _Counts, no: _Counts) -> Features:
    yield "legions", legions
    yield "votes_cast", [*map(int.__add__, yes, no)]


def _points(points: _Counts) -> Features:
    """Beyond their face value: some cards strike whoever leads, and so do rivals."""
    yield "most_points", odds.to_lead(points, 8)
