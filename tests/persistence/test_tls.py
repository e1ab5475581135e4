"""TLS with client certificates, on a PostgreSQL server of these tests' own."""

import os
import shutil
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

import pytest
from sqlalchemy import text

from persistence import StorageError
from tests.persistence.test_postgres import free_port

AS_OWNER = {"user": "postgres"} if hasattr(os, "geteuid") and os.geteuid() == 0 else {}
"""PostgreSQL refuses to run as root."""
_NEW_KEY = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2"
_LEAF = "-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE"
_OPENSSL = [
    f"req -x509 {_NEW_KEY} -subj /CN=Censor -keyout ca.key -out ca.crt -addext keyUsage=keyCertSign",
    f"req -x509 {_NEW_KEY} {_LEAF} -subj /CN=db -keyout server.key -out server.crt "
    "-addext subjectAltName=IP:127.0.0.1",
    f"req -x509 {_NEW_KEY} {_LEAF} -subj /CN=senatus -keyout client.key -out client.crt",
    "pkey -in client.key -aes128 -passout pass:hunter2 -out locked.key",
]
MINE = {"sslcert": "client.crt", "sslkey": "client.key"}


@pytest.fixture(scope="module")
def server():
    """It admits only a client with a certificate. Gives its folder and its port."""
    initdb = shutil.which("initdb") or max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None)
    if not (initdb and shutil.which("openssl")) and not os.environ.get("CI"):
        pytest.skip("needs PostgreSQL's own programs and openssl")
    with TemporaryDirectory() as name:
        folder, port, pg_ctl = Path(name), free_port(), Path(initdb).with_name("pg_ctl")
        if AS_OWNER:
            shutil.chown(folder, **AS_OWNER)

        def run(*command):
            subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL, **AS_OWNER)

        for command in _OPENSSL:
            run("openssl", *command.split())
        run(initdb, "-D", "data", "--no-sync", "--no-locale", "-U", "senatus", "-A", "trust")
        (folder / "data/pg_hba.conf").write_text("hostssl all all 127.0.0.1/32 cert\n")
        files = {"ssl_cert_file": "server.crt", "ssl_key_file": "server.key", "ssl_ca_file": "ca.crt"}
        options = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c ssl=on"
        options += "".join(f" -c {setting}=../{file}" for setting, file in files.items())
        run(pg_ctl, "-D", "data", "start", "--wait", "--log", "log", "--options", options)
        try:
            yield folder, port
        finally:
            run(pg_ctl, "-D", "data", "stop", "--mode", "immediate")


@pytest.fixture
def handshake(server, connect, monkeypatch):
    """Gives the version of TLS that the server sees. The system trusts the tests' authority."""
    folder, port = server
    monkeypatch.chdir(folder)
    monkeypatch.setenv("SSL_CERT_FILE", str(folder / "ca.crt"))

    async def handshake(host="127.0.0.1", **parameters):
        query = urlencode({"sslmode": "verify-full"} | parameters)
        async with connect(f"postgresql://senatus@{host}:{port}/postgres?{query}").reading() as connection:
            return await connection.scalar(
                text("SELECT version FROM pg_stat_ssl WHERE pid = pg_backend_pid()")
            )

    return handshake


@pytest.mark.postgres
@pytest.mark.parametrize(
    ("parameters", "version"),
    [
        ({}, "TLSv1.3"),
        ({"sslrootcert": "system"}, "TLSv1.3"),
        ({"sslrootcert": "ca.crt"}, "TLSv1.3"),
        ({"sslmode": "require"}, "TLSv1.3"),
        ({"sslkey": "locked.key", "sslpassword": "hunter2"}, "TLSv1.3"),
        ({"ssl_max_protocol_version": "TLSv1.2"}, "TLSv1.2"),
    ],
)
async def test_the_clients_certificate_is_sent_whoever_vouches_for_the_server(handshake, parameters, version):
    assert await handshake(**MINE | parameters) == version


@pytest.mark.postgres
async def test_each_side_checks_the_other(handshake, monkeypatch):
    with pytest.raises(StorageError, match="requires a valid client certificate"):
        await handshake()
    with pytest.raises(StorageError, match="not valid for 'localhost'"):
        await handshake("localhost", **MINE)
    monkeypatch.delenv("SSL_CERT_FILE")
    with pytest.raises(StorageError, match="certificate verify failed"):
        await handshake(**MINE)


@pytest.mark.postgres
async def test_a_locked_key_asks_nothing_on_the_terminal(handshake):
    with pytest.raises(StorageError, match="sslpassword cannot be used"):
        await handshake(**MINE | {"sslkey": "locked.key"})


@pytest.mark.parametrize(
    ("query", "complaint"),
    [("sslcert=gone", "sslcert"), ("sslcrl=gone", "sslcrl"), ("ssl_min_protocol_version=3", "like TLSv1.3")],
)
def test_a_parameter_that_cannot_be_used_is_named(connect, query, complaint):
    with pytest.raises(StorageError, match=complaint):
        connect(f"postgresql://senatus@127.0.0.1/postgres?sslmode=verify-full&{query}")
