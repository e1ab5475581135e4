"""Parsing TOML as people type it, and saying in their words why it cannot be parsed.

Any text may come here, so no pattern may search the same stretch again and again.
"""

import re
import tomllib
from collections.abc import Collection
from typing import Any

from games.core.card_files import BadCards, excerpt

DEEPEST = 12
"""Lists and tables within each other. A card's effects start at depth 4 and go down two at a time."""
TOO_DEEP = "Effects are nested too deeply."
MINUS = "[−–—\u2010\u2011\u2012\uff0d]"
"""What is printed, or what a word processor makes of a hyphen."""

_ODD_SPACE = re.compile("[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")
_LAYOUT_HINT = re.compile("[\xad\u061c\u200b\u200e\u200f\u2060\ufeff]")
"""These come along with pasted text, unseen, and spell nothing."""

_OPEN_STRING = r'"[^"\\\n]*(?:\\.[^"\\\n]*)*'
_TOKEN = re.compile(
    "|".join(
        [
            r"""^[ \t]*["']?(?P<empty>\w+)["']?[ \t]*=[ \t]*\[\s*(?:#.*\n\s*)*\]""",
            # Comments and strings are passed over. One that is never closed still matches.
            r"#.*",
            r'"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{0,5}',
            r"'''[\s\S]*?(?:'{3,5}|\Z)",
            _OPEN_STRING + '"?',
            r"'[^'\n]*'?",
            r"=[ \t]*(?P<boolean>true|false)\b",
            rf"(?P<minus>{MINUS})(?=[0-9])",
            rf"""(?P<dotted>(?:\.[ \t]*(?:[\w-]+|{_OPEN_STRING}"|'[^'\n]*')[ \t]*){{{DEEPEST}}})""",
        ]
    ),
    re.IGNORECASE | re.MULTILINE,
)
_HEADER = re.compile(r"\s*\[+\s*(\w+)")
_FIELD = re.compile(r"\s*(\w+)\s*=")
_NAME = re.compile(r"""\s*name\s*=\s*(?:"([^"]+)"|'([^']+)')""", re.IGNORECASE)

_UNCLOSED_LIST = "A list here or just above lacks a comma between two items, or its closing ]."
_UNCLOSED_QUOTE = "A closing quote is missing."
_BRACES = "Write { a = 1, b = 2 } on one line, with commas between the fields and none after the last."
_NOT_A_FIELD = "A line is a [[deck]], or a field = value with no space in the field, or a # comment."
_CAUSES = {
    "Invalid statement": _NOT_A_FIELD,
    "Expected '='": _NOT_A_FIELD,
    "Expected newline": "Something is left over at the end. A line holds one field, a number is whole "
    "with no 0 in front, several values go in [square brackets], and a comment starts with #.",
    "Invalid value": 'A value is a number, true, false, a "word in quotes" or a [list].',
    "Unclosed array": _UNCLOSED_LIST,
    "Unclosed inline table": _BRACES,
    "Invalid initial character": _BRACES,
    "Duplicate inline table key": "A field is given twice within one pair of { }.",
    "Expected ']": "A card starts with its deck as one word in double brackets, such as [[senator]].",
    "Illegal character '\\n'": _UNCLOSED_QUOTE,
    "Found invalid character '\\n'": _UNCLOSED_QUOTE,
    "Unterminated string": _UNCLOSED_QUOTE,
    'Expected "': _UNCLOSED_QUOTE,
    "Illegal character": "There is a control character here. Type the line again.",
    "Found invalid character": "There is a control character here. Type the line again.",
    "Unescaped": "A backslash within quotes must be doubled.",
    "Invalid hex": "A backslash within quotes must be doubled.",
    "Exceeds the limit": "A number has thousands of digits.",
}
"""By how the parser's own message begins."""


def parse_toml(text: str, decks: Collection[str] = ()) -> dict[str, Any]:
    """`deck = []` counts wherever it stands, though TOML would make it a field of the card above."""
    text = _ODD_SPACE.sub(" ", _LAYOUT_HINT.sub("", text))
    empty: dict[str, list[Any]] = {}

    def mended(token: re.Match[str]) -> str:
        match token.lastgroup:
            case "empty" if token["empty"].lower() in decks:
                empty[token["empty"].lower()] = []
                return "\n" * token[0].count("\n")
            case "boolean":
                return token[0].lower()
            case "minus":
                return "-"
            case "dotted":  # The parser would need memory by the square of their number.
                line = text.count("\n", 0, token.start()) + 1
                raise _mistake(text.split("\n")[:line], "There are too many dots in this field's name.")
        return token[0]

    try:
        return empty | tomllib.loads(_TOKEN.sub(mended, text))
    except RecursionError:
        raise BadCards([TOO_DEEP]) from None
    except ValueError as error:
        lines = text.split("\n")[: _line_of(str(error), text)]
        raise _mistake(lines, _cause(str(error), lines)) from None


def _line_of(error: str, text: str) -> int:
    """The parser names none if it ran off the end, or met a number too long to read."""
    if found := re.search(r"\(at line (\d+), column \d+\)$", error):
        return int(found[1])
    if error.startswith('Expected "'):
        end = text.rfind("'")
    elif digits := re.search(r"(?<![0-9_])[0-9_]{4000}", text):
        end = digits.start()
    else:
        end = len(text.rstrip())
    return text.count("\n", 0, end) + 1


def _card_at_the_end(lines: list[str]) -> tuple[str, str]:
    """Its deck and its name, as far as they are there."""
    name = ""
    for line in reversed(lines):
        if header := _HEADER.match(line):
            return header[1], name
        if named := _NAME.match(line):
            name = named[1] or named[2]
    return "", name


def _cause(error: str, lines: list[str]) -> str:
    line = lines[-1]
    if error.startswith("Cannot"):
        return _given_twice(lines)
    if re.search("[“”‘’„«»]", re.sub(_OPEN_STRING + '"?|#.*', "", line)) or line.rstrip().endswith("”"):
        return 'Use straight quotes: ".'
    if error.startswith("Invalid value") and _HEADER.match(line):
        return _UNCLOSED_LIST
    if error.startswith("Expected '='") and "{" in line:
        return _BRACES
    if error.startswith("Invalid initial character") and line.lstrip().startswith("["):
        return _CAUSES["Expected ']"]
    causes = (cause for beginning, cause in _CAUSES.items() if error.startswith(beginning))
    return next(causes, "This cannot be read.")


def _given_twice(lines: list[str]) -> str:
    deck = excerpt(_card_at_the_end(lines)[0])
    if _HEADER.match(lines[-1]):
        if deck.lower() == "board":
            return "There is a [board] above already."
        return f"This deck was begun in another way. Start each of its cards with [[{deck}]]."
    field = _FIELD.match(lines[-1])
    twice = f'"{excerpt(field[1])}" is given twice.' if field else "This field is given twice."
    if deck.lower() in ("", "board"):
        return twice
    return f"{twice} If a new card starts here, its header is missing: put a line like [[{deck}]] above it."


def _mistake(lines: list[str], cause: str) -> BadCards:
    """The mistake is on the last of the lines."""
    name = _card_at_the_end(lines)[1]
    place = f'"{excerpt(name)}", line' if name else "At line"
    return BadCards([f"{place} {len(lines)}: {cause} The line reads: {excerpt(lines[-1].strip(), 80)}"])
