"""Proofreads a picture while it is drawn."""

from unittest.mock import patch

from PIL import ImageChops

from games.drawing import FULL_SIZE_HEIGHT, SMALL, Canvas, fonts
from games.drawing.palette import PALETTE, rgb

LEAST_CONTRAST = 3
"""WCAG's ratio for large text and for graphics. It rests on lightness alone, whatever hues are seen."""
LEAST_TEXT_CONTRAST = 4.5
_STRAY = 0.04
"""The part of a line's ink that may touch something else, as a figure touches the rim of its coin."""


def contrast(one, other):
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _luminance(colour):
    channels = (each / 255 for each in (rgb(colour) if isinstance(colour, str) else colour))
    linear = (each / 12.92 if each <= 0.04045 else ((each + 0.055) / 1.055) ** 2.4 for each in channels)
    return sum(weight * each for weight, each in zip((0.2126, 0.7152, 0.0722), linear, strict=True))


def faults(draw, may_cut=()):
    """All text that is too small on a phone or a desktop, cut short, off the edge, faint, written over
    something or painted over."""
    found, lines, setting = set(), [], []
    lettering, paint = fonts.lettering, Canvas.paint

    def note_lettering(text, font):
        if font.size < SMALL.size:
            found.add(f"small: {text}")
        if text.endswith("…") and not any(each in text for each in may_cut):
            found.add(f"cut: {text}")
        setting.extend([(text, font)] if text.strip() else [])
        return lettering(text, font)

    def check_paint(canvas, left, top, stencil, colour):
        if not setting:
            return paint(canvas, left, top, stencil, colour)
        (text, font), image = setting.pop(), canvas._sheet.image
        if font.size >= SMALL.size > font.size * FULL_SIZE_HEIGHT / image.height:
            found.add(f"small on a desktop: {image.height} px tall")
        x, y = left + stencil.left, top + stencil.top
        box = (x, y, x + stencil.size[0], y + stencil.size[1])
        if min(box) < 0 or box[2] > image.width or box[3] > image.height:
            found.add(f"off the edge: {text}")
        grounds = image.crop(box).histogram(stencil.touched)
        faint = (
            n for at, n in enumerate(grounds) if n and contrast(PALETTE[at], colour) < LEAST_TEXT_CONTRAST
        )
        if sum(faint) > _STRAY * sum(grounds):
            found.add(f"faint: {text}")
        paint(canvas, left, top, stencil, colour)
        return lines.append((text, image, box, image.crop(box), stencil.touched))

    with patch.object(fonts, "lettering", note_lettering), patch.object(Canvas, "paint", check_paint):
        draw()
    for text, image, box, as_written, ink in lines:
        kept, *changed = ImageChops.difference(image.crop(box), as_written).histogram(ink)
        if sum(changed) > _STRAY * kept:
            found.add(f"painted over: {text}")
    return found


def lettered(draw):
    """All that a picture says, in the order that it is written."""
    said, lettering = [], fonts.lettering
    with patch.object(fonts, "lettering", lambda text, font: said.append(text) or lettering(text, font)):
        draw()
    return " ".join(" ".join(said).split())
