"""Reading what people type into a command: a length of time, quiet hours, a time zone."""

import re
import unicodedata
from functools import cache
from zoneinfo import available_timezones

from bot.commands.cities import cities_called, cities_like
from bot.commands.matching import best_matches, folded
from bot.tables import Refusal
from bot.tables.paces import DAY, HOUR

_LONGEST_AWAY = 30 * DAY
_UNITS = {"h": HOUR, "d": DAY, "w": 7 * DAY}
_SPAN = r"(\d{1,6}(?:[.,]\d{1,3})?|an?\b|one\b)\s*(h(?:ours?|rs?)?|d(?:ays?)?|w(?:eeks?|ks?)?)(?![a-z])"
_TIME = r"(\d{1,2})(?:[:.h]?(\d\d))?\s*(?:([ap])\.?m\.?|h)?"
_OFF = ("off", "none", "no", "back", "0")


def read_duration(typed: str) -> float:
    """In seconds; 0 for somebody who is back."""
    text = _tidied(typed)
    if text in _OFF:
        return 0
    if not re.fullmatch(rf"(?:{_SPAN}[ ,]*(?:and )?)+", text):
        raise Refusal('I cannot read that as a time. Write it like 5d, 5 days, 1 week or 72h, or "off".')
    seconds: float = sum(
        (float(amount.replace(",", ".")) if amount[0].isdigit() else 1) * _UNITS[unit[0]]
        for amount, unit in re.findall(_SPAN, text)
    )
    if seconds > _LONGEST_AWAY:
        raise Refusal("You can be away for up to 30 days, like 30d. For longer, use /replace or /resign.")
    return seconds


def read_quiet_hours(typed: str) -> tuple[int, int]:
    """Their start and end, in minutes after midnight."""
    text = _tidied(typed)
    if text in _OFF:
        return 0, 0
    if found := re.fullmatch(rf"(?:from )?{_TIME}\s*(?:[-–—]|to|until)\s*{_TIME}", text):
        start, end = _minutes(*found.groups()[:3]), _minutes(*found.groups()[3:])
        if start is not None and end is not None and start != end:
            return start, end
    raise Refusal('I cannot read those quiet hours. Write them like 22-8, 22:30-07:00 or 10pm-7am, or "off".')


def _minutes(hours: str, minutes: str | None, half: str | None) -> int | None:
    hour, minute = int(hours), int(minutes or 0)
    if minute > 59 or not (1 <= hour <= 12 if half else hour * 60 + minute <= 24 * 60):
        return None
    return (hour % 12 + 12 * (half == "p") if half else hour % 24) * 60 + minute


@cache
def time_zones() -> list[str]:
    """Places only: the zones named Etc/GMT+1 and so on have their signs the other way round."""
    places = (zone for zone in available_timezones() if "/" in zone and not zone.startswith("Etc/"))
    return ["UTC", *sorted(places)]


def read_time_zone(typed: str) -> str:
    """A zone's whole name, its city, or any large city. Of several with one name, the largest."""
    wanted, zones = folded(typed), time_zones()
    named = [zone for zone in zones if wanted in (folded(zone), folded(zone.rpartition("/")[2]))]
    if named := named or [city.zone for city in cities_called(typed)]:
        return named[0]
    near = [*best_matches(typed, zones), "Europe/Rome"]
    example = next((city.name for city in cities_like(typed) if wanted), near[0])
    raise Refusal(f"I do not know that time zone. Type a large city near you and pick it, like {example}.")


def _tidied(typed: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", typed).lower().split()).rstrip(".")
