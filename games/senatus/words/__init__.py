"""The presenter: one view of the game, in words and pictures."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, Self

from games.core import (
    Answer,
    Brief,
    Event,
    Impact,
    Label,
    Picture,
    Plan,
    Presenter,
    Prompt,
    Question,
    Row,
    Score,
    Seat,
    Section,
    Shift,
    SomeOf,
    Standings,
    Tip,
)
from games.core.wording import grouped
from games.senatus.pieces import Phase
from games.senatus.plans import Snag
from games.senatus.standings import parts
from games.senatus.view import View
from games.senatus.words import (
    briefs,
    bundles,
    foresight,
    hand,
    impacts,
    labels,
    log,
    pictures,
    plans,
    prompts,
    result,
    runs,
    stakes,
    table,
)
from games.senatus.words.naming import Naming
from games.senatus.words.shifts import reckoning, standing_table, tell_shifts
from games.senatus.words.tips import tips
from games.senatus.words.wanted import wanted


class Words(Presenter[View]):
    def __init__(self, view: View, names: Sequence[str]) -> None:
        super().__init__(view, names)
        self._naming = Naming(view, names)

    def headline(self) -> str:
        board = self.view.board
        due = board.recess_after[board.recess - 1]
        recess = (
            " · Recess next"
            if due == board.round
            else f" · Recess after {due}" * (due < board.recess_after[-1])
        )
        return {
            Phase.SET_UP: "Set-up · Hidden Agendas",
            Phase.ROUND_ZERO: "Round 0 · Opening cubes",
            Phase.ROUND: f"Round {board.round} of {board.recess_after[-1]}{recess}",
            Phase.RECESS: f"Recess {board.recess} of {len(board.recess_after)}",
            Phase.OVER: "Final score",
        }[board.phase]

    def table(self) -> list[Section]:
        return table.table(self._naming)

    def hand(self) -> list[Section]:
        return hand.whole(self._naming)

    def hand_beside(self, question: Question) -> list[Section]:
        return hand.beside(question, self._naming)

    def crowded(self) -> Self:
        if self._naming.is_crowded:
            return self
        shorter = type(self)(self.view, self.names)
        shorter._naming.is_crowded = True
        return shorter

    def prompt(self, question: Question) -> Prompt:
        if isinstance(question.step, Plan):
            return plans.prompt(question.step, self._naming)
        asked = prompts.prompt(question.step, self._naming)
        return replace(asked, is_off_the_board=prompts.is_about_cards(question.step))

    def label(self, question: Question, choice: Any) -> Label:
        if isinstance(question.step, Plan):
            return plans.label(question.step, choice, self._naming)
        return labels.label(question, choice, self._naming)

    def bundles(self, question: SomeOf) -> Mapping[str, Answer]:
        return bundles.bundles(question, self._naming)

    def wanted(self, question: Question) -> str:
        return wanted(question, self.view.board, self.names)

    def tips(self, question: Question) -> Iterable[Tip]:
        return tips(question, self.view)

    def tell(self, event: Event) -> str:
        if isinstance(event, Snag):
            return plans.tell(event)
        return log.tell(event, self._naming)

    def continues(self, run: Sequence[Event], event: Event) -> bool:
        return runs.continues(run, event)

    def tell_run(self, events: Sequence[Any]) -> str:
        return runs.tell_run(events, self._naming)

    def tabulate(self, events: Sequence[Any]) -> Sequence[Row]:
        return runs.tabulate(events, self.view.board)

    def brief(self, event: Event) -> Brief | None:
        return briefs.brief(event, self._naming)

    def impact(self, event: Event, earlier: Sequence[Event], swing: int, cause: str = "") -> Impact | None:
        return impacts.impact(event, earlier, swing, cause, self._naming)

    def tell_shifts(self, shifts: Sequence[Shift]) -> list[str]:
        return tell_shifts(shifts, self.view.board)

    def reckoning(self, parts: Mapping[str, int], events: Sequence[Event]) -> Mapping[str, int]:
        return reckoning(parts, events)

    def footnote(self, after: View, events: Sequence[Event]) -> str:
        is_free = foresight.earns_a_free_action(self.view, after, events)
        remarks = (
            briefs.further_action(events, self._naming),
            briefs.further_cards(events, self._naming),
            stakes.turned_vote(self.view, after, events, self.names),
            stakes.change_in_waiting_cards(self.view, after, events),
            briefs.cards_discarded(events, self._naming),
        )
        return ", ".join(filter(None, (*remarks, "plus a free action" * is_free)))

    def tell_example(self, events: Sequence[Event]) -> str:
        return briefs.example(events, self._naming)

    def warning(self, after: View, events: Sequence[Event]) -> str:
        warnings = (
            stakes.risk(self.view, after, events, self.names),
            foresight.harm_to_agendas(self.view, after),
        )
        return "; ".join(filter(None, warnings))

    def boon(self, after: View) -> str:
        names = foresight.met_only_in(after, self.view) if self.view.board.round else ""
        return f"meets {names}" if names else ""

    def setback(self, after: View) -> str:
        names = foresight.met_only_in(self.view, after) if self.view.board.round else ""
        return f"your agenda {names}" if names else ""

    def is_idle(self, events: Sequence[Event]) -> bool:
        return foresight.is_idle(events)

    def describe(self, plan: Plan[View]) -> Label:
        return plans.describe(plan)

    def pictures(self) -> list[Picture]:
        return self.marked_pictures(())

    def marked_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        return pictures.board(recent, self._naming)

    def hand_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        return pictures.own_cards(recent, self._naming)

    def picture_beside(self, question: Question) -> str:
        return pictures.beside(question)

    def standings(self) -> Standings:
        return result.standings(self.view)

    def standing_parts(self) -> Mapping[str, Sequence[int]]:
        return parts(self.view)

    def standing_table(self) -> Sequence[Row]:
        return standing_table(parts(self.view))

    def hidden(self) -> list[str]:
        return [*(f"🎯 {name}" for name in self.view.agendas), *grouped(self.view.hand)]

    def revealed(self) -> list[Section]:
        return result.revealed(self._naming)

    def score(self, seat: Seat) -> Score:
        return result.score(self.view, seat)

    def verdict(self) -> str:
        return result.verdict(self.view, self.names)
