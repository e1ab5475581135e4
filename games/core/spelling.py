"""Reading a TOML file that a person typed, and telling them where it is wrong."""

import re
import tomllib
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from typing import Any
from unicodedata import normalize

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic_core import ErrorDetails

from games.core.card_files import BadCards
from games.core.wording import listed, sentence

DEEPEST = 12
"""Lists and tables within each other. A card's effects start at depth 4 and go down two at a time."""
LARGEST = 99

Path = tuple[str | int, ...]

_STRING_OR_BOOLEAN = re.compile(r"""#.*|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|=[ \t]*(true|false)\b""", re.IGNORECASE)


def unknown(kind: str, word: object, known: Collection[str]) -> ValueError:
    nearest = get_close_matches(str(word)[:50], known, 1, cutoff=0)
    advice = f' The nearest is "{nearest[0]}".' if nearest else ""
    return ValueError(f'"{str(word)[:50]}" is not a known {kind}.{advice}')


def refuse_unknown_fields(given: Iterable[str], known: Collection[str]) -> None:
    for key in given:
        if key not in known:
            raise unknown("field", key, known)


class Typed(BaseModel):
    """A table in such a file."""

    model_config = ConfigDict(frozen=True)

    @model_validator(mode="before")
    @classmethod
    def _known_fields(cls, data: object) -> object:
        if isinstance(data, dict):
            refuse_unknown_fields(data, [info.alias or key for key, info in cls.model_fields.items()])
        return data


def read_toml(text: str) -> dict[str, Any]:
    """Keys and words come back in lower case with no stray spaces. A `name` keeps its case."""
    text = _STRING_OR_BOOLEAN.sub(
        lambda found: found[0].lower() if found[1] else found[0], text.replace("\xa0", " ")
    )
    try:
        data = tomllib.loads(text)
    except RecursionError:
        raise BadCards(["Effects are nested too deeply."]) from None
    except ValueError as error:
        raise BadCards([_syntax_mistake(text, str(error))]) from None
    tidy: dict[str, Any] = _tidied(data, (), data)
    return tidy


def _syntax_mistake(text: str, error: str) -> str:
    found = re.search(r"at line (\d+)", error)
    lines = text.split("\n")[: int(found[1]) if found else None]
    table = re.split(r"(?m)^\s*\[+\s*\w", "\n".join(lines))[-1]
    names = re.findall(r'(?im)^\s*name\s*=\s*"([^"\n]{1,50})"', table)
    hint = ' Use straight quotes: ".' if re.search("[“”‘’]", lines[-1]) else ""
    return (f'"{names[0]}": ' if names else "") + f"This is not valid TOML: {error}.{hint}"


def _word(typed: str) -> str:
    """`Move Influence` is `move_influence`, and `Seat  2` is `seat 2`."""
    return re.sub(r"[ -](?=[a-z])", "_", " ".join(typed.lower().split()))


def _tidied(value: Any, path: Path, whole: dict[str, Any]) -> Any:
    def refuse(problem: str) -> BadCards:
        return BadCards([f"{_place(whole, path[:3] if len(path) > DEEPEST else path)}{problem}"])

    if len(path) > DEEPEST:
        raise refuse("Effects are nested too deeply.")
    if isinstance(value, str):
        return " ".join(normalize("NFC", value).split()) if _word(str(path[-1])) == "name" else _word(value)
    if isinstance(value, int | float) and not abs(value) <= LARGEST:
        raise refuse(f"Numbers go from -{LARGEST} to {LARGEST}.")
    if isinstance(value, list):
        return [_tidied(item, (*path, index), whole) for index, item in enumerate(value)]
    if not isinstance(value, dict):
        return value
    table: dict[str, Any] = {}
    for typed, item in value.items():
        key, tidy = _word(typed), _tidied(item, (*path, typed), whole)
        if key not in table:
            table[key] = tidy
        elif not path and isinstance(tidy, list) and isinstance(table[key], list):
            table[key] += tidy
        else:
            raise refuse(f'"{key}" is given twice.')
    return table


def mistakes_in(data: dict[str, Any], error: ValidationError) -> BadCards:
    """One line for each place, naming the card and the field."""
    places: dict[Path, list[ErrorDetails]] = {}
    for details in error.errors():
        places.setdefault(_path_in(data, details), []).append(details)
    # A list whose only item is wrong is also reported as too short.
    causes = [path for path in places if not any(path == other[: len(path)] != other for other in places)]
    return BadCards([_place(data, path) + _problem(places[path]) for path in causes])


def _path_in(data: Any, details: ErrorDetails) -> Path:
    """An error's location, without the names of the types that pydantic tried there."""
    path: list[str | int] = []
    for step in details["loc"]:
        if isinstance(data, dict) and step not in data and details["type"] == "missing":
            return (*path, step)
        if not (step in data if isinstance(data, dict) else isinstance(data, list) and isinstance(step, int)):
            break
        path.append(step)
        data = data[step]
    return tuple(path)


def _place(data: dict[str, Any], path: Path) -> str:
    """`senator "Paris", effects 2, count: `"""
    parts: list[str] = []
    for depth, step in enumerate(path):
        if isinstance(step, str):
            parts.append(step)
            continue
        card = data[str(path[0])][step] if depth == 1 else None
        name = (
            next((v for k, v in card.items() if _word(k) == "name"), None) if isinstance(card, dict) else None
        )
        parts[-1] += f' "{str(name)[:50]}"' if name else f" {step + 1}"
    return f"{', '.join(parts)}: " if parts else ""


def _problem(errors: list[ErrorDetails]) -> str:
    first = errors[0]
    if first["type"] == "value_error":
        problem = first["msg"].removeprefix("Value error, ")
    elif words := list(_expected_words(errors)):
        problem = f"{unknown('word here', first['input'], words)} Choose from {listed(words, 'or')}"
    elif first["type"] == "missing":
        problem = "This is missing"
    elif first["type"] == "tuple_type":
        problem = "This should be a list, in [square brackets]"
    else:
        problem = re.sub(r"^(Input|Tuple|List|String|Dictionary)", "This", first["msg"]).replace(
            " after validation", ""
        )
    return sentence(problem.removesuffix("."))


def _expected_words(errors: list[ErrorDetails]) -> Iterator[str]:
    for details in errors:
        yield from re.findall(r"'(\w+)'", str(details.get("ctx", {}).get("expected", "")))
