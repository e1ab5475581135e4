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
    causes: dict[str, str] = field(default_factory=dict)
    """Of the deeds that later events can be put down to."""
    news: set[str] = field(default_factory=set)
    """Those that would otherwise have had a line of their own."""


@dataclass(slots=True)
class CatchUp:
    touches: list[Touch] = field(default_factory=list)
    on_your_behalf: list[Line] = field(default_factory=list)
    story: list[Turn | Line] = field(default_factory=list)
    line_swings: Counter[int] = field(default_factory=Counter)
    """What each `Line` did to the reader's standing that no `Touch` tells, by its position."""

    def swing(self, reader: Seat) -> int:
        """All that is told of the reader's standing."""
        turns = (each.swing[reader] for each in self.story if isinstance(each, Turn))
        return sum(each.swing for each in self.touches) + sum(turns) + self.line_swings.total()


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
        self._turn_of_seat: dict[Seat | None, Turn] = {}
        self._turn_of_cause: dict[str, Turn] = {}

    def read(self, line: Line) -> None:
        standing = [each for each in line.happenings if not each.undone]
        if line.happenings and all(map(self._is_a_rivals_undo, standing)):
            return
        game_events = [each for each in standing if not isinstance(each.event, Remark)]
        briefs = [self._words.brief(each.event) for each in game_events]
        is_touch = [self._note_impact(each) for each in game_events]
        if not (line.on_your_behalf or line.table) and any(briefs):
            for each, brief, touches in zip(game_events, briefs, is_touch, strict=True):
                self._note_brief(each, brief or Brief(), touches)
            return
        self.news.line_swings[line.position] = sum(map(self._untold, game_events, is_touch))
        if line.on_your_behalf:
            self.news.on_your_behalf.append(line)
        elif not all(is_touch or [False]):
            self.news.story.append(line)
            self._turn = None
            if line.heading:
                self._end_turns()

    def _untold(self, happening: Happening, is_touch: bool) -> int:
        """Of the change in the reader's standing."""
        is_told = is_touch or (happening.position < self._seen_up_to and not happening.event.heading)
        return 0 if is_told or not happening.swing else happening.swing[self._reader]

    def _end_turns(self) -> None:
        self._turn = None
        self._turn_of_seat.clear()
        self._turn_of_cause.clear()

    def _is_a_rivals_undo(self, happening: Happening) -> bool:
        """What was undone is left out, so there is nothing to explain."""
        return isinstance(happening.event, TookBack) and happening.event.seat != self._reader

    def _note_impact(self, happening: Happening) -> bool:
        swing = happening.swing[self._reader] if happening.swing else 0
        impact = self._words.impact(happening.event, self._earlier, swing, happening.cause)
        self._earlier.append(happening.event)
        was_seen = happening.position < self._seen_up_to
        if impact is None or (was_seen and _was_foreseen(impact, is_own_move=not self.news.story)):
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
        if is_touch and brief.seat == self._reader:
            return
        turn, untold = self._turn_for(happening, brief), self._untold(happening, is_touch)
        was_seen = happening.position < self._seen_up_to
        if was_seen and (brief.seat == self._reader or (brief.follows_on and not turn)):
            self._turn = turn = None
        elif brief.text and (happening.swing or not brief.if_it_counts):
            self._turn = turn = turn or self._begin(brief.seat, happening)
            name = "" if turn.seat is None else f"{self._words.names[turn.seat]} "
            turn.deeds.append(brief.text.removeprefix(name) if brief.seat is None else brief.text)
            if brief.seat is None and not brief.follows_on:
                turn.news.add(turn.deeds[-1])
            if brief.cause:
                self._turn_of_cause[brief.cause], turn.causes[turn.deeds[-1]] = turn, brief.cause
                self._turn_of_seat[brief.seat] = turn
        elif brief.seat is not None and brief.rejoins and (turn or (happening.swing and not was_seen)):
            self._turn = turn = turn or self._begin(brief.seat, happening)
        if untold and not turn:
            self._turn = turn = self._begin(self._reader, happening)
            turn.deeds.append(happening.cause or "the rest of your move")
        if turn:
            turn.weights[turn.deeds[-1] if turn.deeds else ""] += sum(map(abs, happening.swing))
            for seat, by in enumerate(happening.swing):
                turn.swing[seat] += untold if seat == self._reader else by
        if happening.event.heading:
            self._end_turns()

    def _turn_for(self, happening: Happening, brief: Brief) -> Turn | None:
        """The line that it joins, if that has begun."""
        if brief.seat is None and brief.rejoins and None in self._turn_of_seat:
            return self._turn_of_seat[None]
        if brief.seat is None:
            is_a_consequence = brief.follows_on or not brief.text
            return self._turn_of_cause.get(happening.cause) or (self._turn if is_a_consequence else None)
        if self._turn and self._turn.seat == brief.seat:
            return self._turn
        return self._turn_of_seat.get(brief.seat) if brief.rejoins else None

    def _begin(self, seat: Seat | None, happening: Happening) -> Turn:
        turn = self._turn_of_seat[seat] = Turn(seat, private=happening.private)
        self.news.story.append(turn)
        return turn


def _was_foreseen(impact: Impact, is_own_move: bool) -> bool:
    """Of what came with the reader's own move: a gain that its figures counted, or the rest of a card whose
    name the log no longer has."""
    return impact.by is None and ((impact.is_previewed and is_own_move) or not impact.cause)


def _cause(impact: Impact) -> tuple[Seat | None, str]:
    return impact.by, impact.cause
