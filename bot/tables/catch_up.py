"""What a player has missed, sorted: what touched them, and what each rival did."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from bot.tables.log_lines import Happening, Line
from bot.tables.outlook import Outlook
from bot.tables.remarks import TookBack
from games.core import Brief, Event, Impact, Seat, Shift
from games.core.remarks import Remark


@dataclass(slots=True)
class Touch:
    """All that one cause did to the reader."""

    impacts: list[Impact]
    swing: int = 0
    shifts: list[Shift] = field(default_factory=list)

    @property
    def parts(self) -> dict[str, int]:
        """The net change in each part of their standing."""
        net: Counter[str] = Counter()
        for shift in self.shifts:
            net[shift.part] += shift.by
        return {part: by for part, by in net.items() if by}

    @property
    def leading_shifts(self) -> list[Shift]:
        """For each part that went the way of the whole, its net change and the event that did most."""
        leading = []
        for part, by in self.parts.items():
            if by * self.swing > 0:
                own = [each for each in self.shifts if each.part == part and each.by * by > 0]
                leading.append(Shift(max(own, key=lambda each: abs(each.by)).event, part, by))
        return leading


@dataclass(slots=True)
class Turn:
    """What one seat did at a stretch, or with None what happened by itself."""

    seat: Seat | None
    deeds: list[str] = field(default_factory=list)
    swing: Counter[Seat] = field(default_factory=Counter)
    """In each seat's standing, but for what a `Touch` tells the reader."""
    private: bool = False
    weights: Counter[str] = field(default_factory=Counter)
    """How far each deed moved the standings."""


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
    news = sorter.news
    news.touches = [each for each in news.touches if each.swing or any(hit.text for hit in each.impacts)]
    return news


def after_own_move(outlook: Outlook, seat: Seat, events: Sequence[Event]) -> Sequence[Event]:
    """From the first thing that somebody else did, or that befell the seat. All of them, failing that."""
    for index, event in enumerate(events):
        brief = outlook.painter.brief(event)
        is_a_rivals = brief and brief.text and not brief.if_it_counts and brief.seat not in (seat, None)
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
        if line.happenings and all(map(self._is_a_rivals_undo, standing)):
            return
        game_events = [each for each in standing if not isinstance(each.event, Remark)]
        briefs = [self._words.brief(each.event) for each in game_events]
        is_touch = [self._note_impact(each) for each in game_events]
        if line.on_your_behalf:
            self.news.on_your_behalf.append(line)
        elif line.table or not any(briefs):
            if not all(is_touch or [False]):
                self.news.story.append(line)
                self._turn = None
        else:
            for each, brief, touches in zip(game_events, briefs, is_touch, strict=True):
                self._note_brief(each, brief or Brief(), touches)

    def _is_a_rivals_undo(self, happening: Happening) -> bool:
        """What was undone is left out, so there is nothing to explain."""
        return isinstance(happening.event, TookBack) and happening.event.seat != self._reader

    def _note_impact(self, happening: Happening) -> bool:
        swing = happening.swing[self._reader] if happening.swing else 0
        impact = self._words.impact(happening.event, self._earlier, swing, happening.cause)
        self._earlier.append(happening.event)
        # The log may begin after the card that the reader played, and their receipt has told the rest.
        if impact is None or (happening.position < self._seen_up_to and _cause(impact) == (None, "")):
            return False
        alike = (each for each in self.news.touches if _cause(each.impacts[0]) == _cause(impact))
        if (touch := next(alike, None)) is None:
            self.news.touches.append(touch := Touch([]))
        touch.impacts.append(impact)
        touch.swing += swing
        for part, change in happening.parts.items() if swing else ():
            touch.shifts += [Shift(happening.event, part, change[self._reader])] * bool(change[self._reader])
        return True

    def _note_brief(self, happening: Happening, brief: Brief, is_touch: bool) -> None:
        was_seen = happening.position < self._seen_up_to
        if is_touch and brief.seat == self._reader:
            return
        if was_seen and (brief.seat == self._reader or (brief.follows_on and not self._turn)):
            self._turn = None
        elif brief.text and (happening.swing or not brief.if_it_counts):
            is_the_same = self._turn and brief.seat is not None and brief.seat == self._turn.seat
            if self._turn is None or not (is_the_same or brief.follows_on):
                self._turn = Turn(brief.seat, private=happening.private)
                self.news.story.append(self._turn)
            self._turn.deeds.append(brief.text)
        if happening.event.heading:
            self._turn = None
        if self._turn and brief.seat in (self._turn.seat, None):
            self._turn.weights[self._turn.deeds[-1]] += sum(map(abs, happening.swing))
            for seat, by in enumerate(happening.swing):
                self._turn.swing[seat] += 0 if is_touch and seat == self._reader else by


def _cause(impact: Impact) -> tuple[Seat | None, str]:
    return impact.by, impact.cause
