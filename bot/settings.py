"""Settings, from the environment or a `.env` file in the working folder."""

from io import StringIO
from pathlib import Path
from typing import Any

from dotenv.parser import parse_stream
from pydantic import SecretStr, field_validator
from pydantic_settings import BaseSettings, PydanticBaseSettingsSource, SettingsConfigDict

from bot.text_files import UnreadableFile, read_text_file


class SettingsError(Exception):
    pass


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_ignore_empty=True, extra="ignore", str_strip_whitespace=True)

    discord_token: SecretStr = SecretStr("")
    database_url: str = "sqlite:///senatus.db"
    senatus_cards: str = ""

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
        return token.strip().strip("\"'“”‘’").removeprefix("Bot ").strip()

    @classmethod
    def settings_customise_sources(
        cls, settings_cls: type[BaseSettings], *args: Any, **sources: PydanticBaseSettingsSource
    ) -> tuple[PydanticBaseSettingsSource, ...]:
        # The file arrives as keyword arguments, because the library cannot tell its encoding.
        return sources["env_settings"], sources["init_settings"]


def load_settings(file: Path = Path(".env")) -> Settings:
    """The environment wins over the file."""
    values: dict[str, Any] = _read_env_file(file) if file.is_file() else {}
    return Settings(**values)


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
