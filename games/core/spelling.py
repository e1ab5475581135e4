"""Reading a TOML file that a person typed, and telling them where it is wrong."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any, Self, TypeVar
from unicodedata import normalize

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    ValidationError,
    ValidationInfo,
    model_validator,
)
from pydantic_core import ErrorDetails, PydanticCustomError

from games.core.card_files import BadCards, excerpt
from games.core.toml_syntax import DEEPEST, MINUS, TOO_DEEP, parse_toml
from games.core.wording import listed, sentence

LARGEST = 99
OUT_OF_RANGE = f"Numbers go from -{LARGEST} to {LARGEST}."
MOST_MISTAKES = 200
"""After so many, the rest of a file is not looked at."""

Path = tuple[str | int, ...]

_UNREAD = "unread"
_LONGER_THAN_ANY_NAME = 200
_SHOULD_BE = {
    "tuple_type": "a list, in [square brackets]",
    "list_type": "a list, in [square brackets]",
    "dict_type": "a table, in { curly brackets }",
    "model_type": "a table, in { curly brackets }",
    "string_type": 'text, in "quotes"',
    **dict.fromkeys(("bool_type", "bool_parsing"), "true or false"),
    **dict.fromkeys(
        ("int_type", "int_parsing", "int_parsing_size", "int_from_float"),
        "a valid integer: a whole number in digits, such as 2",
    ),
}


class _UnknownWord(ValueError):
    """Finding the nearest word is slow, so that waits until the mistake is told."""

    def __init__(self, kind: str, word: object, known: Collection[str]) -> None:
        self.word, self.known = excerpt(word), known
        super().__init__(f'"{self.word}" is not a known {kind}.')

    def with_advice(self) -> str:
        nearest = get_close_matches(self.word, self.known, 1, cutoff=0)
        return f'{self} The nearest is "{nearest[0]}".' if nearest else str(self)


def unknown(kind: str, word: object, known: Collection[str]) -> ValueError:
    return _UnknownWord(kind, word, known)


def refuse_unknown_fields(given: Iterable[str], known: Collection[str]) -> None:
    for key in given:
        if key not in known:
            raise unknown("field", key, known)


@dataclass
class _Tally:
    mistakes: int = 0


class Typed(BaseModel):
    """A table in such a file."""

    model_config = ConfigDict(frozen=True)

    @model_validator(mode="wrap")
    @classmethod
    def _known_fields(cls, data: object, read: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        tally = info.context if isinstance(info.context, _Tally) else _Tally()
        if tally.mistakes >= MOST_MISTAKES:
            raise PydanticCustomError(_UNREAD, "not looked at")
        if isinstance(data, dict):
            refuse_unknown_fields(data, [field.alias or key for key, field in cls.model_fields.items()])
        try:
            return read(data)
        except ValidationError as error:
            tally.mistakes += error.error_count()
            raise


T = TypeVar("T", bound=Typed)


def read_toml(text: str, decks: Collection[str] = ()) -> dict[str, Any]:
    """Keys and words come back in lower case with no stray spaces. A `name` keeps its case."""
    data = parse_toml(text, decks)
    tidy: dict[str, Any] = _tidied(data, (), data)
    return tidy


def validated(model: type[T], data: dict[str, Any]) -> T:
    """Raises `BadCards`."""
    try:
        return model.model_validate(data, context=_Tally())
    except ValidationError as error:
        raise mistakes_in(data, error) from None


def _word(typed: str) -> str:
    """`Move Influence` is `move_influence`, and `Seat  2` is `seat 2`."""
    return re.sub(r"[ -](?=[a-z])", "_", " ".join(typed.lower().split()))


def _name(typed: str) -> str:
    name = " ".join(typed.split())
    # Composing a long run of accents takes time by the square of its length.
    return name if len(name) > _LONGER_THAN_ANY_NAME else normalize("NFC", name)


def _tidied(value: Any, path: Path, whole: dict[str, Any]) -> Any:
    def refuse(problem: str) -> BadCards:
        return BadCards([f"{_place(whole, path[:3] if len(path) > DEEPEST else path)}{problem}"])

    if len(path) > DEEPEST:
        raise refuse(TOO_DEEP)
    if isinstance(value, str):
        is_name = _word(str(path[-1])) == "name"
        return _name(value) if is_name else re.sub(f"^{MINUS}", "-", _word(value))
    if isinstance(value, int | float) and not abs(value) <= LARGEST:
        raise refuse(OUT_OF_RANGE)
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
            raise refuse(f'"{excerpt(key)}" is given twice.')
    return table


def mistakes_in(data: dict[str, Any], error: ValidationError) -> BadCards:
    """One line for each place, naming the card and the field."""
    errors = error.errors(include_url=False)
    read = [details for details in errors if details["type"] != _UNREAD][:MOST_MISTAKES]
    places: dict[Path, list[ErrorDetails]] = {}
    for details in read:
        places.setdefault(_path_in(data, details), []).append(details)
    # A list whose only item is wrong is also reported as too short.
    holders = {path[:depth] for path in places for depth in range(len(path))}
    mistakes = [_place(data, path) + _problem(places[path]) for path in places if path not in holders]
    return BadCards(mistakes, stopped_early=len(read) < len(errors))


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
            parts.append(excerpt(step, 30))
            continue
        card = data[str(path[0])][step] if depth == 1 else None
        name = (
            next((v for k, v in card.items() if _word(k) == "name"), None) if isinstance(card, dict) else None
        )
        parts[-1] += f' "{excerpt(name)}"' if name and isinstance(name, str) else f" {step + 1}"
    return f"{', '.join(parts)}: " if parts else ""


def _problem(errors: list[ErrorDetails]) -> str:
    first = errors[0]
    if isinstance(cause := first.get("ctx", {}).get("error"), _UnknownWord):
        problem = cause.with_advice()
    elif first["type"] == "value_error":
        problem = excerpt(first["msg"].removeprefix("Value error, "), 200)
    elif words := list(_expected_words(errors)):
        advice = _UnknownWord("word here", first["input"], words).with_advice()
        problem = f"{advice} Choose from {listed(words, 'or')}"
    elif first["type"] == "missing":
        problem = "This is missing"
    elif first["type"] in _SHOULD_BE:
        problem = f"This should be {_SHOULD_BE[first['type']]}"
    else:
        problem = re.sub(r"^(Input|Tuple|List|String|Dictionary)", "This", first["msg"]).replace(
            " after validation", ""
        )
    return sentence(problem.removesuffix("."))


def _expected_words(errors: list[ErrorDetails]) -> Iterator[str]:
    for details in errors:
        yield from re.findall(r"'(\w+)'", str(details.get("ctx", {}).get("expected", "")))
