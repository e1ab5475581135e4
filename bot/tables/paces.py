"""How long a turn may take, and when its player is reminded."""

from dataclasses import dataclass

MINUTE = 60
HOUR = 60 * MINUTE
DAY = 24 * HOUR


@dataclass(frozen=True, slots=True)
class Pace:
    limit: float | None
    reminders: tuple[float, ...]
    """Counted from the start of the turn."""
    spacing: float = HOUR
    """A reminder that would follow a late one sooner than this is dropped."""
    keeps_quiet_hours: bool = True
    patience: float = 7 * DAY
    """Once one turn has held up the game for this long, whatever the reason, the others can vote past it."""
    time_away: float | None = None
    """For how long in all a player's /away stops their clock in one game."""


PACES = {
    "relaxed": Pace(None, (1 * DAY, 2 * DAY, 4 * DAY), spacing=12 * HOUR),
    "48 hours": Pace(48 * HOUR, (24 * HOUR, 40 * HOUR, 46 * HOUR), patience=4 * DAY, time_away=14 * DAY),
    "24 hours": Pace(24 * HOUR, (12 * HOUR, 20 * HOUR, 23 * HOUR), patience=3 * DAY, time_away=14 * DAY),
    "live": Pace(
        5 * MINUTE, (3 * MINUTE,), keeps_quiet_hours=False, patience=15 * MINUTE, time_away=30 * MINUTE
    ),
}
