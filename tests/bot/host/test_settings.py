import pytest

from bot.settings import Settings, SettingsError, load_settings, misspelt_settings


def read(tmp_path, lines):
    (tmp_path / ".env").write_text(lines.replace(";", "\n"), encoding="utf-8")
    return load_settings()


def test_limits_are_generous_unless_set(tmp_path):
    settings = read(tmp_path, "MAX_GAMES_PER_USER=0;SHARD_COUNT=")
    limits = settings.max_games_per_user, settings.max_games_per_server, settings.max_clicks_per_minute
    assert (limits, settings.shard_count, settings.shard_ids) == ((0, 500, 600), None, None)


@pytest.mark.parametrize(
    ("text", "ids"), [("0", [0]), ("0,1", [0, 1]), ("0-3", [0, 1, 2, 3]), ("[7, 2 - 3, 3]", [2, 3, 7])]
)
def test_shards_are_listed_in_the_file_or_the_environment(tmp_path, monkeypatch, text, ids):
    assert read(tmp_path, f"SHARD_COUNT=8;SHARD_IDS={text}").shard_ids == ids
    monkeypatch.setenv("SHARD_IDS", text)
    assert read(tmp_path, "SHARD_COUNT=8").shard_ids == ids


@pytest.mark.parametrize(
    ("lines", "complaint"),
    [
        ("SHARD_COUNT=0", "SHARD_COUNT must be"),
        ("SHARD_COUNT=4;SHARD_IDS=3-1", "like 0,1 or 0-3"),
        ("SHARD_COUNT=4;SHARD_IDS=0-99999999999", "like 0,1 or 0-3"),
        ("SHARD_COUNT=4;SHARD_IDS=1-4", "from 0 to 3"),
        ("MAX_GAMES_PER_USER=-1", "MAX_GAMES_PER_USER must be a whole number"),
        ("MAX_CLICKS_PER_MINUTE=1.000", "0 for no limit"),
        ("MAX_CALLS_PER_SECOND=fifty", "MAX_CALLS_PER_SECOND must be a whole number"),
    ],
)
def test_a_bad_value_is_explained_and_nothing_is_quoted(tmp_path, lines, complaint):
    with pytest.raises(SettingsError, match=complaint) as failure:
        read(tmp_path, f"DISCORD_TOKEN=hunter2;{lines}")
    assert "hunter2" not in str(failure.value)


def test_the_token_and_the_password_are_known_as_secrets(tmp_path):
    settings = read(tmp_path, "DISCORD_TOKEN=Bot a.b;DATABASE_URL=postgres://me:hunter%32@db/x")
    assert settings.secrets == {"a.b", "hunter%32", "hunter2"}
    assert "hunter" not in repr(settings)


@pytest.mark.parametrize(
    ("given", "address"),
    [
        ({}, None),
        ({"port": "5000"}, ("0.0.0.0", 5000)),
        ({"port": "tcp://db:5432"}, None),
        ({"port": "5000", "health_port": "0"}, None),
        ({"port": "5000", "health_port": "9100"}, ("127.0.0.1", 9100)),
        ({"health_port": "9100", "health_host": "::"}, ("::", 9100)),
    ],
)
def test_health_is_not_served_unless_a_port_is_set(given, address):
    assert Settings(**given).health_address == address


def test_only_our_own_port_can_be_wrong(tmp_path):
    (tmp_path / ".env").write_text("PORT=${WEB_PORT}\nPORTS=80")
    assert load_settings().health_address is None and misspelt_settings() == []
    (tmp_path / ".env").write_text("HEALTH_PORT=70000")
    with pytest.raises(SettingsError, match="up to 65535"):
        load_settings()
