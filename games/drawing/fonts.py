"""The typefaces, and lettering that is set from letters rendered once."""

from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from itertools import accumulate
from threading import Lock
from typing import NamedTuple

from PIL import Image, ImageDraw, ImageFont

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
    advance: int


@cache
def _capital_height(font: Font) -> int:
    return -round(_load(font).getbbox("H", anchor="ls")[1])


@lru_cache(maxsize=512)
def _letter(character: str, font: Font) -> _Letter:
    with _FREETYPE:
        face = _load(font)
        left, top, right, bottom = map(round, face.getbbox(character, anchor="ls"))
        mask = Image.new("L", (right - left, bottom - top))
        ImageDraw.Draw(mask).text((-left, -top), character, 255, face, "ls")
        return _Letter(mask, left, top + _capital_height(font) // 2, round(face.getlength(character)))


@lru_cache(maxsize=1024)
def width_of(text: str, font: Font) -> int:
    """Pillow's basic layout kerns none of these faces, so a line is as wide as its letters."""
    return sum(_letter(each, font).advance for each in text)


def _set(text: str, font: Font) -> Stencil:
    """The line starts at `font.size` from the left, and its capitals' middle is as far from the top."""
    mask = Image.new("L", (width_of(text, font) + 2 * font.size, 2 * font.size))
    draw, x = ImageDraw.Draw(mask), font.size
    for character in text:
        letter = _letter(character, font)
        draw.bitmap((x + letter.left, font.size + letter.top), letter.mask, 255)
        x += letter.advance
    return Stencil(mask)


lettering = Kept(_set, lambda stencil: stencil.weight, 6 * MEGABYTE)


@lru_cache(maxsize=1024)
def can_draw(character: str, face: Face = Face.REGULAR) -> bool:
    """False where the font would show its empty box, or nothing."""
    if character.isascii() or not character.isprintable():
        return character.isprintable()
    font = Font(face, SMALL.size)
    return _letter(character, font) != _letter("\U0010fffd", font)


def legible(text: str, font: Font) -> str:
    """With a question mark for each character that the font lacks."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(each if can_draw(each, font.face) else "?" for each in text)


def shortened(text: str, font: Font, width: int) -> str:
    if width_of(text, font) <= width:
        return text
    room = width - width_of("…", font)
    fitting = sum(end <= room for end in accumulate(_letter(each, font).advance for each in text))
    return f"{text[:fitting].rstrip()}…"


def wrapped(text: str, font: Font, width: int) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and width_of(f"{lines[-1]} {word}", font) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
