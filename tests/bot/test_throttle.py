"""More to deliver than Discord will take at once."""

import asyncio
from types import SimpleNamespace

import pytest

from bot.delivery import dispatcher, throttle
from bot.delivery.throttle import Throttle


@pytest.fixture
def clock(monkeypatch):
    """Time passes only when the throttle sleeps."""
    clock = SimpleNamespace(now=0.0)

    async def sleep(seconds):
        await asyncio.sleep(0)
        clock.now += seconds

    monkeypatch.setattr(throttle, "monotonic", lambda: clock.now)
    monkeypatch.setattr(throttle, "asyncio", SimpleNamespace(sleep=sleep, Lock=asyncio.Lock))
    return clock


async def seconds_of(gate, calls, clock):
    """In which second each of so many calls at once starts."""

    async def call():
        await gate.admit()
        return int(clock.now)

    return await asyncio.gather(*(call() for _ in range(calls)))


async def test_a_burst_goes_out_in_order_and_a_seconds_worth_at_a_time(clock):
    assert await seconds_of(Throttle(50), 120, clock) == [0] * 50 + [1] * 50 + [2] * 20


async def test_a_quiet_spell_saves_up_no_more_than_a_seconds_worth(clock):
    gate = Throttle(3)
    await seconds_of(gate, 3, clock)
    clock.now = 60
    assert await seconds_of(gate, 4, clock) == [60, 60, 60, 61]


@pytest.mark.parametrize(("takes", "next_starts"), [(0.03, 1.03), (0.08, 1.08), (0.9, 1.1)])
async def test_a_second_counts_from_when_a_call_must_have_arrived(clock, takes, next_starts):
    gate = Throttle(1)
    async with gate.calling():
        clock.now += takes
    await gate.admit()
    assert clock.now == pytest.approx(next_starts)


async def test_zero_is_no_limit(clock):
    assert await seconds_of(Throttle(0), 120, clock) == [0] * 120


async def test_every_call_that_discord_counts_passes_the_throttle(world, monkeypatch):
    admitted, before = [], len(world.env.http_requests)

    async def admit(_self):
        admitted.append(True)

    monkeypatch.setattr(Throttle, "admit", admit)
    await world.begin("tribute", ["Ann", "Bob"])
    for person, bid in zip(await world.awaited(), "30", strict=True):
        await person.choose(person.dm, bid)
    calls = world.calls(before)
    assert {call.method for call in calls} == {"POST", "PATCH"}
    assert len(admitted) == len(calls)


async def test_a_backlog_waits_in_the_database_until_there_is_room(world, monkeypatch):
    table_ids, begun, may_end = [], [], asyncio.Event()
    for number in range(3):
        world.channel = world.guild.create_text_channel(f"forum-{number}")
        await world.lobby("tribute", [f"Host {number}"])
        table_ids.append((await world.table()).id)

    async def deliver(table_id):
        begun.append(table_id)
        await may_end.wait()

    async def sweep():
        await delivery._sweep(world.services.beat)

    delivery = world.services.delivery
    monkeypatch.setattr(dispatcher, "_MOST_IN_HAND", 2)
    monkeypatch.setattr(delivery._worker, "deliver", deliver)
    await world.services.mailroom.make_due(table_ids, world.now)
    await sweep()
    await sweep()
    assert len(delivery._running) == 2
    may_end.set()
    await asyncio.gather(*delivery._running.values())
    await sweep()
    await asyncio.gather(*delivery._running.values())
    assert sorted(begun) == sorted(table_ids)
