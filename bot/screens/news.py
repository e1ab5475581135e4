"""A panel's catch-up: first what touched its reader, then a short line for each rival's turn."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bot.screens.text import leading, lines_tall, log_line, plain, score_table, short_name, size
from bot.screens.worth import others_figures, reckoning
from bot.tables import Line, Outlook
from bot.tables.catch_up import CatchUp, Touch, Turn, catch_up
from games.core import Seat
from games.core.wording import capitalised, counted, grouped, listed, signed
from games.drawing import SEATS

_SHORT_CLAUSE = 20
_SHARED_VERBS = ("lost ", "gained ")
_FIRST_DEEDS = 2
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


def replies(outlook: Outlook, lines: Sequence[Line], room: int) -> list[str]:
    """What rivals have done to the reader in the middle of their own turn."""
    touches = [each for each in catch_up(outlook, lines).touches if each.impacts[0].by is not None]
    return _first(outlook, CatchUp(touches), room)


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
    texts = grouped(impact.text for impact in touch.impacts if impact.text)
    texts += outlook.words.tell_shifts(touch.leading_shifts)
    what = plain(listed(_sharing_verbs(texts)) or f"{'gained' if touch.swing > 0 else 'lost'} ground")
    is_said = standings and what.endswith(f" {abs(touch.swing)} {standings.unit}") and len(texts) == 1
    cost = f" ({signed(touch.swing)})" if touch.swing and standings and not is_said else ""
    by = "" if first.by in (None, outlook.reader) else short_name(outlook.table, first.by or 0)
    cause = f"{by}’s {plain(first.cause)}" if by and first.cause else by or plain(first.cause)
    line = f"{'🎁' if _is_welcome(touch) else '⚠️'} **You {what}{cost}**{f' · {cause}' * bool(cause)}"
    clauses = " ".join(dict.fromkeys(impact.clause for impact in touch.impacts if impact.clause))
    quoted, parts = f"“{plain(clauses)}”" * bool(clauses), _mixed_parts(touch)
    if not (with_clauses and (quoted or parts)):
        return line
    if not parts and len(clauses) <= _SHORT_CLAUSE:
        return f"{line} {quoted}"
    return f"{line}\n-# {' '.join(filter(None, (parts, quoted)))}"


def _sharing_verbs(phrases: Sequence[str]) -> Iterator[str]:
    """`lost a Seat and the lead`."""
    for earlier, phrase in pairwise(["", *phrases]):
        verb = phrase.partition(" ")[0] + " "
        yield phrase.removeprefix(verb) if verb in _SHARED_VERBS and earlier.startswith(verb) else phrase


def _mixed_parts(touch: Touch) -> str:
    """How a gain and a loss come to the net figure."""
    parts = touch.parts
    if not min(parts.values(), default=0) < 0 < max(parts.values(), default=0):
        return ""
    return f"{plain(reckoning(parts.items()))}."


def _story(outlook: Outlook, story: Sequence[Turn | Line], room: int, height: int) -> list[str]:
    """If it is too tall it is set small, then each turn is cut to its first deeds, and then the oldest lines
    go. Each rival keeps the line that moved the standings most, or else their latest."""
    while story and isinstance(story[-1], Line) and story[-1].heading:
        story = story[:-1]  # Nothing has happened under it yet, and the headline says as much.
    texts = [_told(outlook, each) for each in story]
    for most_deeds in (None, _FIRST_DEEDS):
        if lines_tall(texts) > height:
            texts = [_small(_told(outlook, each, most_deeds)) for each in story]
    turns = [(index, each) for index, each in enumerate(story) if isinstance(each, Turn)]
    turns.sort(key=lambda turn: sum(map(abs, turn[1].swing.values())))
    weightiest = {each.seat: index for index, each in turns}
    tables = [index for index, each in enumerate(story) if isinstance(each, Line) and each.table]
    keeps_turns = bool(outlook.outcome) or not tables
    needed = {
        *(index for seat, index in weightiest.items() if seat is not None and keeps_turns),
        *tables[-1:],
    }
    kept = dict(enumerate(texts))
    for index in sorted(kept.keys() - needed):
        if lines_tall(kept.values()) > height + (len(kept) == len(texts)):
            del kept[index]
    shown = leading([*kept.values()][::-1], room)[::-1]
    left_out = len(texts) - len(shown)
    return [f"-# … and {counted(left_out, 'more line')} in the log"] * bool(left_out) + shown


def _small(text: str) -> str:
    return text if text.startswith("```") else f"-# {text}"


def _told(outlook: Outlook, told: Turn | Line, most_deeds: int | None = None) -> str:
    if isinstance(told, Line):
        return score_table(told.table, outlook.reader, True, told.names) if told.table else log_line(told)
    deeds = grouped(told.deeds)
    text = plain(capitalised(", ".join(deeds[:most_deeds]))) + " …" * (deeds[:most_deeds] != deeds)
    # The last step scores for everybody at once, and the final score has it all.
    figures = "" if outlook.outcome else _figures(told, outlook.reader or 0, len(outlook.table.players))
    if told.seat is None:
        return f"{'🔒' if told.private else '▸'} {text}{figures}"
    return f"{SEATS[told.seat].emoji} {'For you: ' * (told.seat == outlook.reader)}{text}{figures}"


def _figures(turn: Turn, reader: Seat, seats: int) -> str:
    """The mover's own change comes first and needs no colour."""
    own = [] if turn.seat is None or not turn.swing[turn.seat] else [signed(turn.swing[turn.seat])]
    readers = [f"you\u00a0{signed(turn.swing[reader])}"] * bool(turn.swing[reader] and reader != turn.seat)
    others = others_figures([turn.swing[seat] * (seat != reader) for seat in range(seats)], turn.seat)
    figures = ", ".join(filter(None, (" ".join([*own, *others]), *readers)))
    return f" ({figures})" * bool(figures)
