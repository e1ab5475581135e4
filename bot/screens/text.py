"""Plain text to Discord's Markdown, within Discord's limits."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from operator import add

from bot.tables import Line
from bot.tables.paces import DAY, HOUR, MINUTE
from bot.tables.titles import title_of
from games.core import Item, Row, Seat, Section
from games.core.wording import clipped as clipped
from games.core.wording import counted, number
from games.drawing import SEATS
from persistence import Table

MESSAGE_ROOM = 3900
"""Discord allows 4,000 characters in all of a message's text."""

LETTERS_TO_A_LINE, _SMALL_LETTERS_TO_A_LINE = 36, 42
"""On a phone."""
_TABLE_WIDTH, _COLUMN = 30, 4
_LONGEST_SHORT_NAME = 14

_MARKUP = re.compile(r"[\\*_~`|\[\]<>#]|^[-+]|(?<=^\d)\.|(?<=^\d\d)\.")
_UNSEEN = re.compile(r"^-?#+ |[*\\`]")
_PLAIN_LETTERS = re.compile("[0-9A-Za-zÀ-ɏΑ-ωА-я ]+")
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


def lines_tall(texts: Iterable[str]) -> int:
    """About how many lines a phone wraps them into."""
    return sum(
        -(
            -len(_UNSEEN.sub("", line))
            // (_SMALL_LETTERS_TO_A_LINE if line[:2] == "-#" else LETTERS_TO_A_LINE)
        )
        for text in texts
        for line in text.splitlines()
    )


def moment(time: float) -> str:
    """Discord shows it in the reader's own time zone."""
    return f"<t:{int(time)}:f> (<t:{int(time)}:R>)"


def span(seconds: float) -> str:
    """In its largest whole unit."""
    for unit, name in ((DAY, "day"), (HOUR, "hour")):
        if seconds >= unit:
            return counted(int(seconds // unit), name)
    return counted(int(seconds // MINUTE), "minute")


def table_label(table: Table, game: str) -> str:
    return f"{plain(title_of(table))} ({plain(game)})"


def thread_name(title: str, game: str) -> str:
    return f"{title} · {game}"


def place(table: Table) -> str:
    return "your DMs" if table.is_practice else f"<#{table.channel_id}>"


def channel_url(table: Table) -> str:
    return f"https://discord.com/channels/{table.guild_id}/{table.channel_id}"


def seat_name(table: Table, seat: Seat) -> str:
    return f"{SEATS[seat].emoji}\u00a0**{plain(table.players[seat].name)}**"


def short_name(table: Table, seat: Seat) -> str:
    return f"{SEATS[seat].emoji}\u00a0{plain(clipped(table.players[seat].name, _LONGEST_SHORT_NAME))}"


def item_line(item: Item) -> str:
    name = f"**{plain(item.name)}**" if item.name else ""
    return " · ".join(filter(None, (name, plain(item.text))))


def section_lines(sections: Iterable[Section]) -> list[str]:
    """A title shares an entry with its first item, so that no page ends on a title."""
    lines = []
    for section in sections:
        first, *rest = map(item_line, section.items or [Item("", "None.")])
        # One without a title stands beside something else, and is set small.
        lines += (
            [f"### {plain(section.title)}\n{first}", *rest]
            if section.title
            else [f"-# {each}" for each in (first, *rest)]
        )
    return lines


def log_line(line: Line) -> str:
    """Marked at its start, since on a phone most lines wrap."""
    if line.table:
        return score_table(line.table, names=line.names)
    text = plain(line.text)
    if line.heading:
        return f"**{text}**"
    return f"🔒 {text}" if line.private else f"▸ {text}"


def score_table(
    rows: Sequence[Row], reader: Seat | None = None, grouping: bool = False, names: Sequence[str] = ()
) -> str:
    """Narrow enough for a phone at six seats."""
    totals: dict[str, Sequence[int]] = {}
    for row in rows:
        name = (grouping and row.group) or row.name
        totals[name] = [*map(add, totals[name], row.figures)] if name in totals else row.figures
    seats = range(len(rows[0].figures))
    width = min(_TABLE_WIDTH - _COLUMN * len(seats), max(map(len, totals)))
    heads = _column_heads(names, len(seats))
    head = "".join(f"{'you' if seat == reader else heads[seat]:>{_COLUMN}}" for seat in seats)
    body = (
        f"{name.replace('`', '')[:width]:{width}}"
        + "".join(f"{number(n) if n else '·':>{_COLUMN}}" for n in figures)
        for name, figures in totals.items()
    )
    return "\n".join(["```", " " * width + head, *body, "```"])


def _column_heads(names: Sequence[str], seats: int) -> list[str]:
    """How the names begin, or the colours if that would not tell them apart or keep the columns straight."""
    heads = [name[: _COLUMN - 1] for name in names]
    if len({*heads, "you"}) == seats + 1 and all(map(_PLAIN_LETTERS.fullmatch, heads)):
        return heads
    return [mark.label[: _COLUMN - 1] for mark in SEATS[:seats]]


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
