"""The typefaces for letters that ours lack. Each is opened only when a letter calls for it."""

from functools import cache
from importlib.resources import files
from importlib.util import find_spec
from unicodedata import category, east_asian_width, name

from PIL import ImageFont

_CJK_PACKAGE = "noto_cjk_sans_jp_regular"
"""From the `cjk` extra. It has Chinese and Korean too."""
_NEEDS_SHAPING = ("DEVANAGARI", "VEDIC")
"""Noto Sans has these, but they are misspelt when set letter by letter."""


def fallback(character: str, size: int, is_bold: bool) -> ImageFont.FreeTypeFont | None:
    """The typeface that may have this character. None is opened for an emoji or other ornament."""
    if category(character) == "So" or name(character, "").startswith(_NEEDS_SHAPING):
        return None
    if east_asian_width(character) == "W":
        return _cjk(size)
    return _noto_sans(size, is_bold)


@cache
def _noto_sans(size: int, is_bold: bool) -> ImageFont.FreeTypeFont:
    loaded = _open("fontpkg_noto_sans", "files/NotoSans[wdth,wght].ttf", size)
    loaded.set_variation_by_name("Bold" if is_bold else "Regular")
    return loaded


@cache
def _cjk(size: int) -> ImageFont.FreeTypeFont | None:
    return _open(_CJK_PACKAGE, "NotoSansCJKjp-Regular.otf", size) if find_spec(_CJK_PACKAGE) else None


def _open(package: str, path: str, size: int) -> ImageFont.FreeTypeFont:
    # By its path, so that all sizes share the file's megabytes.
    return ImageFont.truetype(str(files(package) / path), size, layout_engine=ImageFont.Layout.BASIC)
