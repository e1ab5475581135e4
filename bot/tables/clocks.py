"""A waiting player's clock: their deadline, their reminders, and when the others may vote."""

from bot.tables.house_rules import pace_of
from bot.tables.paces import DAY, MINUTE
from bot.tables.quiet_hours import after_quiet_hours
from bot.tables.uptime import Now
from games.core import Seat
from persistence import Cover, Notice, Pause, Player, Profile, Status, Table

SILENCE_BEFORE_A_VOTE = 3 * DAY
_TIME_TO_FINISH = 2 * MINUTE


def start(player: Player, now: Now) -> None:
    player.clock_from, player.waited_from, player.reminders = _back_at(player, now), now.running, 0
    if player.cover is not Cover.SEAT:  # Otherwise they say who put the computer there.
        player.votes = []


def stop(player: Player) -> None:
    if player.notice is Notice.REMINDER:
        player.notice = Notice.NONE


def carry_on(player: Player, now: Now) -> None:
    """A turn that is taken back has the time that was left of it."""
    gap = now.running - player.released_at
    player.clock_from = min(player.clock_from + gap, _back_at(player, now))
    player.waited_from = min(player.waited_from + gap, now.running)


def note_presence(table: Table, player: Player, now: Now) -> None:
    """They have acted, so their silence is over, and a deadline will not cut them off in mid-turn."""
    limit, back_at = pace_of(table).limit, _back_at(player, now)
    earliest = back_at if limit is None else back_at + _TIME_TO_FINISH - limit
    player.clock_from = max(player.clock_from, earliest)
    player.missed, player.notice = 0, Notice.NONE
    if not is_overdue(table, player, now):
        player.votes = []


def set_away(player: Player, until: float, now: Now) -> None:
    """Stop the clock until then. An earlier return gives back none of the time that was not spent away."""
    player.clock_from += max(until, now.wall) - max(player.away_until, now.wall)
    player.away_until = until


def grant_time_away(table: Table, player: Player, until: float, now: Now) -> None:
    """As much of it as the game's budget allows. What an earlier return leaves unspent is given back."""
    if (budget := pace_of(table).time_away) is not None:
        used = max(0.0, player.away_used - max(0.0, player.away_until - now.wall))
        until = min(until, now.wall + max(0.0, budget - used))
        player.away_used = used + max(0.0, until - now.wall)
    set_away(player, until, now)
    if until > now.wall:
        stop(player)
        if player.cover is Cover.NONE and not is_overdue(table, player, now):
            player.votes = []


def is_overdue(table: Table, player: Player, now: Now) -> bool:
    """Their turn has gone on for so long that no sign of life ends a vote."""
    return now.running - player.waited_from >= pace_of(table).patience


def running(table: Table) -> list[Seat]:
    """The seats whose clocks count. They all stop while the game is paused or has no board."""
    if (
        table.status is not Status.PLAYING
        or table.trouble
        or table.is_practice
        or table.pause is not Pause.NONE
    ):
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
    if seat not in running(table) or not voters(table, seat):
        return None
    player, pace = table.players[seat], pace_of(table)
    overdue = now.on_the_wall(player.waited_from + pace.patience)
    return overdue if pace.limit else min(overdue, _after(player, SILENCE_BEFORE_A_VOTE, now))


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
