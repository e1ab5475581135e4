"""Stored log entries, put into words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from bot.tables.remarks import Setback
from games.core import Event, Forced, Presenter, Row, UnreadableSave
from games.core.planner import PlanFollowed, PlanLapsed
from games.core.queue_remarks import QueueRemark
from games.core.remarks import Remark
from games.core.saving import load_event
from games.core.swings import EventsCaused, EventsUndone, StandingsMoved
from games.core.wording import capitalised
from persistence import LogLine


@dataclass(slots=True)
class Happening:
    """One log entry, with what the marks after it have said."""

    position: int
    event: Event
    private: bool = False
    forced: bool = False
    swing: tuple[int, ...] = ()
    """What it did to each seat's standing. Empty if nothing."""
    parts: Mapping[str, Sequence[int]] = field(default_factory=dict)
    cause: str = ""
    undone: bool = False


@dataclass(frozen=True, slots=True)
class Line:
    """A log entry, or a run of them, in words."""

    position: int
    text: str
    heading: bool = False
    private: bool = False
    on_your_behalf: bool = False
    """A forced move of the reader's, or what became of their plan or secret aim."""
    happenings: Sequence[Happening] = ()
    table: Sequence[Row] = ()
    """To be shown in place of the text."""
    names: Sequence[str] = ()
    """Those of the table's columns."""


def tell(log: Sequence[LogLine], words: Presenter[Any]) -> list[Line]:
    runs: list[list[Happening]] = []
    for each in _happenings(log):
        run = runs[-1] if runs else None
        if run and _can_join(run, each) and words.continues([h.event for h in run], each.event):
            run.append(each)
        else:
            runs.append([each])
    return [_line(run, words) for run in runs]


def _can_join(run: Sequence[Happening], following: Happening) -> bool:
    """A move that was played for the reader keeps a line of its own, to say so. And where one card's effects
    give way to another's, a shared line would put them all down to the first."""
    causes = {run[-1].cause, following.cause}
    return not (run[0].forced or following.forced) and (len(causes) == 1 or "" in causes)


def standing_events(lines: Sequence[Line], since: int = 0, public_only: bool = False) -> list[Event]:
    """The game's own events in these lines, but for those that were undone."""
    return [
        each.event
        for line in lines
        for each in line.happenings
        if each.position >= since
        and not (each.undone or isinstance(each.event, Remark) or (public_only and each.private))
    ]


class UnreadableEntry(Remark):
    """Never stored: it stands in for an entry that cannot be loaded."""

    def told(self, words: Presenter[Any]) -> str:
        return "(This version cannot read this line.)"


def _happenings(log: Sequence[LogLine]) -> list[Happening]:
    happenings: list[Happening] = []
    public: list[Happening] = []
    forced = False
    for entry in log:
        try:
            event = load_event(entry.event)
        except UnreadableSave:
            event = UnreadableEntry()
        match event:
            case StandingsMoved(swing, parts):
                for last in public[-1:]:
                    last.swing, last.parts = swing, parts
            case EventsCaused(count, cause):
                for each in public[-count:]:
                    each.cause = cause
            case EventsUndone(count):
                for _ in range(min(count, len(public))):
                    public.pop().undone = True
            case Forced():
                forced = True
            case _:
                happenings.append(Happening(entry.position, event, entry.audience is not None, forced))
                if entry.audience is None and not isinstance(event, Remark):
                    public.append(happenings[-1])
                forced = False
    return happenings


def _line(run: Sequence[Happening], words: Presenter[Any]) -> Line:
    first, events = run[0], [each.event for each in run]
    table: Sequence[Row] = ()
    if isinstance(first.event, Remark):
        text = first.event.told(words)
    else:
        text, table = words.tell_run(events) if run[1:] else words.tell(first.event), words.tabulate(events)
    if first.forced:
        reason = f"{capitalised(first.cause)}: " * bool(first.cause)
        text = f"{reason}{text} (Your only choice, so it was played for you.)"
    return Line(
        first.position,
        text,
        first.event.heading,
        first.private,
        first.forced or isinstance(first.event, PlanFollowed | PlanLapsed | QueueRemark | Setback),
        run,
        table,
        words.names if table else (),
    )
