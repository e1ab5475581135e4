"""Settings, from the environment or a `.env` file in the working folder."""

import os
import re
from difflib import get_close_matches
from io import StringIO
from pathlib import Path
from typing import Annotated, Any, Self
from unicodedata import category

from dotenv.parser import parse_stream
from pydantic import Field, SecretStr, ValidationError, ValidationInfo, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, PydanticBaseSettingsSource, SettingsConfigDict

from bot.text_files import UnreadableFile, read_text_file
from persistence import passwords_in


class SettingsError(Exception):
    pass


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_ignore_empty=True, extra="ignore", str_strip_whitespace=True)

    discord_token: SecretStr = SecretStr("")
    database_url: str = Field("sqlite:///senatus.db", repr=False)
    senatus_cards: str = ""
    shard_count: int | None = None
    shard_ids: Annotated[list[int] | None, NoDecode] = None
    max_games_per_user: int = 50
    max_games_per_server: int = 500
    max_clicks_per_minute: int = 600
    max_calls_per_second: int = 50
    health_port: int | None = None
    health_host: str = ""
    port: str = ""
    """Set by many hosts. Other programs may use the name too, so no value of it is a mistake."""

    @property
    def health_address(self) -> tuple[str, int] | None:
        """Our own port is for this machine. One that the host assigns has to be reached from outside."""
        if self.health_port is not None:
            return (self.health_host or "127.0.0.1", self.health_port) if self.health_port else None
        return (self.health_host or "0.0.0.0", port) if (port := _port_in(self.port)) else None

    @property
    def secrets(self) -> set[str]:
        """What no log may hold."""
        return {self.discord_token.get_secret_value(), *passwords_in(self.database_url)} - {""}

    @property
    def card_files(self) -> dict[str, Path]:
        """By game."""
        return {"senatus": Path(self.senatus_cards)} if self.senatus_cards else {}

    @field_validator("discord_token", mode="before")
    @classmethod
    def _bare_token(cls, token: object) -> object:
        """People paste a token with its quotes, or as it stands in a header."""
        if not isinstance(token, str):
            return token
        return _visible(token).strip().strip("\"'“”‘’").removeprefix("Bot ").strip()

    @field_validator(
        "max_games_per_user",
        "max_games_per_server",
        "max_clicks_per_minute",
        "max_calls_per_second",
        mode="before",
    )
    @classmethod
    def _limit(cls, value: object, info: ValidationInfo) -> object:
        if not re.fullmatch(r"[0-9]{1,9}", str(value).strip()):
            raise ValueError(f"{str(info.field_name).upper()} must be a whole number, or 0 for no limit.")
        return value

    @field_validator("health_port", mode="before")
    @classmethod
    def _health_port(cls, value: object) -> object:
        if value is not None and _port_in(str(value)) is None:
            raise ValueError("HEALTH_PORT must be a whole number up to 65535, or 0 for none.")
        return value

    @field_validator("shard_count", mode="before")
    @classmethod
    def _shard_count(cls, value: object) -> object:
        if value is not None and not re.fullmatch(r"[1-9][0-9]{0,3}", str(value).strip()):
            raise ValueError("SHARD_COUNT must be a whole number from 1 to 9999. Unset, Discord chooses.")
        return value

    @field_validator("shard_ids", mode="before")
    @classmethod
    def _shard_ids(cls, value: object) -> object:
        if not isinstance(value, str):
            return value
        ids: set[int] = set()
        for part in value.strip().strip("[]").split(","):
            ends = re.fullmatch(r"\s*([0-9]{1,4})\s*(?:[-–]\s*([0-9]{1,4})\s*)?", part)
            if not ends or not (span := range(int(ends[1]), int(ends[2] or ends[1]) + 1)):
                raise ValueError("SHARD_IDS must list shards like 0,1 or 0-3.")
            ids.update(span)
        return sorted(ids)

    @model_validator(mode="after")
    def _shards_agree(self) -> Self:
        if self.shard_ids and self.shard_count is None:
            raise ValueError("SHARD_IDS needs SHARD_COUNT, the number of shards in all processes together.")
        if self.shard_ids and self.shard_count and max(self.shard_ids) >= self.shard_count:
            raise ValueError(
                f"SHARD_IDS names shard {max(self.shard_ids)}, but with SHARD_COUNT={self.shard_count} "
                f"they run from 0 to {self.shard_count - 1}."
            )
        return self

    @classmethod
    def settings_customise_sources(
        cls, settings_cls: type[BaseSettings], *args: Any, **sources: PydanticBaseSettingsSource
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        # The file arrives as keyword arguments, because the library cannot tell its encoding.
        return sources["env_settings"], sources["init_settings"]


def load_settings(file: Path = Path(".env")) -> Settings:
    """The environment wins over the file."""
    values: dict[str, Any] = _read_env_file(file) if file.is_file() else {}
    try:
        return Settings(**values)
    except ValidationError as error:
        # The library's own text quotes the values.
        mistakes = (mistake["msg"].removeprefix("Value error, ") for mistake in error.errors())
        raise SettingsError("\n".join(mistakes)) from None


def misspelt_settings(file: Path = Path(".env")) -> list[str]:
    """Names that are ignored, but nearly a setting's."""
    known = [name.upper() for name in Settings.model_fields]
    lines = parse_stream(StringIO(_read_text(file) if file.is_file() else ""))
    in_file = {line.key: line.value for line in lines if line.key}
    given = {name.upper() for name, value in [*in_file.items(), *os.environ.items()] if value}
    # The environment is shared with other programs, so there a name counts only if the setting is missing.
    places = [(str(file), [*in_file], {*known}), ("The environment", [*os.environ], {*known} - given)]
    return [
        f"{place} sets {name}, which is ignored. Did you mean {meant}?"
        for place, names, suspects in places
        for name in names
        if name.upper() not in known
        for meant in get_close_matches(name.upper(), known, n=1, cutoff=0.85)
        if meant in suspects - {"PORT"}
    ]


def _port_in(text: str) -> int | None:
    return int(text) if re.fullmatch(r"[0-9]{1,5}", text.strip()) and int(text) < 2**16 else None


def _visible(pasted: str) -> str:
    """Copying from a web page can bring along characters that have no width."""
    return "".join(c for c in pasted if category(c) != "Cf")


def _read_env_file(file: Path) -> dict[str, str]:
    values = {}
    for line in parse_stream(StringIO(_read_text(file))):
        if line.error or (line.key and line.value is None):
            # The line is not quoted: it may hold the token.
            blank_lines = len(line.original.string.split("\n")) - len(
                line.original.string.lstrip().split("\n")
            )
            raise SettingsError(
                f"Line {line.original.line + blank_lines} of {file} is not of the form NAME=value."
            )
        key, value = (line.key or "").lower(), (line.value or "").strip()
        if key not in Settings.model_fields or not value:
            continue
        if key == "port" and _port_in(value) is None:
            continue
        if key == "discord_token":
            value = _visible(value)
        elif unseen := next((c for c in value if category(c) == "Cf"), None):
            raise SettingsError(
                f"In {file}, {line.key} holds an invisible character (U+{ord(unseen):04X}). Type it again."
            )
        if "${" in value or not value.isprintable():
            raise SettingsError(
                f"In {file}, write {line.key} out in full: with no ${{variable}}, and a Windows path "
                "without double quotes, inside which a backslash is an escape."
            )
        values[key] = value
    return values


def _read_text(file: Path) -> str:
    try:
        read = read_text_file(file)
    except UnreadableFile as error:
        raise SettingsError(str(error)) from None
    # A guess at the code page does no harm in a comment, but could name the wrong database.
    for number, line in enumerate(read.text.split("\n"), 1):
        if read.guessed and not line.partition("#")[0].isascii():
            raise SettingsError(f"Line {number} of {file} is not in UTF-8. Save the file as UTF-8.")
    return read.text
