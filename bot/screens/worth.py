"""What a choice is worth, in a few characters."""

from games.core import Seat
from games.core.previews import Preview
from games.core.wording import signed
from games.drawing import SEATS


def worth(preview: Preview, reader: Seat) -> str:
    """`you +4, 🟦 −7`, with any warning. Empty if there is nothing to say."""
    return " ".join(filter(None, (swings(preview, reader), alarm(preview, reader))))


def swings(preview: Preview, reader: Seat) -> str:
    if preview.idle:
        return "does nothing"
    moved = sorted((seat != reader, seat, by) for seat, by in enumerate(preview.swing) if by)
    text = ", ".join(
        f"{SEATS[seat].emoji if is_rival else 'you'} {signed(by)}" for is_rival, seat, by in moved
    )
    return _hedged(text, preview)


def _hedged(text: str, preview: Preview) -> str:
    return "e.g. " * preview.is_an_example + text + ", then ?" * preview.is_partial if text else ""


def own_swing(preview: Preview, reader: Seat) -> str:
    """For a button that has room for no more."""
    by = preview.swing[reader]
    return signed(by) if by and not (preview.is_an_example or preview.is_partial) else ""


def on_a_button(preview: Preview, reader: Seat) -> str:
    """`+4 🟦−7`: all that `swings` says, where every character counts."""
    moved = sorted((seat != reader, seat, by) for seat, by in enumerate(preview.swing) if by)
    text = " ".join(SEATS[seat].emoji * is_rival + signed(by) for is_rival, seat, by in moved)
    return _hedged(text, preview)


def alarm(preview: Preview, reader: Seat) -> str:
    if preview.winners is None:
        return f"⚠️ {preview.warning}" * bool(preview.warning)
    if reader in preview.winners:
        return "🏆 you win" if len(preview.winners) == 1 else "🏆 you share the win"
    winners = "".join(SEATS[seat].emoji for seat in preview.winners)
    return f"⚠️ ends the game: {winners or 'nobody'} {'win' if len(preview.winners) > 1 else 'wins'}"
