"""What a game counts as for each of its players. Whoever leaves it loses, and the others' result stands."""

from bot.tables.scene import Scene
from bot.tables.uptime import Now
from games.core import Outcome, Seat
from persistence import Cover, Player, Table


def has_walked_out(player: Player, now: Now) -> bool:
    """They gave up the seat, or leave it to the computer without being /away."""
    if player.user_id is None:
        return player.tenure > 0
    return player.cover is Cover.SEAT and player.away_until <= now.wall


def ending_is_a_loss(scene: Scene, seat: Seat | None) -> bool:
    """Whether to call the game off, without the others' agreement, is to walk out on somebody."""
    table = scene.table
    rivals = (player for other, player in enumerate(table.players) if other != seat)
    is_under_way = table.moves >= len(table.players) and not (table.is_practice or scene.is_unreadable)
    return seat is not None and is_under_way and not all(has_walked_out(each, scene.now) for each in rivals)


def record_outcome(table: Table, outcome: Outcome, now: Now) -> None:
    """A win that falls to a seat that was left passes to the best of those who stayed."""
    stayed = _note_who_left(table, now)
    winners = [seat for seat in stayed if seat in outcome.winners]
    if outcome.winners and not winners:
        best = min((outcome.places[seat] for seat in stayed), default=None)
        winners = [seat for seat in stayed if outcome.places[seat] == best]
    for seat, player in enumerate(table.players):
        player.place, player.won = outcome.places[seat], seat in winners
    table.finished_at = now.wall


def record_early_end(table: Table, now: Now, quitter: Seat | None) -> None:
    """There is a result only if some have left and some have stayed. Those who stayed are level."""
    stayed = _note_who_left(table, now, quitter)
    if 0 < len(stayed) < len(table.players):
        for seat, player in enumerate(table.players):
            player.place, player.won = len(stayed) + 1 if player.has_left else 1, stayed == [seat]
        table.finished_at = now.wall


def _note_who_left(table: Table, now: Now, quitter: Seat | None = None) -> list[Seat]:
    """Returns the others."""
    for seat, player in enumerate(table.players):
        player.has_left = seat == quitter or has_walked_out(player, now)
        player.cover = Cover.NONE
    return [seat for seat, player in enumerate(table.players) if not player.has_left]
