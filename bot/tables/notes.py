"""A player's private note on a game."""

from bot.tables.change import Change
from bot.tables.keeper import Keeper, NothingToDo
from bot.tables.names import tidied
from bot.tables.refusals import Refusal
from bot.tables.rights import require_playing, require_seat
from bot.tables.scene import Scene

LONGEST = 300


async def keep_note(keeper: Keeper, table_id: str, user_id: int, typed: str) -> Scene:
    """An empty one deletes it."""
    note = "\n".join(filter(None, map(tidied, typed.splitlines())))
    if len(note) > LONGEST:
        raise Refusal(f"A note has up to {LONGEST} characters, and that has {len(note)}: {note[:1500]}")

    def write(change: Change) -> None:
        require_playing(change.table)
        player = change.table.players[require_seat(change.table, user_id)]
        if player.note == note:
            raise NothingToDo
        player.note = note

    return await keeper.change(table_id, write)
