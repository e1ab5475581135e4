"""Keeps a table's plans and queued moves, and finds the answers that they give."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Annotated, Any

from pydantic import Field

from games.core.additions import added
from games.core.errors import IllegalAnswer
from games.core.log import Entry, Event
from games.core.match import Match
from games.core.plans import AnyEvent, AnyPlan, Lapse, Plan
from games.core.presenter import Presenter
from games.core.questions import Answer
from games.core.queue_remarks import QueuedMoveLapsed, QueuedMovePlayed
from games.core.queues import Queue, reviewed, texts_of
from games.core.rehearsal import as_if_due, is_meant_for, objection
from games.core.remarks import Remark
from games.core.steps import Seat
from games.core.swings import Mark


@dataclass(slots=True)
class PlanFollowed(Remark):
    plan: AnyPlan

    def told(self, words: Presenter[Any]) -> str:
        return f"Your plan answered for you: {words.describe(self.plan).text}."


@dataclass(slots=True)
class PlanLapsed(Remark):
    plan: AnyPlan
    reason: AnyEvent

    def told(self, words: Presenter[Any]) -> str:
        reason = self.reason.told(words) if isinstance(self.reason, Remark) else words.tell(self.reason)
        return f"Your plan lapsed: {words.describe(self.plan).text}. {reason}"


@dataclass(slots=True)
class NoLongerLegal(Remark):
    def told(self, words: Presenter[Any]) -> str:
        return "The rules no longer allow that answer."


@dataclass(slots=True)
class MoveTakenBack(Remark):
    def told(self, words: Presenter[Any]) -> str:
        return "The move before it was taken back."


@dataclass(frozen=True, slots=True)
class Standing:
    plan: AnyPlan
    since: int
    """How many answers the game had had when it was made."""


@dataclass(slots=True)
class Planner:
    standing: list[Standing] = field(default_factory=list)
    """Oldest first. Of two with the same precedence, the newer answers."""
    left_to_owner: dict[Seat, int] = field(default_factory=dict)
    """The serial of a question that no plan may answer, because one lapsed on it or its answer was undone."""
    queues: list[Queue] = added([])
    """At most one for each seat, and none that is empty."""
    news: Annotated[list[Any], Field(exclude=True)] = field(default_factory=list, compare=False)
    """The public events that the queues have yet to be checked against. `next_answer` empties it."""

    @property
    def is_empty(self) -> bool:
        return not (self.standing or self.queues)

    def queue_of(self, seat: Seat) -> Queue:
        return next((queue for queue in self.queues if queue.seat == seat), Queue(seat))

    def queue_on_offer(self, match: Match[Any, Any], seat: Seat) -> Queue | None:
        """None if the seat has queued nothing, and cannot now."""
        queue = self.queue_of(seat)
        return queue if queue.moves or (seat not in match.questions and as_if_due(match, seat)) else None

    def keep(self, queue: Queue) -> None:
        """In place of its seat's queue."""
        others = [each for each in self.queues if each.seat != queue.seat]
        self.queues = [*others, queue] if queue.moves else others

    def of(self, seat: Seat) -> list[Plan[Any]]:
        return [each.plan for each in self.standing if each.plan.seat == seat]

    def offered(self, match: Match[Any, Any], seat: Seat) -> list[Plan[Any]]:
        """What the seat can plan now. A plan that stands takes the place of the blank one on its topic."""
        if match.outcome:
            return []
        view, made = match.view(seat), {plan.topic: plan for plan in self.of(seat)}
        blanks = (blank for blank in match.game.plans(view, seat) if blank not in made.values())
        plans = (made.get(blank.topic, blank) for blank in blanks)
        return [plan for plan in plans if plan.ask(view) is not None]

    def make(self, match: Match[Any, Any], offered: Plan[Any], answer: Answer, moves: int) -> None:
        """Fill in a plan that is on offer. `moves` is how many answers the game has had."""
        view = match.view(offered.seat)
        question = offered.ask(view)
        if question is None:
            raise IllegalAnswer("There is nothing more to add to that plan.")
        plan = offered.resolve(view, question.check(answer))
        self.withdraw(offered.seat, offered.topic)
        if plan is not None:
            self.standing.append(Standing(plan, moves))
            self._free(match, plan)

    def withdraw(self, seat: Seat, topic: str | None = None) -> None:
        """With no topic, all of the seat's plans, and its queue."""
        if topic is None:
            self.keep(Queue(seat))
        self.standing = [
            each for each in self.standing if each.plan.seat != seat or topic not in (None, each.plan.topic)
        ]

    def hear(self, entries: Iterable[Entry]) -> None:
        """Give it each log entry before seeking the next answer, so that no plan outlives its scope."""
        for entry in entries:
            self.standing = [each for each in self.standing if not is_ended_by(each.plan, entry)]
            if self.queues and entry.audience is None and not isinstance(entry.event, Mark | Remark):
                self.news.append(entry.event)

    def next_answer(self, match: Match[Any, Any]) -> tuple[Seat, Answer] | None:
        """An answer for the caller to play now. Tells the plan's owner, and those whose plans lapse."""
        if match.outcome:
            self.standing, self.queues = [], []
        self._check_queues(match)
        for queue in self.queues:
            if queued := self._queued_answer(match, queue):
                return queued
        for each in sorted(self.standing, key=lambda each: each.plan.precedence)[::-1]:
            plan = each.plan
            question = match.questions.get(plan.seat)
            if question is None or self.left_to_owner.get(plan.seat) == match.serial(plan.seat):
                continue
            if (act := plan.act(match.view(plan.seat), question)) is None:
                continue
            if isinstance(act, Lapse):
                self._lapse(match, each, act.reason)
                continue
            try:
                question.encode(act.answer)
            except IllegalAnswer:
                self._lapse(match, each, NoLongerLegal())
                continue
            if not act.partial:
                match.state.whisper(plan.seat, PlanFollowed(plan))
            place = self.standing.index(each)
            self.standing[place : place + 1] = [replace(each, plan=act.then)] if act.then else []
            return plan.seat, act.answer
        return None

    def lapse_since(self, match: Match[Any, Any], number: int) -> None:
        """The answer with this number was taken back, and with it what later plans were made for.

        `match` is the game without it. Older plans do not simply give that answer again.
        """
        for each in [each for each in self.standing if each.since > number]:
            self._lapse(match, each, MoveTakenBack())
        for queue in self.queues:
            if queue.since > number or queue.begun:
                self.lapse_queue(match, queue.seat, MoveTakenBack())
        self.left_to_owner = {seat: match.serial(seat) for seat in match.questions}

    def lapse_queue(self, match: Match[Any, Any], seat: Seat, reason: Event) -> None:
        queue = self.queue_of(seat)
        if queue.moves:
            self.keep(Queue(seat))
            match.state.whisper(seat, QueuedMoveLapsed((*map(texts_of, queue.moves),), reason, queue.begun))

    def _check_queues(self, match: Match[Any, Any]) -> None:
        news, self.news = self.news, []
        for queue in self.queues if news else ():
            if reason := queue.upset_by(match, news):
                self.lapse_queue(match, queue.seat, reason)
            else:
                self.keep(queue.hearing(news))

    def _queued_answer(self, match: Match[Any, Any], queue: Queue) -> tuple[Seat, Answer] | None:
        seat, question = queue.seat, match.questions.get(queue.seat)
        if question is None or not (queue.begun or is_meant_for(match, queue.moves[0][0], question)):
            return None
        if not queue.begun:
            queue = self._begin(match, queue)
            self.keep(queue)
            if not queue.moves:
                return None
        first, *rest = queue.moves[0]
        if reason := objection(match, question, first):
            self.lapse_queue(match, seat, reason)
            return None
        self.keep(replace(queue, moves=(tuple(rest),) if rest else ()))
        return seat, question.decode(first.answer)

    def _begin(self, match: Match[Any, Any], queue: Queue) -> Queue:
        """The first of its moves that holds from start to finish, if any does."""
        for verdict, alike in groupby(queue.moves, lambda move: reviewed(match, queue.seat, move)):
            if not isinstance(verdict, Remark):
                match.state.whisper(queue.seat, QueuedMovePlayed(texts_of(verdict)))
                return replace(queue, moves=(verdict,), begun=True)
            match.state.whisper(queue.seat, QueuedMoveLapsed((*map(texts_of, alike),), verdict))
        return Queue(queue.seat)

    def _free(self, match: Match[Any, Any], plan: Plan[Any]) -> None:
        """A new plan for the very question that was left to its owner is their answer to it."""
        question = match.questions.get(plan.seat)
        if question and plan.act(match.view(plan.seat), question):
            self.left_to_owner.pop(plan.seat, None)

    def _lapse(self, match: Match[Any, Any], standing: Standing, reason: AnyEvent) -> None:
        seat = standing.plan.seat
        self.standing.remove(standing)
        if seat in match.questions:
            self.left_to_owner[seat] = match.serial(seat)
        match.state.whisper(seat, PlanLapsed(standing.plan, reason))


def is_ended_by(plan: Plan[Any], entry: Entry) -> bool:
    return entry.is_for(plan.seat) and plan.ends_with(entry.event)
