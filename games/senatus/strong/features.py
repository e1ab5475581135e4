"""What the evaluation looks at on the board. Each feature has a name, and an amount for each player."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from games.core import Seat
from games.senatus.board import Board
from games.senatus.easy import odds
from games.senatus.effects.compound import EachPlayer
from games.senatus.effects.standing import Corruption, Points, Support
from games.senatus.pieces import LAWFUL, Box, Faction, Tally

Features: TypeAlias = Iterator[tuple[str, Sequence[float]]]

_BLURS = {"now": 0.05, "soon": 0.6, "late": 1.6}
"""A lead is looked at three ways, and the weights say which matters at each moment."""
_GAINS: dict[type, str] = {Points: "bill_points", Support: "bill_support", Corruption: "bill_corruption"}


def board_features(board: Board, to_come: Sequence[Seat]) -> Features:
    yield from _factions(board)
    yield from _senate(board)
    yield from _favor(board)
    yield from _corruption(board)
    yield from _means(board, to_come)
    yield from _bill(board)


def _leads(name: str, amounts: Sequence[int], spread: float = 1) -> Features:
    for outlook, blur in _BLURS.items():
        yield f"{name}_{outlook}", odds.to_lead(tuple(amounts), blur * spread)


def _factions(board: Board) -> Features:
    piles = [tuple(board.cubes[faction]) for faction in LAWFUL]
    tracks = [board.tracks[faction] for faction in LAWFUL]
    for outlook, blur in _BLURS.items():
        leads = [*zip(*[odds.to_lead(pile, blur) for pile in piles], strict=True)]
        yield f"factions_{outlook}", [*map(sum, leads)]
        yield f"tracks_{outlook}", [sum(map(float.__mul__, own, tracks)) / 5 for own in leads]
    yield "faction_cubes", [*map(sum, zip(*piles, strict=True))]
    yield "factions_joined", [len(own) - own.count(0) for own in zip(*piles, strict=True)]
    yield "recess_loss", [*map(_least_loss, zip(*map(_removal_losses, piles, tracks), strict=True))]

    cubes = board.cubes[Faction.SCELERATUS]
    yield from _leads("sceleratus", cubes)
    yield "sceleratus_joined", [each > 0 for each in cubes]
    yield "sceleratus_cubes", cubes


@lru_cache(maxsize=20_000)
def _removal_losses(cubes: tuple[int, ...], track: int) -> tuple[float | None, ...]:
    """What each player would lose by giving up a cube here in the Recess, if they have one."""
    second, most = sorted(cubes)[-2:]
    return tuple(track / 5 * (each == most == second + 1) if each else None for each in cubes)


def _least_loss(losses: Sequence[float | None]) -> float:
    return min([loss for loss in losses if loss is not None], default=0)


def _senate(board: Board) -> Features:
    held = board.measures(Tally.SEATS)
    guarded, guards = [0] * len(held), [0] * len(held)
    for holding in board.senate:
        if holding:
            guarded[holding.player] += holding.cubes > 1
            guards[holding.player] += holding.cubes > 2
    yield from _leads("senate", held)
    yield "seats", held
    yield "first_seat", [each > 0 for each in held]
    yield "second_seat", [each > 1 for each in held]
    yield "seats_of_two_cubes", guarded
    yield "seats_of_three_cubes", guards


def _favor(board: Board) -> Features:
    cubes = board.cubes[Box.FAVOR]
    yield from _leads("favor", cubes, 0.8)
    yield from _leads("disfavor", [-each for each in cubes], 0.8)
    yield "favor_cubes", cubes
    is_orator = [player == board.orator for player in board.players]
    yield "orator", is_orator
    yield "orator_stays", [*map(float.__mul__, odds.to_lead(tuple(cubes), 0.3), is_orator)]


def _corruption(board: Board) -> Features:
    held, points_up_to = board.corruption, board.cards.numbers.change_points_up_to
    yield from _leads("corrupt", held, 3)
    yield "cleanest", odds.to_trail(held, 2)
    yield "corruption", [each / 3 for each in held]
    yield "any_corruption", [each > 0 for each in held]
    yield "pool", [*map(points_up_to, held)]
    yield "pool_after_3", [points_up_to(each + 3) for each in held]
    yield "pool_after_6", [points_up_to(each + 6) for each in held]


def _means(board: Board, to_come: Sequence[Seat]) -> Features:
    yield "support", board.support
    yield "any_support", [each > 0 for each in board.support]
    yield "support_cap", board.support_caps
    yield "support_is_full", [*map(int.__ge__, board.support, board.support_caps)]
    yield "supply", [each / 3 for each in board.supply]
    for enough in (2, 5, 10):
        yield f"supply_up_to_{enough}", [min(each, enough) / 3 for each in board.supply]
    yield "legions", board.cubes[Box.LEGIONS]
    yield "votes_cast", [*map(int.__add__, board.cubes[Box.YES], board.cubes[Box.NO])]
    turns = [*map(to_come.count, board.players)]
    yield "turns", turns
    yield "turns_with_support", [count * (held > 0) for count, held in zip(turns, board.support, strict=True)]


def _bill(board: Board) -> Features:
    """Only its plain gains and its Rider, times the chance that it passes."""
    if board.bill is None:
        return
    yes, no = board.votes()
    passes = odds.above(yes - no - 0.5, 1)
    for effect in board.cards.bills[board.bill].effects:
        if isinstance(effect, EachPlayer):
            hit = [effect.falls_on(board, board.orator, player) for player in board.players]
            for gain in effect.effects:
                if isinstance(gain, Points | Support | Corruption):
                    yield (
                        _GAINS[type(gain)],
                        [passes * hit[each] * gain.total(board, each) for each in board.players],
                    )
    for faction, by in board.cards.riders[board.rider].tracks.items() if board.rider else ():
        yield "rider", [passes * by * lead for lead in odds.to_lead(tuple(board.cubes[faction]), 0.6)]
