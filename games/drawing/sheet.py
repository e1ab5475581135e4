"""A picture's pixels, laid out as its PNG file needs them.

Pillow's PNG writer is slow and holds the GIL, and so delays every click."""

import struct
import zlib

from PIL import Image

from games.drawing.palette import PALETTE

try:
    from isal.isal_zlib import compress
except ImportError:  # It takes a fifth of the time of `zlib`, but is built only for 64-bit processors.
    from zlib import compress

WIDTH = 960
STRIDE = WIDTH + 1
"""Each row starts with a zero, which is PNG's "not filtered"."""

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_BITS, _INDEXED = 8, 3
_COLOURS = bytes(channel for colour in PALETTE for channel in colour)


class Sheet:
    """`image` and `pixels` are two views of the same palette indices."""

    def __init__(self, height: int, ground: "Sheet | None" = None) -> None:
        # Pillow wants a whole stride after the last row's first pixel, hence the spare byte.
        whole = memoryview(bytearray(STRIDE * height + 1))
        self._rows, self.pixels = whole[:-1], whole[1:]
        if ground:
            shared = min(len(self._rows), len(ground._rows))
            self._rows[:shared] = ground._rows[:shared]
        # Pillow takes any buffer, though its annotations leave out `memoryview`.
        self.image = Image.frombuffer("L", (WIDTH, height), self.pixels, "raw", "L", STRIDE, 1)  # type: ignore[arg-type]
        self.image.readonly = 0

    def png(self) -> bytes:
        chunks = (
            b"IHDR" + struct.pack(">2I2B3x", *self.image.size, _BITS, _INDEXED),
            b"PLTE" + _COLOURS,
            b"IDAT" + compress(self._rows, level=1),
            b"IEND",
        )
        return _SIGNATURE + b"".join(
            struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
            for chunk in chunks
        )
