"""Pillow's PNG writer holds the GIL, and so delays every click. `zlib` lets go of it, and is quicker."""

import struct
import zlib

from PIL import Image

from games.drawing.palette import PALETTE

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_BITS, _INDEXED = 8, 3
_COLOURS = bytes(channel for colour in PALETTE for channel in colour)


def encode(indices: Image.Image) -> bytes:
    # Cropping beyond the left edge starts each row with a zero, which is PNG's "not filtered".
    rows = indices.crop((-1, 0, *indices.size)).tobytes()
    chunks = (
        b"IHDR" + struct.pack(">2I2B3x", *indices.size, _BITS, _INDEXED),
        b"PLTE" + _COLOURS,
        b"IDAT" + zlib.compress(rows, level=1),
        b"IEND",
    )
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
