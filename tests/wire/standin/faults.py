"""What can go wrong with a call."""

from enum import Enum


class Fault(Enum):
    RATE_LIMIT = "429"
    SERVER_ERROR = "500"
    BAD_GATEWAY = "502 after the write"
    UNAVAILABLE = "503"
    TIME_OUT = "Time-out before the write"
    LOST_REPLY = "Time-out after the write"
    DROPPED_GATEWAY = "Dropped gateway"
    STALL = "No answer until the server is mended"
    BAN = "Cloudflare's 429"

    @property
    def lets_the_write_happen(self):
        return self in (Fault.BAD_GATEWAY, Fault.LOST_REPLY, Fault.DROPPED_GATEWAY)


def at_random(share, rng):
    """Spoil a share of all calls. The kinds take turns, so that a short run meets each."""
    kinds, spoiled = [fault for fault in Fault if fault not in (Fault.STALL, Fault.BAN)], 0

    def choose(_call):
        nonlocal spoiled
        if rng.random() >= share:
            return None
        spoiled += 1
        return kinds[spoiled % len(kinds)]

    return choose
