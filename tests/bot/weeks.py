"""Days and weeks in a world whose bot sweeps once an hour, and the notices that people get meanwhile."""

HOUR, DAY = 3600, 24 * 3600

_SILENT = 1 << 12
_KINDS = {
    "Reminder:": "reminder",
    "Your time ran out": "missed",
    "the computer plays your seat": "seat covered",
    "will you take over": "offer",
    "the game is over": "result",
    "asked to": "proposal",
    " paused ": "paused",
    " resumed ": "resumed",
    "removed you": "removed",
    "gave your seat": "seat taken",
    "It can start": "ready",
    "invite": "invitation",
    "Nobody was playing": "deserted",
    "changed the pace": "pace",
    "ended early": "ended",
}


async def wait(world, hours):
    await world.env.advance_time(hours * HOUR)


async def outage(world, hours):
    await world.services.stop()
    await wait(world, hours)
    await world.restart()


class Postbox:
    """Every new message that reaches for somebody: each DM, and each message in the channel that pings."""

    def __init__(self, world):
        self.world, self.read_to = world, len(world.env.http_requests)

    def new(self):
        """Each as "Ann: turn", with "by mention" and "silently" where they apply."""
        calls, self.read_to = self.world.env.http_requests[self.read_to :], len(self.world.env.http_requests)
        bodies = [
            (call.path, call.json.get("data", call.json))
            for call in calls
            if call.method == "POST" and call.json
        ]
        return [line for path, body in bodies if "components" in body for line in self._describe(path, body)]

    def _describe(self, path, body):
        kind = next((kind for words, kind in _KINDS.items() if words in (body.get("content") or "")), "turn")
        manner = " silently" * bool(body.get("flags", 0) & _SILENT)
        pinged = list(map(int, body.get("allowed_mentions", {}).get("users", ())))
        for person in self.world.people:
            if path == f"/channels/{person.user.dm_channel.id}/messages":
                yield f"{person.name}: {kind}{manner}"
            elif person.id in pinged:
                yield f"{person.name}: {kind} by mention{manner}"
