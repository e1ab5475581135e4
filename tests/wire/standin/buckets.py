"""Discord's limits on single routes. It does not publish their sizes: these are what bots commonly report."""

import time
from dataclasses import dataclass
from hashlib import blake2b

_MESSAGE = "/channels/{channel}/messages/{message}"
_SIZES = {
    ("PUT", "/applications/{app}/commands"): (2, 60),
    ("GET", "/gateway/bot"): (2, 5),
    ("POST", "/channels/{channel}/messages"): (5, 5),
    ("PATCH", _MESSAGE): (5, 5),
    ("DELETE", _MESSAGE): (5, 1),
    ("POST", "/channels/{channel}/threads"): (50, 300),
    ("POST", "/webhooks/{app}/{token}"): (5, 2),
    ("PATCH", "/webhooks/{app}/{token}/messages/{message}"): (5, 2),
}
"""So many calls in so many seconds, for each channel or interaction."""


@dataclass
class Bucket:
    name: str
    size: int
    ends_at: float
    used: int = 0

    @property
    def wait(self):
        """For the latest call, if it was one too many."""
        return max(self.ends_at - time.monotonic(), 0.001) if self.used > self.size else 0

    @property
    def headers(self):
        left = max(self.ends_at - time.monotonic(), 0)
        return {
            "X-RateLimit-Bucket": self.name,
            "X-RateLimit-Limit": str(self.size),
            "X-RateLimit-Remaining": str(max(self.size - self.used, 0)),
            "X-RateLimit-Reset": f"{time.time() + left:.3f}",
            "X-RateLimit-Reset-After": f"{left + 0.0005:.3f}",
        }


class Buckets:
    def __init__(self, haste):
        self.haste = haste
        """How many times faster than Discord's they refill."""
        self._open = {}

    def draw(self, method, route, ids):
        """The bucket that this call has been counted in, if its route has one."""
        if (method, route) not in _SIZES:
            return None
        key, now = (method, route, ids.get("channel"), ids.get("token")), time.monotonic()
        if key not in self._open or self._open[key].ends_at <= now:
            size, seconds = _SIZES[method, route]
            name = blake2b(f"{method} {route}".encode(), digest_size=8).hexdigest()
            self._open[key] = Bucket(name, size, now + seconds / self.haste)
        self._open[key].used += 1
        return self._open[key]
