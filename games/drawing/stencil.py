"""Shapes with smooth edges, painted on an image of palette indices."""

from PIL import Image

from games.drawing.palette import STEPS, blend
from games.drawing.sheet import STRIDE, Sheet

_PROBES = 5
_OVERHEAD = 1200
"""The bytes that a stencil's objects take beside its pixels."""


def _table(values: list[int]) -> bytes:
    return bytes(values).ljust(256, b"\0")


_COVER = _table([round(alpha * STEPS / 255) for alpha in range(256)])
_TOUCHED = _table([0] + [255] * STEPS)
_ON_EDGE = _table([0] + [1] * (STEPS - 1))


class Stencil:
    """Made from a greyscale mask. It is trimmed to its ink, which starts at `left` and `top` of the mask."""

    __slots__ = ("_cover", "_probes", "left", "size", "top", "touched")

    def __init__(self, mask: Image.Image) -> None:
        bounds = mask.getbbox() or (0, 0, 1, 1)
        self.left, self.top = bounds[:2]
        mask = mask.crop(bounds)
        self.size = mask.size
        self._cover = mask.tobytes().translate(_COVER)
        self.touched = Image.frombytes("1", self.size, self._cover.translate(_TOUCHED), "raw", "1;8")
        edge = self._cover.translate(_ON_EDGE)
        found = (edge.find(1, len(edge) * probe // _PROBES) for probe in range(_PROBES))
        self._probes = [at // mask.width * STRIDE + at % mask.width for at in found if at >= 0] or [0]

    @property
    def weight(self) -> int:
        return 2 * len(self._cover) + _OVERHEAD

    def paint(self, sheet: Sheet, left: int, top: int, index: int) -> None:
        """Indices cannot be mixed pixel by pixel, so the whole edge is blended with the one colour that
        most of it lies on."""
        left, top = left + self.left, top + self.top
        pixels, corner = sheet.pixels, top * STRIDE + left
        under = sorted([pixels[(corner + probe) % len(pixels)] for probe in self._probes])
        coloured = self._cover.translate(blend(under[len(under) // 2], index))
        # `frombuffer` and `paste` spend longer on their arguments than Pillow's core does on the pixels.
        tile = Image.core.map_buffer(coloured, self.size, "raw", 0, ("L", 0, 1))  # type: ignore[attr-defined]
        sheet.image.im.paste(tile, (left, top, left + self.size[0], top + self.size[1]), self.touched.im)
