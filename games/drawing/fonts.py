"""The typefaces, and lettering that is set from letters rendered once."""

from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from itertools import accumulate
from threading import Lock
from typing import NamedTuple
from unicodedata import normalize

from anyascii import anyascii
from PIL import Image, ImageDraw, ImageFont

from games.drawing.fallbacks import fallback
from games.drawing.keeping import MEGABYTE, Kept
from games.drawing.stencil import Stencil

# Pictures are drawn in worker threads, and a FreeType face serves one at a time.
_FREETYPE = Lock()


class Face(Enum):
    INSCRIPTION = ("fontpkg_cinzel", "Cinzel[wght].ttf")
    REGULAR = ("fontpkg_atkinson_hyperlegible", "AtkinsonHyperlegible-Regular.ttf")
    BOLD = ("fontpkg_atkinson_hyperlegible", "AtkinsonHyperlegible-Bold.ttf")


class Font(NamedTuple):
    face: Face
    size: int


# A phone shows a picture at about a third of its size, so SMALL is the least that can be read there.
TITLE = Font(Face.INSCRIPTION, 44)
BODY = Font(Face.REGULAR, 34)
BOLD = Font(Face.BOLD, 34)
SMALL = Font(Face.REGULAR, 29)
SMALL_BOLD = Font(Face.BOLD, 29)


@cache
def _load(font: Font) -> ImageFont.FreeTypeFont:
    package, name = font.face.value
    data = BytesIO(files(package).joinpath("files", name).read_bytes())
    loaded = ImageFont.truetype(data, font.size, layout_engine=ImageFont.Layout.BASIC)
    if font.face is Face.INSCRIPTION:
        loaded.set_variation_by_axes([700])
    return loaded


@dataclass(frozen=True, slots=True)
class _Letter:
    mask: Image.Image
    left: int
    top: int
    """From the middle of the capitals."""


@cache
def _capital_height(font: Font) -> int:
    return -round(_load(font).getbbox("H", anchor="ls")[1])


def _has(typeface: ImageFont.FreeTypeFont, character: str) -> bool:
    """False where it would show its empty box, or nothing."""
    ink, empty_box = (bytes(typeface.getmask(each)) for each in (character, "\U0010fffd"))
    return any(ink) and ink != empty_box


@lru_cache(maxsize=4096)
def _typeface(character: str, font: Font) -> ImageFont.FreeTypeFont | None:
    """The font's own if it has the character, or else a fallback that has."""
    if not character.isprintable():
        return None
    with _FREETYPE:
        if character.isascii() or _has(_load(font), character):
            return _load(font)
        other = fallback(character, font.size, font.face is not Face.REGULAR)
        return other if other and _has(other, character) else None


@lru_cache(maxsize=1024)
def _letter(character: str, font: Font) -> _Letter:
    face = _typeface(character, font)
    with _FREETYPE:
        face = face or _load(font)
        left, top, right, bottom = map(round, face.getbbox(character, anchor="ls"))
        mask = Image.new("L", (right - left, bottom - top))
        ImageDraw.Draw(mask).text((-left, -top), character, 255, face, "ls")
        return _Letter(mask, left, top + _capital_height(font) // 2)


@lru_cache(maxsize=4096)
def _advance(character: str, font: Font) -> int:
    """Apart from `_letter`, so that text is measured without being drawn."""
    face = _typeface(character, font)
    with _FREETYPE:
        return round((face or _load(font)).getlength(character))


@lru_cache(maxsize=4096)
def width_of(text: str, font: Font) -> int:
    """Pillow's basic layout kerns none of these faces, so a line is as wide as its letters."""
    return sum(_advance(each, font) for each in legible(text, font))


def _set(text: str, font: Font) -> Stencil:
    """The line starts at `font.size` from the left, and its capitals' middle is as far from the top."""
    mask = Image.new("L", (width_of(text, font) + 2 * font.size, 2 * font.size))
    draw, x = ImageDraw.Draw(mask), font.size
    for character in text:
        letter = _letter(character, font)
        draw.bitmap((x + letter.left, font.size + letter.top), letter.mask, 255)
        x += _advance(character, font)
    return Stencil(mask)


lettering = Kept(_set, lambda stencil: stencil.weight, 6 * MEGABYTE)


def can_draw(character: str, face: Face = Face.REGULAR) -> bool:
    """False where the font and its fallbacks would show an empty box, or nothing."""
    return _typeface(character, Font(face, SMALL.size)) is not None


def legible(text: str, font: Font) -> str:
    """With each character that no typeface has in its plain form, or else in Latin letters."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(_stand_in(each, font) for each in normalize("NFC", text))


def _stand_in(character: str, font: Font) -> str:
    for form in (character, normalize("NFKC", character)):
        if all(_typeface(each, font) for each in form):
            return form
    return " " if character.isspace() else "".join(filter(str.isprintable, anyascii(character)))


def _fitting(text: str, font: Font, width: int) -> int:
    """How many of the first characters fit."""
    return sum(end <= width for end in accumulate(_advance(each, font) for each in text))


def shortened(text: str, font: Font, width: int) -> str:
    if width_of(text, font) <= width:
        return text
    return f"{text[: _fitting(text, font, width - width_of('…', font))].rstrip()}…"


def wrapped(text: str, font: Font, width: int, indent: int = 0) -> list[str]:
    """A word is broken only if it is wider than a line. The first line is shorter by `indent`, and is
    empty if that leaves no room for a word."""
    lines, room = [""], width - indent
    for word in legible(text, font).split():
        joined = f"{lines[-1]} {word}".lstrip()
        if width_of(joined, font) <= room:
            lines[-1] = joined
            continue
        if not lines[-1] and room == width:
            lines.pop()
        room, rest = width, word
        while rest:
            fitting = max(_fitting(rest, font, width), 1)
            lines.append(rest[:fitting])
            rest = rest[fitting:]
    return lines if any(lines) else []
