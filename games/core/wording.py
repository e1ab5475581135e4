"""Small pieces of English that every game needs."""

from collections import Counter
from collections.abc import Iterable


def counted(count: int, singular: str, plural: str = "") -> str:
    """`1 cube`, `2 cubes`."""
    return f"{number(count)} {singular if abs(count) == 1 else plural or singular + 's'}"


def number(amount: int) -> str:
    """With a real minus sign."""
    return str(amount).replace("-", "−")


def signed(amount: int) -> str:
    """`+2`, `−2`, `0`."""
    return f"+{amount}" if amount > 0 else number(amount)


def listed(items: Iterable[str], last: str = "and") -> str:
    """`a`, `a and b`, `a, b and c`."""
    *most, final = list(items) or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def multiple(name: str, copies: int) -> str:
    """`Gold`, `Gold ×2`."""
    return f"{name} ×{copies}" if copies > 1 else name


def grouped(names: Iterable[str]) -> list[str]:
    """Each name once, with its number of copies, in the order first met."""
    return [multiple(name, copies) for name, copies in Counter(names).items()]


def clipped(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def capitalised(phrase: str) -> str:
    """Unlike `str.capitalize`, leaves the other letters as they are."""
    return phrase[:1].upper() + phrase[1:]


def sentence(phrase: str) -> str:
    return f"{capitalised(phrase)}." if phrase else ""
