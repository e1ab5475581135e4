"""What a player has missed, sorted: what touched them, and what each rival did."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from bot.tables.log_lines import Happening, Line
from bot.tables.outlook import Outlook
from games.core import Brief, Event, Impact, Seat
from games.core.remarks import Remark


@dataclass(slots=True)
class Touch:
    """All that one cause did to the reader."""

    impacts: list[Impact]
    swing: int = 0


@dataclass(slots=True)
class Turn:
    """What one seat did at a stretch."""

    seat: Seat
    deeds: list[str] = field(default_factory=list)
    swing: int = 0
    """In that seat's own standing."""


@dataclass(slots=True)
class CatchUp:
    touches: list[Touch] = field(default_factory=list)
    on_your_behalf: list[Line] = field(default_factory=list)
    story: list[Turn | Line] = field(default_factory=list)


def catch_up(outlook: Outlook, lines: Sequence[Line]) -> CatchUp:
    """`lines` begin with the reader's last move, which is left out: they have had its receipt."""
    sorter = _Sorter(outlook)
    for line in lines:
        sorter.read(line)
    return sorter.news


def after_own_move(outlook: Outlook, seat: Seat, events: Sequence[Event]) -> Sequence[Event]:
    """From the first thing that somebody else did, or that befell the seat. All of them, failing that."""
    for index, event in enumerate(events):
        brief = outlook.painter.brief(event)
        is_a_rivals = brief and brief.text and brief.seat not in (seat, None)
        if is_a_rivals or outlook.painter.impact(event, events[:index], 0):
            return events[index:]
    return events


class _Sorter:
    def __init__(self, outlook: Outlook) -> None:
        assert outlook.reader is not None
        self.news = CatchUp()
        self._words, self._reader, self._seen_up_to = outlook.words, outlook.reader, outlook.player.receipt_to
        self._earlier: list[Event] = []
        self._turn: Turn | None = None

    def read(self, line: Line) -> None:
        standing = [each for each in line.happenings if not each.undone]
        if line.happenings and not standing:
            return
        game_events = [each for each in standing if not isinstance(each.event, Remark)]
        briefs = [self._words.brief(each.event) for each in game_events]
        is_touch = [self._note_impact(each) for each in game_events]
        if line.on_your_behalf:
            self.news.on_your_behalf.append(line)
        elif line.table or not any(briefs):
            if not all(is_touch or [False]):
                self.news.story.append(line)
        else:
            for each, brief in zip(game_events, briefs, strict=True):
                self._note_brief(each, brief or Brief())

    def _note_impact(self, happening: Happening) -> bool:
        swing = happening.swing[self._reader] if happening.swing else 0
        impact = self._words.impact(happening.event, self._earlier, swing)
        self._earlier.append(happening.event)
        if impact is None:
            return False
        alike = (each for each in self.news.touches if _cause(each.impacts[0]) == _cause(impact))
        if (touch := next(alike, None)) is None:
            self.news.touches.append(touch := Touch([]))
        touch.impacts.append(impact)
        touch.swing += swing
        return True

    def _note_brief(self, happening: Happening, brief: Brief) -> None:
        if brief.text and brief.seat is None:
            self.news.story.append(Line(happening.position, brief.text, private=happening.private))
            self._turn = None
        elif brief.seat == self._reader and happening.position < self._seen_up_to:
            self._turn = None
        elif brief.text and brief.seat is not None:
            if self._turn is None or self._turn.seat != brief.seat:
                self._turn = Turn(brief.seat)
                self.news.story.append(self._turn)
            self._turn.deeds.append(brief.text)
        if happening.event.heading:
            self._turn = None
        if self._turn and happening.swing and brief.seat in (self._turn.seat, None):
            self._turn.swing += happening.swing[self._turn.seat]


def _cause(impact: Impact) -> tuple[Seat | None, str]:
    return impact.by, impact.cause
