"""A waiting player's clock: their deadline, their reminders, and when the others may vote."""

from bot.tables.house_rules import pace_of
from bot.tables.paces import DAY, MINUTE
from bot.tables.quiet_hours import after_quiet_hours
from bot.tables.uptime import Now
from games.core import Seat
from persistence import Notice, Player, Profile, Status, Table

SILENCE_BEFORE_A_VOTE = 3 * DAY
_TIME_TO_FINISH = 2 * MINUTE


def start(player: Player, now: Now) -> None:
    player.clock_from = _back_at(player, now)
    player.reminders, player.votes = 0, []


def stop(player: Player) -> None:
    player.votes = []
    if player.notice is Notice.REMINDER:
        player.notice = Notice.NONE


def note_presence(table: Table, player: Player, now: Now) -> None:
    """They have acted, so their silence is over, and a deadline will not cut them off in mid-turn."""
    limit, back_at = pace_of(table).limit, _back_at(player, now)
    earliest = back_at if limit is None else back_at + _TIME_TO_FINISH - limit
    player.clock_from = max(player.clock_from, earliest)
    player.missed, player.votes, player.notice = 0, [], Notice.NONE


def set_away(player: Player, until: float, now: Now) -> None:
    """Stop the clock until then. An earlier return gives back none of the time that was not spent away."""
    player.clock_from += max(until, now.wall) - max(player.away_until, now.wall)
    player.away_until, player.votes = until, []


def running(table: Table) -> list[Seat]:
    """The seats whose clocks count. They all stop while the game has no board."""
    if table.status is not Status.PLAYING or table.trouble or table.is_practice:
        return []
    return [seat for seat, player in enumerate(table.players) if player.waiting and not player.is_automatic]


def deadline(table: Table, seat: Seat, now: Now) -> float | None:
    limit = pace_of(table).limit
    return None if limit is None or seat not in running(table) else _after(table.players[seat], limit, now)


def next_reminder(table: Table, seat: Seat, profile: Profile, now: Now) -> float | None:
    player, pace = table.players[seat], pace_of(table)
    if seat not in running(table) or not profile.wants_reminders or player.reminders >= len(pace.reminders):
        return None
    due = max(_after(player, pace.reminders[player.reminders], now), now.wall)
    return after_quiet_hours(profile, due) if pace.keeps_quiet_hours else due


def note_reminder(table: Table, player: Player, now: Now) -> None:
    """One reminder stands for all that are overdue or nearly due."""
    pace = pace_of(table)
    covered = sum(after < now.running - player.clock_from + pace.spacing for after in pace.reminders)
    player.reminders = max(player.reminders + 1, covered)


def voters(table: Table, seat: Seat) -> list[Seat]:
    return [other for other, player in enumerate(table.players) if other != seat and not player.is_automatic]


def votes_needed(table: Table, seat: Seat) -> int:
    """Half of the others, so that a second silent player blocks nothing."""
    return -(-len(voters(table, seat)) // 2)


def vote_opens(table: Table, seat: Seat, now: Now) -> float | None:
    if pace_of(table).limit is not None or seat not in running(table) or not voters(table, seat):
        return None
    return _after(table.players[seat], SILENCE_BEFORE_A_VOTE, now)


def open_votes(table: Table, now: Now) -> list[Seat]:
    """The seats that the others may vote to hand to the computer."""
    opening = {seat: vote_opens(table, seat, now) for seat in running(table)}
    return [seat for seat, at in opening.items() if at is not None and at <= now.wall]


def is_resting(table: Table, profile: Profile, now: Now) -> bool:
    """Whether a message to this player should arrive without a sound."""
    quiet = pace_of(table).keeps_quiet_hours and after_quiet_hours(profile, now.wall) > now.wall
    return quiet or profile.away_until > now.wall


def _back_at(player: Player, now: Now) -> float:
    """In running time: now, unless they are away."""
    return now.running + max(0.0, player.away_until - now.wall)


def _after(player: Player, seconds: float, now: Now) -> float:
    return max(now.on_the_wall(player.clock_from + seconds), player.away_until)
