"""Fills a SQLite database quickly: a few real games go in through the store, and SQL copies them."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path
from random import Random

from games.core import AnyGame
from games.registry import GAMES
from persistence import Player, Store, schema
from tests.wire.staging import random_game, store_game

_ORIGINALS_OF_EACH = 6
"""For each game: so many finished, and as many under way."""
_FIRST_ID = 10**17
"""As long as Discord's ids, and below all that the stand-in issues."""
_CHANGED = {
    "id": "copy.id",
    "table_id": "copy.id",
    "channel_id": "original.channel_id + 1000 * copy.number",
    "guild_id": "original.guild_id + copy.number / 50",
    "host_id": "original.host_id + 10 * (copy.number / 5)",
    "user_id": "original.user_id + 10 * (copy.number / 5)",
}
"""A server has 50 games, and a user 5."""


async def fill(store: Store, file: Path, games: int, live_share: float, whole_histories: bool) -> None:
    """Without `whole_histories`, copies of finished games have their snapshots but no moves and no log."""
    rng, live, finished = Random(0), [], []
    for game in [*GAMES.values()] * _ORIGINALS_OF_EACH:
        live.append(await _store_original(store, game, len(live + finished), rng.uniform(0.05, 0.95)))
        finished.append(await _store_original(store, game, len(live + finished), 1))
    copies = []
    for number in range(1, games - len(live + finished) + 1):
        is_live = rng.random() < live_share
        original = rng.choice(live if is_live else finished)
        copies.append((f"{rng.getrandbits(48):012x}", number, original, is_live or whole_histories))
    _copy(file, copies)
    os.sync()  # Or the disk would be writing the copies out while the bot is timed.


async def _store_original(store: Store, game: AnyGame, number: int, played: float) -> str:
    seed = f"{number:032x}"
    players = [
        Player(f"Player {seat + 1}", _FIRST_ID + seat) for seat in range(Random(seed).choice(game.seats))
    ]
    script = random_game(game, len(players), seed)
    script = script[: round(played * len(script))]
    where = {"guild_id": _FIRST_ID, "channel_id": _FIRST_ID + number}
    return (await store_game(store, game, players, seed, script, due=False, **where)).id


def _copy(file: Path, copies: list[tuple[str, int, str, bool]]) -> None:
    with closing(sqlite3.connect(file)) as database:
        database.execute("PRAGMA synchronous=OFF")
        database.execute("PRAGMA cache_size=-200000")
        database.execute("CREATE TEMP TABLE copy (id, number, source, has_history)")
        database.executemany("INSERT INTO copy VALUES (?, ?, ?, ?)", copies)
        for table in schema.metadata.sorted_tables:
            key = "id" if table is schema.tables else "table_id"
            if key not in table.c:
                continue
            names = ", ".join(f'"{column.name}"' for column in table.c)
            values = ", ".join(_CHANGED.get(column.name, f'original."{column.name}"') for column in table.c)
            wanted = "copy.has_history" if table in (schema.moves, schema.log) else "1"
            database.execute(
                f'INSERT INTO "{table.name}" ({names}) SELECT {values} FROM copy '
                f'CROSS JOIN "{table.name}" AS original ON original.{key} = copy.source WHERE {wanted}'
            )
            database.commit()
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
