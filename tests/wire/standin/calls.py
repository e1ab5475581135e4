"""A request from the bot, as it is read and remembered."""

import json
import re
import time
import zlib
from dataclasses import dataclass, field

from tests.wire.standin.errors import Error
from tests.wire.standin.faults import Fault

_FILE_NAME = re.compile(rb'filename="([^"]*)"')


@dataclass(frozen=True)
class Upload:
    name: str
    size: int
    checksum: int


@dataclass(eq=False)
class Call:
    method: str
    path: str
    ids: dict
    """The variable parts of the path."""
    uploads: list
    at: float = field(default_factory=time.monotonic)
    fault: Fault | None = None
    error: Error | None = None
    was_over_the_limit: bool = False

    @property
    def is_rate_limited(self):
        """Whether it counts against the global limit, which an interaction's calls do not."""
        return "token" not in self.ids

    @property
    def channel_id(self):
        return int(self.ids.get("channel", 0))


async def read_body(request):
    """The JSON and the uploads. aiohttp's own multipart reader would be most of the stand-in's work."""
    raw = await request.read()
    if request.content_type != "multipart/form-data":
        return json.loads(raw or "{}"), []
    boundary = request.headers["Content-Type"].partition("boundary=")[2].strip('"')
    body, uploads = {}, []
    for part in raw.split(f"--{boundary}".encode())[1:-1]:
        head, _, content = part.removesuffix(b"\r\n").partition(b"\r\n\r\n")
        if name := _FILE_NAME.search(head):
            uploads.append(Upload(name[1].decode(), len(content), zlib.crc32(content)))
        else:
            body = json.loads(content)
    return body, uploads
