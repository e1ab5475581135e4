"""The words of the card file. Each kind of effect or goal is a frozen dataclass, spelled in snake case."""

import re
from dataclasses import fields
from functools import cache
from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import Field, GetPydanticSchema
from pydantic_core import core_schema

from games.core.spelling import refuse_unknown_fields, unknown
from games.core.tagged import adapter
from games.senatus.pieces import Box, Measure, Tally

Count: TypeAlias = Annotated[int, Field(ge=1)]


class Term:
    """A family of terms sets `keyword` and its own `kinds`; its subclasses then enrol by themselves.

    Those with no `text` are mere bases, and a file cannot name them.
    """

    keyword: ClassVar[str]
    kinds: ClassVar[dict[str, type]]
    word: ClassVar[str]

    def __init_subclass__(cls) -> None:
        cls.word = re.sub(r"(?<!^)(?=[A-Z])", "_", cls.__name__).lower()
        cls.kinds[cls.word] = cls

    def text(self) -> str:
        """The rules text, as a phrase that can stand in the middle of a sentence."""
        raise NotImplementedError

    @classmethod
    def spelling(cls) -> GetPydanticSchema:
        """Annotates a field that holds any term of this family, in a card file or a saved game."""
        return GetPydanticSchema(
            lambda _source, _handler: core_schema.no_info_plain_validator_function(
                cls.read, serialization=core_schema.plain_serializer_function_ser_schema(Term._written)
            )
        )

    @classmethod
    def read(cls, data: object) -> Any:
        if not isinstance(data, dict) or cls.keyword not in data:
            raise ValueError(f'each {cls.word} is a table that starts {{ {cls.keyword} = "..." }}')
        given = dict(data)
        word = given.pop(cls.keyword)
        kind: Any = cls.vocabulary().get(str(word))
        if kind is None:
            raise unknown(cls.word, word, cls.vocabulary())
        refuse_unknown_fields(given, _fields_of(kind))
        return adapter(kind).validate_python(given)

    @classmethod
    def vocabulary(cls) -> dict[str, Any]:
        kinds: dict[str, Any] = cls.kinds
        return {word: kind for word, kind in kinds.items() if kind.text is not Term.text}

    def _written(self) -> dict[str, Any]:
        kind: type = type(self)
        return {self.keyword: self.word, **adapter(kind).dump_python(self, mode="json", by_alias=True)}


@cache
def _fields_of(kind: Any) -> list[str]:
    """As a file spells them."""
    return ["from" if each.name == "source" else each.name for each in fields(kind)]


_NOUNS: dict[Measure, tuple[str, str]] = {
    Box.YES: ("Yes vote", "Yes votes"),
    Box.NO: ("No vote", "No votes"),
    Box.LEGIONS: ("Legion", "Legions"),
    Tally.CORRUPTION_POOL: ("cube in the Pool", "cubes in the Pool"),
    Tally.SEATS: ("Seat", "Seats"),
    Tally.SUPPORT: ("Support", "Support"),
    Tally.CORRUPTION: ("Corruption", "Corruption"),
    Tally.POINTS: ("VP", "VP"),
    Tally.SUPPLY: ("cube in supply", "cubes in supply"),
    Tally.FACTIONS_CONTROLLED: ("Faction controlled", "Factions controlled"),
    Tally.FACTIONS_JOINED: ("Faction joined", "Factions joined"),
    Tally.SENATORS: ("Senator controlled", "Senators controlled"),
    Tally.CARDS_SPENT: ("card played or paid", "cards played or paid"),
    Tally.BILLS_PASSED: ("Bill passed", "Bills passed"),
}


def noun(measure: Measure, plural: bool = True) -> str:
    return _NOUNS.get(measure, (f"{measure.title()} cube", f"{measure.title()} cubes"))[plural]


def own_noun(measure: Measure, plural: bool = True, per: bool = False) -> str:
    """Unless marked, cubes on the board are anyone's, and so are the Seats that a card pays `per`."""
    is_on_the_board = not isinstance(measure, Tally) or (
        per and measure in (Tally.SEATS, Tally.CORRUPTION_POOL)
    )
    return "own " * is_on_the_board + noun(measure, plural)
