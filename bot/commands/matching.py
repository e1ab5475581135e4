"""Finding a name from what somebody has typed, forgiving case, accents and typos."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache

_CLOSE_ENOUGH = 0.7
_LIGATURES = str.maketrans({"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "'": "", "’": ""})


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """Its letters and digits in plain lower case, with one space between words."""
    letters = unicodedata.normalize("NFKD", name.casefold()).translate(_LIGATURES)
    return " ".join(re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c))))


def best_matches(typed: str, names: Iterable[str], most: int = 25) -> list[str]:
    """The best first; equals keep their order."""
    wanted = folded(typed)
    likeness = {name: _likeness(wanted, folded(name)) for name in names}
    close = (name for name, score in likeness.items() if score >= _CLOSE_ENOUGH)
    return sorted(close, key=lambda name: -likeness[name])[:most]


def _likeness(wanted: str, name: str) -> float:
    """Above 1 if it is spelt right."""
    if wanted in name:
        return 2 + (wanted == name) + name.startswith(wanted) + (f" {wanted}" in f" {name}")
    # Against the whole name, and against as much as has been typed of it from each of its words on.
    starts = [0, *(gap.end() for gap in re.finditer(" ", name))]
    matcher, best = SequenceMatcher(b=wanted), 0.0
    for part in (name, *(name[start : start + len(wanted)] for start in starts)):
        matcher.set_seq1(part)
        if matcher.quick_ratio() >= _CLOSE_ENOUGH:
            best = max(best, matcher.ratio() - 0.01 * (part != name))
    return best
