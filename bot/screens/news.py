"""A panel's catch-up: first what touched its reader, then a short line for each rival's turn."""

from collections.abc import Sequence

from bot.screens.text import leading, lines_tall, log_line, plain, score_table, short_name, size
from bot.tables import Line, Outlook
from bot.tables.catch_up import CatchUp, Touch, Turn, catch_up
from games.core.wording import capitalised, counted, grouped, listed, signed
from games.drawing import SEATS

_SHORT_CLAUSE = 12
_LEAST_LINES, _MOST_LINES = 5, 14
"""For the rivals' turns, as a phone wraps them."""


def news(outlook: Outlook, lines: Sequence[Line], room: int, height: int = _MOST_LINES) -> str:
    """`room` is what Discord's limit leaves. Nothing else ever shortens what touched the reader.
    `height` is the lines that the rest of the panel leaves on a phone."""
    sorted_out = catch_up(outlook, lines)
    first = _first(outlook, sorted_out, room - 100)
    height = min(_MOST_LINES, max(_LEAST_LINES, height - lines_tall(first)))
    story = _story(outlook, sorted_out.story, room - 100 - size("\n".join(first)), height)
    return "\n".join([*first, *story])


def _first(outlook: Outlook, sorted_out: CatchUp, room: int) -> list[str]:
    touches = sorted(sorted_out.touches, key=_is_welcome)
    for_you = [f"-# 🔒 {text}" for text in grouped(plain(line.text) for line in sorted_out.on_your_behalf)]
    for with_clauses in (True, False):
        texts = [*(_touch(outlook, each, with_clauses) for each in touches), *for_you]
        if len(shown := leading(texts, room)) == len(texts):
            return shown
    return [*shown, f"⚠️ … and {len(texts) - len(shown)} more than a message can hold: see **Log**"]


def _is_welcome(touch: Touch) -> bool:
    return touch.swing > 0 or (touch.swing == 0 and all(impact.welcome for impact in touch.impacts))


def _touch(outlook: Outlook, touch: Touch, with_clauses: bool) -> str:
    first, standings = touch.impacts[0], outlook.words.standings()
    what = plain(listed(grouped(impact.text for impact in touch.impacts)))
    cost = f" ({signed(touch.swing)})" if touch.swing and standings else ""
    by = "" if first.by in (None, outlook.reader) else short_name(outlook.table, first.by or 0)
    cause = f"{by}’s {plain(first.cause)}" if by and first.cause else by or plain(first.cause)
    line = f"{'🎁' if _is_welcome(touch) else '⚠️'} **You {what}{cost}**{f' · {cause}' * bool(cause)}"
    clauses = " ".join(dict.fromkeys(impact.clause for impact in touch.impacts if impact.clause))
    if not (with_clauses and clauses):
        return line
    return line + (" " if len(clauses) <= _SHORT_CLAUSE else "\n-# ") + f"“{plain(clauses)}”"


def _story(outlook: Outlook, story: Sequence[Turn | Line], room: int, height: int) -> list[str]:
    """Set small if it is long, and then cut to the latest that there is room for."""
    while story and isinstance(story[-1], Line) and story[-1].heading:
        story = story[:-1]  # Nothing has happened under it yet, and the headline says as much.
    texts = [_told(outlook, each) for each in story]
    if lines_tall(texts) > height:
        texts = [text if text.startswith("```") else f"-# {text}" for text in texts]
    kept = leading(texts[::-1], room)[::-1]
    while len(kept) > 1 and lines_tall(kept) > height + (len(kept) == len(texts)):
        del kept[0]
    left_out = len(texts) - len(kept)
    return [f"-# … and {counted(left_out, 'earlier line')} in the log"] * bool(left_out) + kept


def _told(outlook: Outlook, told: Turn | Line) -> str:
    if isinstance(told, Line):
        return score_table(told.table, outlook.reader, True, told.names) if told.table else log_line(told)
    deeds = plain(capitalised(", ".join(grouped(told.deeds))))
    if told.seat is None:
        return f"{'🔒' if told.private else '▸'} {deeds}"
    you = "For you: " * (told.seat == outlook.reader)
    return f"{SEATS[told.seat].emoji} {you}{deeds}" + f" ({signed(told.swing)})" * bool(told.swing)
