from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from bot.commands.matching import best_matches
from bot.commands.typed import read_duration, read_quiet_hours, read_time_zone, time_zones
from bot.tables import Refusal
from bot.tables.quiet_hours import after_quiet_hours
from persistence import Profile


@pytest.mark.parametrize(
    ("hours", "spellings"),
    [
        (120, ["5d", "5 days", " 5 Days. ", "５d"]),  # noqa: RUF001
        (168, ["1 week", "1w", "a week", "7d"]),
        (72, ["72h", "72 hours", "72 hrs", "3 day"]),
        (216, ["1w2d", "1 week and 2 days", "1 week, 48h"]),
        (36, ["1.5 days", "1,5d"]),
        (720, ["30d"]),
        (0, ["off", "back", "0", "0d"]),
    ],
)
def test_lengths_of_time(hours, spellings):
    assert [read_duration(typed) for typed in spellings] == [hours * 3600] * len(spellings)


@pytest.mark.parametrize(
    "typed", ["5", "soon", "-2d", "5m", "1 month", "5 dozen", "d", "", "5d until Monday"]
)
def test_anything_else_gets_an_example(typed):
    with pytest.raises(Refusal, match="like 5d, 5 days, 1 week or 72h"):
        read_duration(typed)


@pytest.mark.parametrize("typed", ["31d", "5 weeks", "721h"])
def test_nobody_is_away_for_more_than_thirty_days(typed):
    with pytest.raises(Refusal, match="up to 30 days"):
        read_duration(typed)


@pytest.mark.parametrize(
    ("hours", "spellings"),
    [
        (
            (22, 8),
            ["22-8", "22:00 – 08:00", "10pm to 8am", "from 10 p.m. until 8 a.m.", "22h-8h", "2200-0800"],
        ),
        ((0, 7.5), ["12am-7:30am", "24:00-7.30"]),
        ((12, 14), ["12pm-2pm"]),
        ((0, 0), ["off", "None"]),
    ],
)
def test_quiet_hours(hours, spellings):
    assert {read_quiet_hours(typed) for typed in spellings} == {(hours[0] * 60, hours[1] * 60)}


@pytest.mark.parametrize("typed", ["night", "22", "25-8", "22:60-8", "13pm-8am", "8-8", "24:30-8"])
def test_unreadable_quiet_hours_get_an_example(typed):
    with pytest.raises(Refusal, match="like 22-8"):
        read_quiet_hours(typed)


def test_time_zones_are_found_by_city_and_suggested_despite_typos():
    assert read_time_zone("são paulo") == read_time_zone("America/Sao_Paulo") == "America/Sao_Paulo"
    assert read_time_zone("utc") == "UTC"
    assert best_matches("new yo", time_zones())[0] == "America/New_York"
    assert best_matches("Lodnon", time_zones())[0] == "Europe/London"
    assert len(best_matches("", time_zones())) == 25
    with pytest.raises(Refusal, match="like Berlin"):
        read_time_zone("Berlinn")
    with pytest.raises(Refusal, match="do not know that time zone"):
        read_time_zone("../../etc/passwd")


@pytest.mark.parametrize(
    ("zone", "cities"),
    [
        ("Asia/Kolkata", ["Mumbai", "bombay", "Bangalore", "Hyderabad", "New Delhi"]),
        ("Asia/Shanghai", ["Beijing", "Xi'an"]),
        ("Europe/Berlin", ["München", "Munich", "Cologne", "Koln"]),
        ("America/Los_Angeles", ["San Francisco", "Seattle", "Portland"]),
        ("America/New_York", ["New York", "Washington", "Boston"]),
        ("Europe/London", ["London", "Birmingham"]),
        ("Europe/Madrid", ["Barcelona"]),
        ("Pacific/Auckland", ["Wellington"]),
        ("America/Jamaica", ["Jamaica", "Kingston"]),
    ],
)
def test_any_large_city_gives_its_time_zone(zone, cities):
    assert [read_time_zone(city) for city in cities] == [zone] * len(cities)


async def test_cities_are_suggested_and_namesakes_told_apart(world):
    ann = world.person("Ann")

    async def suggested(typed):
        return await ann.member.autocomplete(world.channel, "settings", "timezone", typed)

    assert [each["name"] for each in await suggested("hyderabad")] == [
        "Hyderabad (Asia/Kolkata)",
        "Hyderabad (Asia/Karachi)",
    ]
    for typed in ("Mumb", "Mumbsi"):
        first = (await suggested(typed))[0]
        assert first["name"] == "Mumbai (Asia/Kolkata)"
    assert "Asia/Kolkata" in (await ann.command("settings", timezone=first["value"])).text
    assert len(await suggested("")) == 25 and (await suggested("utc"))[0]["value"] == "UTC"


@pytest.mark.parametrize(
    ("moment", "end"),
    [
        ("2026-01-10 21:59", "2026-01-10 21:59"),
        ("2026-01-10 22:00", "2026-01-11 08:00"),
        ("2026-01-11 07:59", "2026-01-11 08:00"),
        ("2026-01-11 08:00", "2026-01-11 08:00"),
        ("2026-03-28 23:00", "2026-03-29 08:00"),  # The clocks go forward that night.
        ("2026-10-24 23:00", "2026-10-25 08:00"),
    ],
)
def test_quiet_hours_end_by_the_players_own_clock(moment, end):
    def in_rome(text):
        return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo("Europe/Rome")).timestamp()

    profile = Profile(1, time_zone="Europe/Rome", quiet_from=22 * 60, quiet_until=8 * 60)
    assert after_quiet_hours(profile, in_rome(moment)) == in_rome(end)
