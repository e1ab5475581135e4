"""`/healthz` and `/metrics`."""

import json
import re
import socket

import aiohttp
import pytest
from aiohttp.test_utils import make_mocked_request
from prometheus_client.parser import text_string_to_metric_families

from bot.hosting import health
from bot.hosting.monitoring import monitor_for, monitored
from persistence import StorageError


@pytest.fixture
def sweep_seconds():
    return 200


@pytest.fixture
def get(world, monkeypatch):
    monkeypatch.setattr(health, "_FRESH_FOR", 0)
    app = monitor_for(world.env.bot)

    async def get(path):
        request = make_mocked_request("GET", path, app=app)
        response = await (await app.router.resolve(request)).handler(request)
        return response.status, json.loads(response.text) if path == "/healthz" else response.body.decode()

    return get


def failing(body):
    return [check for check in ("gateway", "database", "delivery", "api") if not body[check]]


async def test_metrics_count_games_and_calls_and_name_nobody(world, get):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    bob.close_dms()
    await ann.tap(world.board, "Start")
    (status, body), (_, text) = await get("/healthz"), await get("/metrics")
    assert (status, failing(body), body["backlog"]) == (200, [], 0)
    families = text_string_to_metric_families(text)
    figures = {(s.name, *s.labels.values()): s.value for family in families for s in family.samples}
    assert (figures["senatus_games", "playing"], figures["senatus_games", "lobby"]) == (1, 0)
    assert (
        figures["senatus_interactions_total",] == 3 and figures["senatus_discord_calls_total", "50007"] == 1
    )
    assert not re.search(rf"Ann|Bob|Rome|forum|{(await world.table()).id}|[^.\d]\d{{15}}", f"{text}{body}")


async def test_a_lost_gateway_is_ill_health(world, get, monkeypatch):
    monkeypatch.setattr(type(world.env.bot.shards[0]), "is_closed", lambda _: True)
    status, body = await get("/healthz")
    assert (status, failing(body)) == (503, ["gateway"])


@pytest.mark.logs_trouble
@pytest.mark.parametrize("way", ["reading", "writing"])
async def test_so_is_a_database_that_cannot_be_read_or_written(world, get, monkeypatch, way):
    def refuse():
        raise StorageError("Cannot use /home/ann/senatus.db")

    monkeypatch.setattr(world.services.database, way, refuse)
    await world.env.advance_time(601)
    status, body = await get("/healthz")
    assert (status, failing(body)) == (503, ["database"]) and "ann" not in str(body)
    assert 'senatus_up{check="database"} 0' in (await get("/metrics"))[1]


async def test_so_is_a_backlog_that_lasts_but_not_one_from_before_the_start(world, get):
    await world.lobby("tribute", ["Ann"])
    await world.services.delivery.stop()
    await world.services.mailroom.make_due([(await world.table()).id], world.now - 86400)
    status, body = await get("/healthz")
    assert (status, body["backlog"]) == (200, 1)
    await world.env.advance_time(301)
    status, body = await get("/healthz")
    assert (status, failing(body), body["delay_seconds"]) == (503, ["delivery"], 301)


@pytest.mark.logs_trouble
async def test_it_is_served_on_its_port_and_a_port_that_is_taken_stops_nothing(world, caplog):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        address = taken.getsockname()
        async with monitored(world.env.bot, *address):
            assert "HEALTH_PORT" in caplog.text
    async with monitored(world.env.bot, *address), aiohttp.ClientSession() as session:
        assert (await session.get("http://{}:{}/healthz".format(*address))).status == 200
