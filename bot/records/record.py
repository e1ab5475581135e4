"""The file's format."""

import json
from hashlib import sha256
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, JsonValue, ValidationError, ValidationInfo, field_validator
from pydantic_core import from_json

FORMAT, VERSION = "senatus-record", 2
LARGEST = 8_000_000
"""Bytes. Most of a record is its card file, which may be 1 MB before it is escaped."""

_Short = Annotated[str, Field(max_length=200)]


class BadRecord(Exception):
    """The text is not a record that this version can read."""


class _Part(BaseModel):
    model_config = ConfigDict(strict=True, frozen=True, extra="forbid")


class RecordedAnswer(_Part):
    seat: int
    answer: JsonValue
    undone: bool = False


class Result(_Part):
    winners: list[int]
    places: list[int]


class Record(_Part):
    format: Literal["senatus-record"]
    version: Literal[1, 2]
    """2 has `revision`. A game of revision 1 is written as version 1, which every release can replay."""
    id: _Short
    game: _Short
    revision: int = Field(default=1, ge=1, le=999_999_999, validate_default=True)
    """Of the game's rules."""
    options: dict[_Short, _Short]
    names: list[_Short]
    """By seat."""
    seed: _Short
    seed_sha256: _Short
    result: Result | None
    """None if the game was not played to its end."""
    answers: list[RecordedAnswer]
    cards: str | None
    snapshot: str
    """The last state, just as it was stored."""

    @field_validator("revision")
    @classmethod
    def _fits_the_version(cls, revision: int, info: ValidationInfo) -> int:
        if (revision > 1) != (info.data.get("version") == 2):
            raise ValueError("a record of version 2 has a revision above 1, and one of version 1 has none")
        return revision

    def dump(self) -> bytes:
        # All ASCII, so that no shell or editor on its way can garble it.
        return json.dumps(self.model_dump(exclude_defaults=True), indent=1).encode() + b"\n"


def seed_hash(seed: str) -> str:
    return sha256(seed.encode()).hexdigest()


def read_record(text: str) -> Record:
    if not text.lstrip().startswith("{"):
        raise BadRecord("It is not a Senatus record, which is JSON and begins with {.")
    try:
        data = from_json(text, allow_inf_nan=False)
    except ValueError as error:
        cause = "it is nested too deeply" if "recursion" in str(error) else error
        raise BadRecord(f"It is damaged, or is not a Senatus record: {cause}.") from None
    if data.get("format") != FORMAT:
        raise BadRecord("It is not a Senatus record.")
    if isinstance(data.get("version"), int) and data["version"] > VERSION:
        raise BadRecord("A newer Senatus wrote it. Upgrade to read it.")
    try:
        return Record.model_validate(data)
    except ValidationError as error:
        mistake = error.errors()[0]
        place = ".".join(map(str, mistake["loc"]))
        raise BadRecord(f"It is damaged at {place:.80}: {mistake['msg']}.") from None
