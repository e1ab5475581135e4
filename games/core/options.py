"""A game's variants, described so that a lobby or a command line can offer them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Self, get_args

from pydantic import BaseModel, ConfigDict

from games.core.errors import BadOption

_SPELLINGS = {"yes": "true", "on": "true", "1": "true", "no": "false", "off": "false", "0": "false"}


@dataclass(frozen=True, slots=True)
class Option:
    key: str
    title: str
    description: str
    values: tuple[str, ...]
    default: str
    needs: str = ""
    """The key of another option, at whose default this one changes nothing."""


class Options(BaseModel):
    """Each field is a `bool` or a `Literal` of lower-case strings, with a default, title and description.
    One that only matters with another names that as `json_schema_extra={"needs": key}`."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    @classmethod
    def offered(cls) -> list[Option]:
        return [
            Option(
                key,
                info.title or key,
                info.description or "",
                get_args(info.annotation) or ("false", "true"),
                str(info.default).lower(),
                str(info.json_schema_extra.get("needs", ""))
                if isinstance(info.json_schema_extra, dict)
                else "",
            )
            for key, info in cls.model_fields.items()
        ]

    @classmethod
    def parse(cls, chosen: Mapping[str, str]) -> Self:
        offered = {option.key: option for option in cls.offered()}
        values = {}
        for typed_key, typed_value in chosen.items():
            key, value = typed_key.strip().lower(), typed_value.strip().lower()
            if key not in offered:
                known = f"Its options are: {', '.join(offered)}." if offered else "It has none."
                raise BadOption(f'This game has no option "{typed_key}". {known}')
            legal = offered[key].values
            values[key] = value if value in legal else _SPELLINGS.get(value)
            if values[key] not in legal:
                raise BadOption(f'Option {key} is {" or ".join(legal)}, not "{typed_value}".')
        return cls.model_validate(values)

    @classmethod
    def combinations(cls) -> Iterator[dict[str, str]]:
        offered = cls.offered()
        for values in product(*(option.values for option in offered)):
            yield {option.key: value for option, value in zip(offered, values, strict=True)}
