"""A panel's catch-up: first what touched its reader, then a short line for each rival's turn."""

from collections.abc import Sequence

from bot.screens.text import leading, log_line, plain, score_table, short_name, size
from bot.tables import Line, Outlook
from bot.tables.catch_up import CatchUp, Touch, Turn, catch_up
from games.core.wording import capitalised, counted, grouped, listed, signed
from games.drawing import SEATS

_STORY_ROOM = 460
"""Characters, and so about as tall on a phone as a picture."""
_LINE_BREAK = 16
"""What a line's ragged end costs of that."""


def news(outlook: Outlook, lines: Sequence[Line], room: int) -> str:
    """`room` is what Discord's limit leaves. Nothing else ever shortens what touched the reader."""
    sorted_out = catch_up(outlook, lines)
    first = _first(outlook, sorted_out, room - 100)
    room = min(_STORY_ROOM, room - 100 - size("\n".join(first)))
    return "\n".join([*first, *_story(outlook, sorted_out.story, room)])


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
    return line + f"\n-# “{plain(clauses)}”" * bool(with_clauses and clauses)


def _story(outlook: Outlook, story: Sequence[Turn | Line], room: int) -> list[str]:
    """The latest that there is room for."""
    while story and isinstance(story[-1], Line) and story[-1].heading:
        story = story[:-1]  # Nothing has happened under it yet, and the headline says as much.
    texts: list[str] = []
    for each in reversed(story):
        texts.append(_told(outlook, each))
        is_a_table = isinstance(each, Line) and each.table
        room -= size(texts[-1]) // (2 if is_a_table else 1) + _LINE_BREAK
        if room < 0:
            texts[-1] = f"-# … and {counted(len(story) - len(texts) + 1, 'earlier line')} in the log"
            break
    return texts[::-1]


def _told(outlook: Outlook, told: Turn | Line) -> str:
    if isinstance(told, Line):
        return score_table(told.table, outlook.reader, grouping=True) if told.table else log_line(told)
    deeds = plain(capitalised(", ".join(grouped(told.deeds))))
    you = "For you: " * (told.seat == outlook.reader)
    return f"{SEATS[told.seat].emoji} {you}{deeds}" + f" ({signed(told.swing)})" * bool(told.swing)
