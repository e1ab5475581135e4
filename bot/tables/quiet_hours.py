"""The hours in which a player's phone must not ring."""

from datetime import datetime, timedelta
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from persistence import Profile

_MINUTES_A_DAY = 24 * 60


def after_quiet_hours(profile: Profile, moment: float) -> float:
    """The moment itself, or else the end of the quiet hours that it falls in."""
    local = datetime.fromtimestamp(moment, _zone(profile))
    into = (local.hour * 60 + local.minute - profile.quiet_from) % _MINUTES_A_DAY
    left = (profile.quiet_until - profile.quiet_from) % _MINUTES_A_DAY - into
    if left <= 0:
        return moment
    # Counted on the clock's face, so that the night on which clocks change ends at the usual hour.
    end = local.replace(second=0, microsecond=0) + timedelta(minutes=left)
    return max(end.timestamp(), end.replace(fold=1).timestamp())


def _zone(profile: Profile) -> ZoneInfo:
    try:
        return ZoneInfo(profile.time_zone or "UTC")
    except ZoneInfoNotFoundError:  # Another host's zone data had a name that this one's lacks.
        return ZoneInfo("UTC")
