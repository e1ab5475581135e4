"""Plain text to Discord's Markdown, within Discord's limits."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from bot.tables import Line
from games.core import Item, Seat, Section
from games.core.wording import counted
from games.drawing import SEATS
from persistence import Table

MESSAGE_ROOM = 3900
"""Discord allows 4,000 characters in all of a message's text."""

_MARKUP = re.compile(r"[\\*_~`|\[\]<>#]|^[-+]|(?<=^\d)\.|(?<=^\d\d)\.")
_LINK_OR_PING = re.compile(r"@|:(?=/)|\.(?=[^\W\d]{2})")
_RIGHT_TO_LEFT = re.compile(
    "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+(?: [\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+)*"
)


@lru_cache(maxsize=2000)
def plain(text: str) -> str:
    """Text that Discord will show as it is: no formatting, link, mention or change of direction."""
    text = _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))
    text = _LINK_OR_PING.sub("\\g<0>\u200b", text)
    return _RIGHT_TO_LEFT.sub("\u2068\\g<0>\u2069", text)


def size(text: str) -> int:
    """In UTF-16 units, the strictest way that Discord might count."""
    return len(text.encode("utf-16-le", "replace")) // 2


def clipped(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def moment(time: float) -> str:
    """Discord shows it in the reader's own time zone."""
    return f"<t:{int(time)}:f> (<t:{int(time)}:R>)"


def seat_name(table: Table, seat: Seat) -> str:
    return f"{SEATS[seat].emoji}\u00a0**{plain(table.players[seat].name)}**"


def item_line(item: Item) -> str:
    name = f"**{plain(item.name)}**" if item.name else ""
    return " · ".join(filter(None, (name, plain(item.text))))


def section_lines(sections: Iterable[Section]) -> list[str]:
    """A title shares an entry with its first item, so that no page ends on a title."""
    lines = []
    for section in sections:
        first, *rest = map(item_line, section.items or [Item("", "None.")])
        lines += [f"### {plain(section.title)}\n{first}", *rest]
    return lines


def log_line(line: Line) -> str:
    """Marked at its start, since on a phone most lines wrap."""
    text = plain(line.text)
    if line.heading:
        return f"**{text}**"
    return f"🔒 {text}" if line.private else f"▸ {text}"


def leading(lines: Sequence[str], room: int) -> list[str]:
    """As many of the first lines as fit."""
    for count, line in enumerate(lines):
        room -= size(line) + 1
        if room < 0:
            return list(lines[:count])
    return list(lines)


def latest(lines: Sequence[Line], room: int) -> str:
    """The end of a stretch of log, saying how much of it there was no room for.

    What was played on the reader's behalf has first claim on half the room, however early it came."""
    texts, room = [log_line(line) for line in lines], room - 50
    own = [index for index in reversed(range(len(lines))) if lines[index].on_your_behalf]
    own = own[: len(leading([texts[index] for index in own], room // 2))]
    wanted = [*own, *(index for index in reversed(range(len(lines))) if index not in own)]
    kept = sorted(wanted[: len(leading([texts[index] for index in wanted], room))])
    left_out = len(lines) - len(kept)
    omission = [f"-# … and {counted(left_out, 'earlier line')} in the log"] * bool(left_out)
    return "\n".join([*omission, *(texts[index] for index in kept)])


def paged(lines: Sequence[str], room: int) -> list[str]:
    pages = []
    while lines:
        page = leading(lines, room) or lines[:1]
        pages.append("\n".join(page))
        lines = lines[len(page) :]
    return pages
