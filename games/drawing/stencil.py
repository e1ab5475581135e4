"""Shapes with smooth edges, painted on an image of palette indices."""

from PIL import Image

from games.drawing.keeping import MEGABYTE, Kept
from games.drawing.palette import STEPS, blend

_PROBES = 5
_OVERHEAD = 1500
"""The bytes that an image's objects take beside its pixels, generously."""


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
        self._probes = [(at % mask.width, at // mask.width) for at in found if at >= 0] or [(0, 0)]

    @property
    def weight(self) -> int:
        return 2 * _weight(self.touched)

    def paint(self, image: Image.Image, left: int, top: int, index: int, once: bool = False) -> None:
        """Indices cannot be mixed pixel by pixel, so the whole edge is blended with the one colour that
        most of it lies on. What is painted only `once` pushes nothing out of the cache."""
        # `Image.paste` spends longer on its arguments than its core does on the pixels.
        core, (width, height) = image.im, image.size
        left, top = left + self.left, top + self.top
        under = sorted([core.getpixel(((left + x) % width, (top + y) % height)) for x, y in self._probes])
        tile = (Stencil._coloured if once else _tile)(self, under[len(under) // 2], index)
        core.paste(tile.im, (left, top, left + self.size[0], top + self.size[1]), self.touched.im)

    def _coloured(self, ground: int, paint: int) -> Image.Image:
        return Image.frombytes("L", self.size, self._cover.translate(blend(ground, paint).ljust(256)))


def _weight(image: Image.Image) -> int:
    return (image.width + 8) * image.height + _OVERHEAD


# A tile keeps its stencil alive, and so answers for that weight too.
_tile = Kept(Stencil._coloured, lambda tile: 3 * _weight(tile), 7 * MEGABYTE)
