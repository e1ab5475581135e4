"""What a choice is worth, in a few characters."""

from collections.abc import Sequence

from bot.screens.reasons import reasons
from games.core import Seat
from games.core.previews import Preview
from games.core.wording import signed
from games.drawing import SEATS

_ROOM = 200


def worth(preview: Preview, reader: Seat, room: int = _ROOM, label: str = "") -> str:
    """`you +4, 🟦−7`, with any warning, and as much of the reasons as has room."""
    figures, warning = swings(preview, reader), alarm(preview, reader)
    for why in reasons(preview, reader, label):
        text = " ".join(filter(None, (figures, why and f"({why})", warning)))
        if len(text) <= room:
            break
    return text


def swings(preview: Preview, reader: Seat) -> str:
    if preview.idle:
        return "does nothing"
    own = f"you {signed(preview.swing[reader])}" * bool(preview.swing[reader])
    figures = ", ".join(filter(None, (own, *others_figures(preview.swing, reader)))) or _nothing(preview)
    return _hedged(figures and f"{figures} {preview.unit}".strip(), preview) + _range(preview)


def _range(preview: Preview) -> str:
    if preview.surprise_range is None:
        return ""
    usual, worst = (signed(by) if by else "0" for by in preview.surprise_range)
    return f" (about {usual}, worst {worst})"


def says_something(preview: Preview) -> bool:
    """More than that nothing changes."""
    remarks = (
        preview.warning,
        preview.boon,
        preview.footnote,
        preview.idle,
        preview.is_unknown,
        preview.is_forgone,
    )
    return any((*preview.swing, *preview.reckonings, *remarks)) or preview.winners is not None


def _nothing(preview: Preview) -> str:
    return "±0" * bool(preview.reckonings or preview.is_forgone)


def others_figures(swing: Sequence[int], seat: Seat | None) -> list[str]:
    """`🟦−7`, with no space at which a line could break."""
    return [SEATS[each].emoji + signed(by) for each, by in enumerate(swing) if by and each != seat]


def on_a_button(
    preview: Preview, reader: Seat, room: int, with_unit: bool = False, with_you: bool = False
) -> tuple[str, bool]:
    """`+4 🟦−7`, and whether that is all that `swings` says. The figures are given even without room."""
    own = ["you " * with_you + signed(preview.swing[reader])] * bool(preview.swing[reader])
    figures = [*own, *others_figures(preview.swing, reader)]
    figures = figures or [*filter(None, [_nothing(preview)])]
    whole = _hedged(" ".join(figures), preview)
    if with_unit and figures and preview.unit and len(whole) + len(preview.unit) < room:
        whole = _hedged(" ".join([*figures, preview.unit]), preview)
    if len(whole) <= room or len(figures) + preview.is_partial <= 1 or not whole:
        return whole, not (preview.idle or preview.surprise_range)
    hedge, plain = "e.g. " * preview.is_an_example, " ".join(figures)
    if preview.is_forgone:
        return whole, False
    return hedge + (plain if len(hedge + plain) <= room else plain.removeprefix("you ")), False


def compact(preview: Preview, reader: Seat) -> str:
    """`swings`, with no word to spare."""
    return on_a_button(preview, reader, _ROOM)[0] + _range(preview)


def _hedged(text: str, preview: Preview) -> str:
    if not text:
        return "luck decides" * preview.is_unknown
    rest = f" before {preview.surprise or 'luck'}" if preview.is_unknown else " so far" * preview.is_partial
    return ("if played: " if preview.is_forgone else "e.g. " * preview.is_an_example) + text + rest


def alarm(preview: Preview, reader: Seat) -> str:
    if preview.winners is None:
        return f"⚠️ {preview.warning}" if preview.warning else f"🎯 {preview.boon}" * bool(preview.boon)
    if reader in preview.winners:
        return "🏆 you win" if len(preview.winners) == 1 else "🏆 you share the win"
    winners = "".join(SEATS[seat].emoji for seat in preview.winners)
    return f"⚠️ ends the game: {winners or 'nobody'} {'win' if len(preview.winners) > 1 else 'wins'}"
