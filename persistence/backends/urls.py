"""Database URLs as hosts hand them out and people paste them. No message here quotes one."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

from persistence.errors import StorageError

_SQLITE_EXAMPLE = "sqlite:///senatus.db"
_POSTGRES_EXAMPLE = "postgresql://user:password@host:5432/database"

_HOST = r"(?:[\w.%-]*|\[[\w:.%]+\])(?::\d{1,5})?"
_PARAMETER = r"(?:(?:user|password|sslpassword|application_name|options)=[^&]*|[\w-]+=[^&@]*)"
# People do not escape their passwords, so one ends at the first @ after which the rest makes sense.
_POSTGRES = re.compile(
    rf"""(?: (?P<user>[^:/?]*) (?: : (?P<password>.*?) )? @ )??
    (?P<hosts> {_HOST} (?: , {_HOST} )* )
    (?: / (?P<database>[^@?]*) )?
    (?: \? (?P<query> (?: {_PARAMETER} (?: &+ | $ ) )* ) )?""",
    re.VERBOSE,
)


@dataclass(frozen=True, slots=True)
class PostgresAddress:
    hosts: str
    database: str
    user: str
    password: str = field(repr=False)
    parameters: dict[str, str] = field(repr=False)

    def __str__(self) -> str:
        hosts = unquote(self.hosts) or self.parameters.get("host", "this machine")
        return f"the PostgreSQL database {self.database or self.user} on {hosts}"


def parse_url(url: str) -> Path | PostgresAddress:
    scheme, separator, rest = url.strip().partition("://")
    kind = scheme.lower().partition("+")[0]
    if separator and kind == "sqlite":
        return _sqlite_path(rest)
    if separator and kind in ("postgres", "postgresql"):
        return _postgres_address(rest)
    raise StorageError(
        "The database's URL is neither SQLite's nor PostgreSQL's. "
        f"Write it like {_SQLITE_EXAMPLE} or {_POSTGRES_EXAMPLE}"
    )


def passwords_in(url: str) -> set[str]:
    """Each as written and as meant, even if the URL is otherwise wrong."""
    written = re.findall(r"password=([^&\s]+)", url)
    if parts := _POSTGRES.fullmatch(url.strip().partition("://")[2]):
        written.append(parts["password"] or "")
    else:
        written += re.findall(r"://[^:]*:(.+)@", url)
    return {*written, *map(_unescaped, written)} - {""}


def _sqlite_path(rest: str) -> Path:
    host, _, name = rest.partition("?")[0].partition("/")
    if host or name in ("", ":memory:"):
        raise StorageError(
            f"The database's URL names no file. Write it with three slashes, like {_SQLITE_EXAMPLE}"
        )
    try:
        path = Path(_unescaped(name)).expanduser().resolve()
        path.exists()
    except (OSError, RuntimeError, ValueError) as error:
        raise StorageError(
            f"The database's path cannot be used ({error}). Write it like {_SQLITE_EXAMPLE}"
        ) from None
    return path


def _postgres_address(rest: str) -> PostgresAddress:
    parts = _POSTGRES.fullmatch(rest)
    if not parts or not rest:
        raise StorageError(f"The database's URL cannot be read. Write it like {_POSTGRES_EXAMPLE}")
    pairs = (pair.split("=", 1) for pair in (parts["query"] or "").split("&") if pair)
    parameters = {name.lower(): _unescaped(value) for name, value in pairs}
    return PostgresAddress(
        hosts=parts["hosts"],
        database=parameters.pop("dbname", _unescaped(parts["database"] or "")),
        user=parameters.pop("user", _unescaped(parts["user"] or "")),
        password=parameters.pop("password", _unescaped(parts["password"] or "")),
        parameters=parameters,
    )


def _unescaped(text: str) -> str:
    """Text with a % that begins no escape was never escaped."""
    if re.search(r"%(?![0-9a-fA-F]{2})", text):
        return text
    try:
        return unquote(text, errors="strict")
    except UnicodeDecodeError:
        return text
