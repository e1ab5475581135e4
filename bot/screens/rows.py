"""Shares buttons out into rows that a phone wraps into few lines."""

from collections.abc import Sequence

from bot.screens.screen import Button

TO_A_ROW = 4
"""A phone wraps a row into twos, and a fifth button would stand alone."""
_LINE, _LETTER, _EMOJI, _EDGES = 310, 7, 20, 32
"""Pixels, roughly."""


def wrapped(row: Sequence[Button]) -> int:
    """The lines that a row takes on a phone."""
    lines, left = 0, 0
    for button in row:
        width = _EDGES + sum(_EMOJI if letter > "\u2500" else _LETTER for letter in button.label or "")
        if width > left:
            lines, left = lines + 1, _LINE
        left -= width
    return lines


def in_rows(buttons: Sequence[Button]) -> list[Sequence[Button]]:
    """As few rows as hold them, since each counts against Discord's limit on components."""
    if len(buttons) <= TO_A_ROW:
        return [buttons]
    ways = ([buttons[:first], *in_rows(buttons[first:])] for first in range(2, TO_A_ROW + 1))
    return min(
        ways, key=lambda rows: (len(rows), sum(map(wrapped, rows)), max(map(len, rows)), -len(rows[0]))
    )
