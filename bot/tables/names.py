"""The names that players go by at a table."""

import re
import unicodedata
from collections.abc import Collection
from itertools import count

LONGEST = 32
_COMPUTERS = ("Cato", "Livia", "Brutus", "Julia", "Cicero", "Octavia")
_JOINERS = "\u200c\u200d"  # Invisible, but emoji and several scripts are spelt with them.
_BLANKS = re.compile("[\u115f\u1160\u2800\u3164\uffa0\ufffc\U0001d159]")
"""Letters and symbols to Unicode, but they show as a gap."""
_PILED_ACCENTS = re.compile("([\u0300-\u036f]{2})[\u0300-\u036f]+")


def tidied(text: str) -> str:
    """On one line, without characters that would upset a layout. Empty if nothing of it would show."""
    spaced = " ".join(unicodedata.normalize("NFC", _BLANKS.sub(" ", text)).split())
    visible = "".join(c for c in spaced if c in _JOINERS or unicodedata.category(c) not in ("Cc", "Cf"))
    line = _PILED_ACCENTS.sub(r"\1", visible).strip(f" {_JOINERS}")
    return "" if all(unicodedata.category(c)[0] in "MZ" or c in _JOINERS for c in line) else line


def table_name(nickname: str, taken: Collection[str]) -> str:
    """The nickname, tidied, and numbered if it is taken."""
    name = tidied(tidied(nickname)[:LONGEST]) or "Citizen"
    numbered = (f"{name[: LONGEST - 2]} {number}" for number in count(2))
    return name if name not in taken else next(each for each in numbered if each not in taken)


def abandoned_name(name: str, taken: Collection[str]) -> str:
    """For a seat that its player has left to the computer."""
    return table_name(f"{name[: LONGEST - 2]} 🤖", taken)


def computer_name(taken: Collection[str]) -> str:
    names = [f"{name} 🤖" for name in _COMPUTERS]
    return next((name for name in names if name not in taken), table_name(names[0], taken))
