"""The typefaces, and lettering that is rendered once and then reused."""

from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from threading import Lock

from PIL import Image, ImageDraw, ImageFont

# Pictures are drawn in worker threads, and a FreeType face serves one at a time.
_FREETYPE = Lock()


class Face(Enum):
    INSCRIPTION = ("fontpkg_cinzel", "Cinzel[wght].ttf")
    REGULAR = ("fontpkg_atkinson_hyperlegible", "AtkinsonHyperlegible-Regular.ttf")
    BOLD = ("fontpkg_atkinson_hyperlegible", "AtkinsonHyperlegible-Bold.ttf")


@dataclass(frozen=True, slots=True)
class Font:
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


@lru_cache(maxsize=4096)
def width_of(text: str, font: Font) -> int:
    with _FREETYPE:
        return round(_load(font).getlength(text))


@lru_cache(maxsize=1024)
def lettering(text: str, font: Font) -> Image.Image:
    """A mask of the text, with the capitals centred in its height and an equal margin at each end."""
    margin = font.size // 8
    mask = Image.new("L", (width_of(text, font) + 2 * margin, font.size * 3 // 2))
    with _FREETYPE:
        capitals = -_load(font).getbbox("H", anchor="ls")[1]
        ImageDraw.Draw(mask).text((margin, (mask.height + capitals) // 2), text, 255, _load(font), "ls")
    return mask


@lru_cache(maxsize=4096)
def can_draw(character: str, face: Face = Face.REGULAR) -> bool:
    """False where the font would show its empty box."""
    font = Font(face, 24)
    missing = lettering("\U0010fffd", font)
    return character == " " or lettering(character, font).tobytes() != missing.tobytes()


def legible(text: str, font: Font) -> str:
    """With a question mark for each character that the font lacks."""
    return text if text.isascii() else "".join(each if can_draw(each, font.face) else "?" for each in text)


def shortened(text: str, font: Font, width: int) -> str:
    if width_of(text, font) <= width:
        return text
    while text and width_of(f"{text}…", font) > width:
        text = text[:-1].rstrip()
    return f"{text}…"


def wrapped(text: str, font: Font, width: int) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and width_of(f"{lines[-1]} {word}", font) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
