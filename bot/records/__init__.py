"""A game's record: a JSON file from which anyone can play the game again and check it."""

from bot.records.exporting import NotBegun, export_record
from bot.records.record import BadRecord, Record, read_record, seed_hash
from bot.records.replaying import Mismatch, Replay, replay

__all__ = [
    "BadRecord", "Mismatch", "NotBegun", "Record", "Replay", "export_record", "read_record", "replay",
    "seed_hash",
]  # fmt: skip
