"""How the standings moved, in words."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import TypeAlias

from games.core import Seat
from games.core.wording import clipped, listed

Rows: TypeAlias = Sequence[Sequence[float]]

_MOST_SPELLS = 6
_LONGEST_NAME = 32


@dataclass(frozen=True, slots=True)
class _Spell:
    """The moments for which one seat was alone in the lead."""

    seat: Seat
    first: int
    last: int


def figure(score: float) -> str:
    """`12`, `−2.5`, `1,200`."""
    return f"{score:z,.2f}".rstrip("0").removesuffix(".").replace("-", "−")


def ranked(scores: Sequence[float]) -> list[Seat]:
    return sorted(range(len(scores)), key=lambda seat: -scores[seat])


def story(names: Sequence[str], rows: Rows) -> str:
    """The final scores, and who led when."""
    names = [clipped(name, _LONGEST_NAME) for name in names]
    final = listed(f"{names[seat]} {figure(rows[-1][seat])}" for seat in ranked(rows[-1]))
    return f"Final scores: {final}. {_leads(names, _spells(rows), len(rows) - 1)}"


def _sole_leader(scores: Sequence[float]) -> Seat | None:
    first, second, *_ = ranked(scores)
    return first if scores[first] > scores[second] else None


def _spells(rows: Rows) -> list[_Spell]:
    spells = []
    for seat, run in groupby(range(len(rows)), key=lambda moment: _sole_leader(rows[moment])):
        moments = list(run)
        if seat is not None:
            spells.append(_Spell(seat, moments[0], moments[-1]))
    return spells


def _leads(names: Sequence[str], spells: Sequence[_Spell], end: int) -> str:
    if not spells:
        return "Nobody was ever alone in the lead."
    if (spells[0].first, spells[0].last) == (0, end):
        return f"{names[spells[0].seat]} led throughout."
    changes = sum(before.seat != after.seat for before, after in pairwise(spells))
    longest = sorted(spells[:-1], key=lambda spell: spell.first - spell.last)[: _MOST_SPELLS - 1]
    told = [*sorted(longest, key=lambda spell: spell.first), spells[-1]]
    times = "once" if changes == 1 else f"{changes} times"
    opening = f"The lead changed hands {times}. " if changes else ""
    heading = "In the lead" if len(told) == len(spells) else "The longest leads, and the last"
    return f"{opening}{heading}: {'; '.join(f'{names[each.seat]} {_when(each, end)}' for each in told)}."


def _when(spell: _Spell, end: int) -> str:
    first, last = (
        {0: "the start", end: "the end"}.get(moment, f"{moment / end:.0%} of the way")
        for moment in (spell.first, spell.last)
    )
    if first == last:
        return f"at {first}"
    return f"from {first.removesuffix(' of the way') if spell.last < end else first} to {last}"
