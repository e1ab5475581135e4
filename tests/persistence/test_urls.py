from urllib.parse import quote

import pytest

from persistence import Database, StorageError, backends, passwords_in
from persistence.backends.urls import parse_url

AWKWARD = ["p@ss", "a/b", "12/34", "x?y=z", "#hash", "100%", "a:b", "[x]", "@@", "a b&c", "a@b/c", "pä%ff"]


@pytest.mark.parametrize("escape", [str, lambda password: quote(password, safe="")], ids=["raw", "escaped"])
@pytest.mark.parametrize("password", AWKWARD)
def test_a_password_is_read_whether_or_not_it_was_escaped(password, escape):
    url = f"postgres://cato:{escape(password)}@db.example:6543/rome?sslmode=require"
    address = parse_url(url)
    assert (address.user, address.password, address.parameters) == ("cato", password, {"sslmode": "require"})
    assert Database(url).description == "the PostgreSQL database rome on db.example:6543"
    assert passwords_in(url) == {password, escape(password)}


@pytest.mark.parametrize(
    ("url", "user", "place"),
    [
        ("postgresql://cato@server:pw@db.example/rome", "cato@server", "db.example"),
        ("postgresql://db.example:5432/rome?user=cato@server&password=pw", "cato@server", "db.example:5432"),
        ("postgresql://cato:pw@[::1]:5432/rome?", "cato", "[::1]:5432"),
        ("postgresql://cato:pw@a.example:1,b.example:2/rome", "cato", "a.example:1,b.example:2"),
        ("postgresql://cato:pw@/rome?host=/cloudsql/a:b:c", "cato", "/cloudsql/a:b:c"),
    ],
)
def test_the_rarer_forms_are_read(url, user, place):
    address = parse_url(url)
    assert (address.user, address.password) == (user, "pw")
    assert str(address) == f"the PostgreSQL database rome on {place}"


@pytest.mark.parametrize(
    ("url", "complaint"),
    [
        ("senatus.db", "like sqlite:///senatus.db"),
        ("sqlite://", "three slashes"),
        ("sqlite://senatus.db", "three slashes"),
        ("mysql://me:hunter2@db/x", "neither"),
        ("postgres:/me:hunter2@db/x", "neither"),
        ("postgres://me:hunter2", "cannot be read"),
        ("postgres://me:hunter2@db:port/x", "cannot be read"),
        ("postgres://me:hunter2@db/x?sslmod=require", "not known: sslmod"),
        ("postgres://me:hunter2@db/x?connect_timeout=soon", "whole number"),
    ],
)
def test_a_bad_url_is_explained_and_not_quoted(url, complaint):
    with pytest.raises(StorageError, match=complaint) as failure:
        Database(url)
    assert "hunter2" not in str(failure.value)


def test_without_the_driver_it_says_how_to_add_it(monkeypatch):
    monkeypatch.setattr(backends, "find_spec", lambda _name: None)
    with pytest.raises(StorageError, match=r"senatus-bot\[postgres\]"):
        Database("postgres://db.example/rome")
