"""What a choice is worth, in a few characters."""

from collections.abc import Sequence

from games.core import Seat
from games.core.previews import Preview
from games.core.wording import signed
from games.drawing import SEATS


def worth(preview: Preview, reader: Seat, room: int | None = None) -> str:
    """`you +4, 🟦−7`, with any warning, and any footnote that has room. Empty if there is nothing to say.

    Where there is a `room` to fill, as in a menu, a rival's footnote will do for want of the reader's.
    """
    figures, warning = swings(preview, reader), alarm(preview, reader)
    rivals = (f"{SEATS[seat].emoji} {text}" for seat, text in enumerate(preview.rivals_footnotes) if text)
    whole = preview.footnote or (next(rivals, "") if room else "")
    for footnote in (whole, preview.footnote.partition(":")[0], ""):
        text = " ".join(filter(None, (figures, footnote and f"({footnote})", warning)))
        if room is None or len(text) <= room:
            break
    return text


def swings(preview: Preview, reader: Seat) -> str:
    if preview.idle:
        return "does nothing"
    own = f"you {signed(preview.swing[reader])}" * bool(preview.swing[reader])
    figures = ", ".join(filter(None, (own, *others_figures(preview.swing, reader))))
    figures = figures or "±0" * any(preview.reckonings)
    return _hedged(figures and f"{figures} {preview.unit}".strip(), preview)


def others_figures(swing: Sequence[int], seat: Seat | None) -> list[str]:
    """`🟦−7`, with no space at which a line could break."""
    return [SEATS[each].emoji + signed(by) for each, by in enumerate(swing) if by and each != seat]


def on_a_button(
    preview: Preview, reader: Seat, room: int, with_unit: bool = False, with_you: bool = False
) -> tuple[str, bool]:
    """`+4 🟦−7`, and whether that is all that `swings` says. The first figure is given even without room."""
    own = ["you " * with_you + signed(preview.swing[reader])] * bool(preview.swing[reader])
    figures = [*own, *others_figures(preview.swing, reader)]
    figures = figures or ["±0"] * any(preview.reckonings)
    whole = _hedged(" ".join(figures), preview)
    if with_unit and figures and preview.unit and len(whole) + len(preview.unit) < room:
        whole = _hedged(" ".join([*figures, preview.unit]), preview)
    if len(whole) <= room or len(figures) + preview.is_partial <= 1 or not whole:
        return whole, not preview.idle
    return "e.g. " * preview.is_an_example + f"{figures[0]} …", False


def _hedged(text: str, preview: Preview) -> str:
    if not text:
        return "luck decides" * preview.is_unknown
    rest = f" before {preview.surprise or 'luck'}" if preview.is_unknown else " so far" * preview.is_partial
    return "e.g. " * preview.is_an_example + text + rest


def alarm(preview: Preview, reader: Seat) -> str:
    if preview.winners is None:
        return f"⚠️ {preview.warning}" if preview.warning else f"🎯 {preview.boon}" * bool(preview.boon)
    if reader in preview.winners:
        return "🏆 you win" if len(preview.winners) == 1 else "🏆 you share the win"
    winners = "".join(SEATS[seat].emoji for seat in preview.winners)
    return f"⚠️ ends the game: {winners or 'nobody'} {'win' if len(preview.winners) > 1 else 'wins'}"
