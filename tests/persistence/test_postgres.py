import asyncio
import os
import secrets
import shutil
import socket
from contextlib import asynccontextmanager, suppress
from traceback import format_exception

import pytest
from sqlalchemy import insert, make_url, select, text

from persistence import StorageError, schema
from persistence.backends import postgres

CARDS = schema.card_files


def changed(url, **parts):
    return make_url(url).set(**parts).render_as_string(hide_password=False)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


async def read(database):
    async with database.reading() as connection:
        await connection.execute(select(CARDS))


async def write(database):
    async with database.writing() as connection:
        await connection.execute(insert(CARDS), {"id": secrets.token_hex(), "text": ""})


async def lock(database):
    async with database.locks.holding("board"):
        pass


class Cable:
    """Carries connections to the server, until it is cut or goes silent."""

    def __init__(self, url):
        self.server, self.ends, self.silent, self.is_cut = make_url(url), [], set(), False

    def cut(self):
        self.is_cut = True
        for end in self.ends:
            end.transport.abort()

    def fall_silent(self):
        self.silent = set(self.ends)

    async def carry(self, reader, writer):
        if self.is_cut:
            writer.transport.abort()
            return
        far_reader, far_writer = await asyncio.open_connection(self.server.host, self.server.port)
        self.ends += [writer, far_writer]
        with suppress(asyncio.CancelledError):
            await asyncio.gather(self._pour(reader, far_writer), self._pour(far_reader, writer))

    async def _pour(self, reader, writer):
        with suppress(OSError):
            while data := await reader.read(65536):
                if writer not in self.silent:
                    writer.write(data)
        writer.close()


@asynccontextmanager
async def listening(serve):
    server = await asyncio.start_server(serve, "127.0.0.1", 0)
    try:
        yield server.sockets[0].getsockname()[1]
    finally:
        server.close()


@pytest.fixture
async def cabled(postgres_url, connect, monkeypatch):
    monkeypatch.setattr(postgres, "PATIENCE", 1)
    cable = Cable(postgres_url)
    async with listening(cable.carry) as port:
        database = connect(changed(postgres_url, host="127.0.0.1", port=port))
        await database.migrate()
        await asyncio.gather(read(database), write(database))
        yield cable, database
        await database.close()
        cable.cut()


@pytest.mark.parametrize("answer", [None, b"", b"HTTP/1.1 400 Bad Request\r\n\r\n", b"N\xff\x00\x00\x00\x04"])
async def test_what_is_no_server_gives_a_storage_error_without_the_password(connect, answer):
    async def serve(reader, writer):
        await reader.read(8)
        writer.write(answer)
        writer.close()

    async with listening(serve) as port:
        port = free_port() if answer is None else port
        database = connect(f"postgres://cato:hunter2@127.0.0.1:{port}/rome?connect_timeout=1")
        for use in (read, write, lock, type(database).migrate):
            with pytest.raises(StorageError, match=r"Cannot use .* rome on 127.0.0.1:\d+: \S") as failure:
                await use(database)
            assert "hunter2" not in "".join(format_exception(failure.value))


@pytest.mark.postgres
@pytest.mark.parametrize(
    ("scheme", "query"),
    [
        ("postgres", "sslmode=prefer&channel_binding=require"),
        ("postgresql+asyncpg", "ssl=false"),
        (
            "postgresql+psycopg2",
            "connect_timeout=9&keepalives_idle=30&gssencmode=disable&application_name=a+b",
        ),
        ("POSTGRESQL", "options=-c%20statement_timeout%3D9000&target_session_attrs=read-write&schema=public"),
    ],
)
async def test_each_spelling_connects(postgres_url, connect, scheme, query):
    database = connect(f"{scheme}://{postgres_url.partition('://')[2].partition('?')[0]}?{query}")
    await database.migrate()
    assert await database.is_current()


@pytest.mark.postgres
@pytest.mark.parametrize(
    ("part", "complaint"),
    [
        ({"username": "nobody", "password": "hunter2"}, "nobody"),
        ({"database": "atlantis"}, '"atlantis" does not exist'),
        ({"query": {"sslmode": "verify-full"}}, "SSL|certificate"),
        ({"query": {"sslmode": "always"}}, "must be one of"),
    ],
)
async def test_a_refusal_names_its_cause(postgres_url, connect, part, complaint):
    with pytest.raises(StorageError, match=complaint) as failure:
        await connect(changed(postgres_url, **part)).migrate()
    assert "hunter2" not in "".join(format_exception(failure.value))


@pytest.mark.postgres
async def test_a_value_that_is_refused_is_not_quoted(postgres_url, connect):
    with pytest.raises(StorageError) as failure:
        async with connect(postgres_url).reading() as connection:
            await connection.execute(text("SELECT 1 + :bid"), {"bid": "a secret"})
    assert "a secret" not in str(failure.value)


@pytest.mark.postgres
async def test_an_outage_gives_storage_errors_and_then_heals(cabled):
    cable, database = cabled
    cable.cut()
    for use in (read, write, lock):
        with pytest.raises(StorageError):
            await use(database)
    cable.is_cut = False
    await asyncio.gather(read(database), write(database), lock(database))


@pytest.mark.postgres
async def test_connections_dropped_while_idle_cost_nobody_a_move(cabled):
    cable, database = cabled
    cable.cut()
    await asyncio.sleep(0.05)
    cable.is_cut = False
    await asyncio.gather(read(database), write(database), lock(database))
    async with database.reading() as connection:
        assert len((await connection.execute(select(CARDS))).all()) == 2


@pytest.mark.postgres
async def test_connections_that_fall_silent_time_out_and_are_replaced(cabled):
    cable, database = cabled
    cable.fall_silent()
    async with asyncio.timeout(30):
        *queries, locking = await asyncio.gather(
            read(database), write(database), lock(database), return_exceptions=True
        )
        assert all(isinstance(each, StorageError) and "does not answer" in str(each) for each in queries)
        assert locking is None
        await asyncio.gather(read(database), write(database))


@pytest.fixture
async def pooled_url(postgres_url, tmp_path, mode):
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}{os.pathsep}/usr/sbin")
    if not program and not os.environ.get("CI"):
        pytest.skip("PgBouncer is not installed")
    server, port = make_url(postgres_url), free_port()
    (tmp_path / "pooler.ini").write_text(
        f"[databases]\n* = host={server.host} port={server.port} user={server.username} "
        f"password='{server.password}'\n[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\n"
        f"unix_socket_dir =\nauth_type = any\npool_mode = {mode}\n{'user = nobody' * (os.getuid() == 0)}\n"
    )
    pooler = await asyncio.create_subprocess_exec(
        program, tmp_path / "pooler.ini", stderr=asyncio.subprocess.PIPE
    )
    while b"process up" not in (line := await pooler.stderr.readline()):
        assert line, "PgBouncer did not start"
    yield changed(postgres_url, host="127.0.0.1", port=port)
    pooler.kill()
    await pooler.communicate()


@pytest.mark.postgres
@pytest.mark.parametrize("mode", ["session"])
async def test_a_pooler_in_session_mode_works(pooled_url, connect):
    database = connect(pooled_url)
    await database.migrate()
    async with database.locks.holding("board"):
        await write(database)
        assert await connect(pooled_url).locks.is_held("board")


@pytest.mark.postgres
@pytest.mark.parametrize("mode", ["transaction"])
async def test_a_pooler_in_transaction_mode_is_refused(pooled_url, connect):
    for _ in range(2):
        with pytest.raises(StorageError, match="direct URL"):
            await connect(pooled_url).migrate()
