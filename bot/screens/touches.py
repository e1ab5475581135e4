"""What touched a panel's reader, each with its cause and its cost. It leads the catch-up."""

from collections.abc import Sequence
from enum import Enum, auto
from itertools import groupby

from bot.screens.reasons import in_words
from bot.screens.text import leading, lines_tall, plain, short_name
from bot.tables import Outlook
from bot.tables.catch_up import CatchUp, Touch
from games.core.wording import grouped, listed, sentence, signed

_SHORT_CLAUSE = 20
_SHARED_VERBS = ("lost ", "gained ")


class _Size(Enum):
    FULL = auto()
    SMALL = auto()
    SMALL_WITH_THE_CLAUSE_ALONE = auto()
    BARE = auto()


_SIZES_OF_BAD_AND_GOOD_NEWS = (
    (_Size.FULL, _Size.FULL),
    (_Size.FULL, _Size.BARE),
    (_Size.SMALL, _Size.BARE),
    (_Size.SMALL_WITH_THE_CLAUSE_ALONE, _Size.BARE),
)


def touch_lines(outlook: Outlook, sorted_out: CatchUp, room: int, height: int) -> list[str]:
    """Too great a `height` has them set smaller. Only Discord's limit, the `room`, ever leaves one out."""
    touches = sorted_out.touches
    played = (
        plain(line.text) + readers_figure(sorted_out.line_swings[line.position])
        for line in sorted_out.on_your_behalf
    )
    for_you = [f"-# 🔒 {text}" for text in grouped(played)]

    def set_in(sizes: Sequence[_Size]) -> list[str]:
        return [*(_told(outlook, each, sizes[_is_welcome(each)]) for each in touches), *for_you]

    for sizes in _SIZES_OF_BAD_AND_GOOD_NEWS:
        if lines_tall(texts := set_in(sizes)) <= height:
            break
    if len(leading(texts, room)) < len(texts):
        texts = set_in((_Size.BARE, _Size.BARE))
    shown = leading(texts, room)
    left_out = len(texts) - len(shown)
    return [*shown, *[f"⚠️ … and {left_out} more than a message can hold: see **Log**"] * bool(left_out)]


def readers_figure(swing: int) -> str:
    return f" (you\u00a0{signed(swing)})" * bool(swing)


def _is_welcome(touch: Touch) -> bool:
    return touch.swing >= 0 and all(impact.welcome for impact in touch.impacts if impact.text)


def _told(outlook: Outlook, touch: Touch, size: _Size) -> str:
    line = _headline(outlook, touch)
    clauses = " ".join(dict.fromkeys(impact.clause for impact in touch.impacts if impact.clause))
    quoted = f"“{plain(clauses)}”" * bool(clauses and size is not _Size.BARE)
    reckoning = outlook.words.reckoning(touch.parts, [shift.event for shift in touch.shifts])
    # Whatever the room, a figure is never left to contradict its words.
    is_mixed = min(reckoning.values(), default=0) < 0 < max(reckoning.values(), default=0)
    is_unnamed = any(part.split()[-1].rstrip("s").lower() not in line.lower() for part in reckoning)
    has_room = size in (_Size.FULL, _Size.SMALL)
    is_needed = len(reckoning) > 1 and (is_mixed or is_unnamed or has_room)
    parts = plain(sentence(in_words(reckoning))) * is_needed
    if size is not _Size.FULL:
        return " ".join(filter(None, ("-#", line, parts and f"· {parts}", quoted)))
    if not parts and len(clauses) <= _SHORT_CLAUSE:
        return f"{line} {quoted}".rstrip()
    return f"{line}\n-# {' '.join(filter(None, (parts, quoted)))}"


def _headline(outlook: Outlook, touch: Touch) -> str:
    first, standings = touch.impacts[0], outlook.words.standings()
    texts = grouped(impact.text for impact in touch.impacts if impact.text)
    texts += outlook.words.tell_shifts(touch.leading_shifts)
    what = plain(_in_one_sentence(texts) or f"{'gained' if touch.swing > 0 else 'lost'} ground")
    is_said = standings and what.endswith(f" {abs(touch.swing)} {standings.unit}") and len(texts) == 1
    cost = f" ({signed(touch.swing)})" if touch.swing and standings and not is_said else ""
    by = "" if first.by in (None, outlook.reader) else short_name(outlook.table, first.by or 0)
    cause = f"{by}’s {plain(first.cause)}" if by and first.cause else by or plain(first.cause)
    return f"{'🎁' if _is_welcome(touch) else '⚠️'} **You {what}{cost}**{f' · {cause}' * bool(cause)}"


def _in_one_sentence(phrases: Sequence[str]) -> str:
    """`lost a Seat and 4 VP, and became the most corrupt`."""
    clauses = []
    for verb, run in groupby(phrases, key=lambda each: next(filter(each.startswith, _SHARED_VERBS), "")):
        objects = [each.removeprefix(verb) for each in run]
        clauses += [verb + listed(objects)] if verb else objects
    return ", and ".join(clauses) if len(clauses) == 2 and " and " in clauses[0] else listed(clauses)
