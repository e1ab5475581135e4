"""A panel's catch-up: first what touched its reader, then a short line for each rival's turn."""

from collections.abc import Sequence
from itertools import groupby

from bot.screens.text import leading, lines_tall, log_line, plain, score_table, size
from bot.screens.touches import readers_figure, touch_lines
from bot.screens.worth import others_figures
from bot.tables import Line, Outlook
from bot.tables.catch_up import CatchUp, Turn, catch_up
from games.core import Seat
from games.core.wording import capitalised, counted, grouped, signed
from games.drawing import SEATS

_FIRST_DEEDS = 2
_LEAST_LINES, _MOST_LINES = 5, 14
"""For the rivals' turns, as a phone wraps them."""


def news(outlook: Outlook, sorted_out: CatchUp, room: int, height: int = _MOST_LINES) -> str:
    """`room` is what Discord's limit leaves. Nothing else ever shortens what touched the reader.
    `height` is the lines that the rest of the panel leaves on a phone."""
    first = touch_lines(outlook, sorted_out, room - 100, max(_LEAST_LINES, height - _LEAST_LINES))
    height = min(_MOST_LINES, max(_LEAST_LINES, height - lines_tall(first)))
    story = _story(outlook, sorted_out, room - 100 - size("\n".join(first)), height)
    is_set_small = any(line.startswith("-# ⚠") for line in first)  # The story must not outshout the news.
    return "\n".join([*first, *(map(_small, story) if is_set_small else story)])


def replies(outlook: Outlook, lines: Sequence[Line], room: int) -> list[str]:
    """What rivals have done to the reader in the middle of their own turn."""
    touches = [each for each in catch_up(outlook, lines).touches if each.impacts[0].by is not None]
    return touch_lines(outlook, CatchUp(touches), room, _MOST_LINES)


def _story(outlook: Outlook, sorted_out: CatchUp, room: int, height: int) -> list[str]:
    """If it is too tall it is set small, then each turn is cut to its chief deeds, and then the oldest lines
    go. Each rival keeps the line that moved the standings most, and one that moved the reader's stays."""
    story = sorted_out.story
    while (
        story
        and isinstance(story[-1], Line)
        and story[-1].heading
        and not _own(outlook, sorted_out, story[-1])
    ):
        story = story[:-1]  # Nothing has happened under it yet, and the headline says as much.
    texts = [_told(outlook, sorted_out, each) for each in story]
    for most_deeds in (None,) if outlook.outcome else (None, _FIRST_DEEDS, *[1] * (height == _LEAST_LINES)):
        if lines_tall(texts) > height:
            texts = [_small(_told(outlook, sorted_out, each, most_deeds)) for each in story]
    turns = [(index, each) for index, each in enumerate(story) if isinstance(each, Turn)]
    turns.sort(key=lambda turn: sum(map(abs, turn[1].swing.values())))
    weightiest = {each.seat: index for index, each in turns}
    tables = [index for index, each in enumerate(story) if isinstance(each, Line) and each.table]
    keeps_turns = bool(outlook.outcome) or not tables
    needed = {
        *(index for seat, index in weightiest.items() if seat is not None and keeps_turns),
        *tables[-1:],
        *(index for index, each in turns if each.seat is None and each.causes),
        *(index for index, each in enumerate(story) if _own(outlook, sorted_out, each)),
    }
    kept = dict(enumerate(texts))
    for index in sorted(kept.keys() - needed):
        if lines_tall(kept.values()) > height + (len(kept) == len(texts)):
            del kept[index]
    shown = leading([*kept.values()][::-1], room)[::-1]
    left_out = len(texts) - len(shown)
    return [f"-# … and {counted(left_out, 'more line')} in the log"] * bool(left_out) + shown


def _small(text: str) -> str:
    return text if text.startswith(("```", "-# ")) else f"-# {text}"


def _own(outlook: Outlook, sorted_out: CatchUp, told: Turn | Line) -> int:
    """What it did to the reader's standing, for as long as that is shown."""
    if outlook.outcome:
        return 0
    return (
        told.swing[outlook.reader or 0] if isinstance(told, Turn) else sorted_out.line_swings[told.position]
    )


def _told(outlook: Outlook, sorted_out: CatchUp, told: Turn | Line, most_deeds: int | None = None) -> str:
    if isinstance(told, Line):
        text = score_table(told.table, outlook.reader, True, told.names) if told.table else log_line(told)
        return text + readers_figure(_own(outlook, sorted_out, told))
    kept = _chief_deeds(told, sorted_out, most_deeds)
    runs = groupby(sorted(told.deeds, key=told.deeds.index), key=kept.__contains__)
    text = " ".join(", ".join(grouped(run)) if is_kept else "…" for is_kept, run in runs)
    text = plain(capitalised(text))
    # The last step scores for everybody at once, and the final score has it all.
    figures = "" if outlook.outcome else _figures(told, outlook.reader or 0, len(outlook.table.players))
    if told.seat is None:
        return f"{'🔒' if told.private else '▸'} {text}{figures}"
    return f"{SEATS[told.seat].emoji} {'For you: ' * (told.seat == outlook.reader)}{text}{figures}"


def _chief_deeds(turn: Turn, sorted_out: CatchUp, most: int | None) -> Sequence[str]:
    """Those that a touch names, the one that began the rest, and then the weightiest."""
    named = {
        touch.impacts[0].cause for touch in sorted_out.touches if touch.impacts[0].by in (turn.seat, None)
    }
    blamed = [
        deed
        for deed, cause in turn.causes.items()
        if cause in named or turn.seat is None or deed in turn.news
    ]
    first = [*turn.causes, *turn.deeds][:1]
    ranked = [*dict.fromkeys([*blamed, *first, *sorted(turn.deeds, key=lambda deed: -turn.weights[deed])])]
    return ranked if most is None else ranked[: max(most, len(blamed))]


def _figures(turn: Turn, reader: Seat, seats: int) -> str:
    """The mover's own change comes first and needs no colour."""
    own = [] if turn.seat is None or not turn.swing[turn.seat] else [signed(turn.swing[turn.seat])]
    readers = [f"you\u00a0{signed(turn.swing[reader])}"] * bool(turn.swing[reader] and reader != turn.seat)
    others = others_figures([turn.swing[seat] * (seat != reader) for seat in range(seats)], turn.seat)
    figures = ", ".join(filter(None, (" ".join([*own, *others]), *readers)))
    return f" ({figures})" * bool(figures)
