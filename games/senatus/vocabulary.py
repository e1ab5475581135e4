"""The words of the card file. Each kind of effect or goal is a frozen dataclass, spelled in snake case."""

import re
from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import ConfigDict, Field, GetPydanticSchema
from pydantic_core import core_schema

from games.core.tagged import adapter
from games.senatus.pieces import Box, Measure, Tally

Count: TypeAlias = Annotated[int, Field(ge=1)]


class Term:
    """A family of terms sets `keyword` and its own `kinds`; its subclasses then enrol by themselves.

    Those with no `text` are mere bases, and a file cannot name them.
    """

    __pydantic_config__ = ConfigDict(extra="forbid")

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
        fields = dict(data) if isinstance(data, dict) else {}
        word = fields.pop(cls.keyword, None)
        kind: Any = cls.kinds.get(str(word))
        if kind is None or kind.text is Term.text:
            raise ValueError(f"{cls.keyword} = {word!r} names no known {cls.word}")
        return adapter(kind).validate_python(fields)

    def _written(self) -> dict[str, Any]:
        kind: type = type(self)
        return {self.keyword: self.word, **adapter(kind).dump_python(self, mode="json", by_alias=True)}


_NOUNS: dict[Measure, tuple[str, str]] = {
    Box.YES: ("Yes vote", "Yes votes"),
    Box.NO: ("No vote", "No votes"),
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


def capitalised(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]


def sentence(phrase: str) -> str:
    return f"{capitalised(phrase)}."
