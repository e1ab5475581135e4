"""All that differs between SQLite and PostgreSQL."""

from importlib.util import find_spec

from persistence.backends.base import Backend
from persistence.backends.sqlite import Sqlite
from persistence.backends.urls import PostgresAddress, parse_url
from persistence.errors import StorageError

_GETTING_THE_DRIVER = """PostgreSQL needs its extra, senatus-bot[postgres].
  In a checkout:  pip install ".[postgres]"
  Anywhere else:  pip install asyncpg"""


def backend_for(url: str) -> Backend:
    address = parse_url(url)
    if not isinstance(address, PostgresAddress):
        return Sqlite(address)
    if not find_spec("asyncpg"):
        raise StorageError(_GETTING_THE_DRIVER)
    from persistence.backends.postgres import Postgres

    return Postgres(address)
