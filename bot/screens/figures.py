"""Fits the previews of one question onto its buttons and into its menus."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.screens.reasons import in_words, is_named, reasons, shared_terms, would_puzzle
from bot.screens.text import clipped
from bot.screens.worth import alarm, compact, on_a_button, says_something, worth
from games.core import Answer, Item, Label, Prompt, Question
from games.core.best_lines import gain_on_rivals
from games.core.keys import key_of
from games.core.previews import Preview
from games.drawing import SEATS

LONGEST_LINE = 100
"""Of a menu: its label, or the description below that."""
_BUTTON = 34
"""Characters of label and figures that a phone shows on one button."""
_LONGEST_WORTH = 80
_LONGEST_NOTE = 130


class Figures:
    def __init__(
        self, question: Question, prompt: Prompt, previews: Mapping[str, Preview], names: Sequence[str]
    ) -> None:
        self._prompt = prompt
        self._question, self._seat, self._previews, self._names = question, question.seat, previews, names
        self._shared = shared_terms(previews.values())
        self.are_itemised = not prompt.is_off_the_board and any(each.reckonings for each in previews.values())
        warnings = {each.warning for each in previews.values()}
        self._shared_warning = warnings.pop() if len(warnings) == 1 < len(previews) else ""
        footnotes = Counter(each.footnote for each in previews.values() if each.footnote)
        self._shared_footnotes = [
            text for text, count in footnotes.items() if count > max(1, len(previews) / 2)
        ]

    def shared_notes(self) -> list[Item]:
        """What is left off each choice because most have it, unless the prompt has said it."""
        said = " ".join([self._prompt.help, *(item.text for item in self._prompt.items)])
        unsaid = {seat for seat, part, _ in self._shared if not is_named(part, said)}
        sums = (
            f"{SEATS[seat].emoji} " * (seat != self._seat)
            + in_words({part: by for whose, part, by in sorted(self._shared) if whose == seat})
            for seat in sorted(unsaid, key=lambda seat: (seat != self._seat, seat))
        )
        shared = "; ".join((*self._shared_footnotes, *sums))
        return [
            *[Item("In most of these figures", shared)] * bool(shared),
            *[Item("Whichever you choose", f"⚠️ {self._shared_warning}")] * bool(self._shared_warning),
        ]

    def of(self, choice: Answer) -> Preview | None:
        return self._previews.get(key_of(choice))

    def gain(self, choice: Answer) -> float:
        preview = self.of(choice)
        return gain_on_rivals(preview.swing, self._seat) if preview else 0

    def button(self, choice: Answer, label: Label) -> tuple[str, str]:
        """Its text, and what has to go in a note."""
        text, preview = label.text, self._shown(choice, label)
        if preview is None or label.says_worth:
            return text, alarm(preview, self._seat) if preview else ""
        has_a_number = any(map(str.isdigit, text))
        names_a_player = any(name in text for name in self._names)
        net = "net " * bool(preview.unit and preview.unit in text.split())
        room = _BUTTON - len(text + net)
        figures, is_whole = on_a_button(preview, self._seat, room, has_a_number, names_a_player)
        text += f" ({net}{figures})" * bool(figures) + " ⚠️" * bool(preview.warning and not label.row)
        # A figure that comes of something other than the label needs the rest of its example.
        is_roundabout = would_puzzle(self.of(choice) or preview, _all_of(label), set())
        if is_roundabout and preview.example and not (label.row or preview.footnote):
            preview = replace(preview, footnote=f"e.g. {preview.example}")
        if not is_whole:
            return text, worth(preview, self._seat, _LONGEST_NOTE, _all_of(label))
        why = next(
            each
            for each in reasons(preview, self._seat, _all_of(label), names_a_player)
            if len(each) <= _LONGEST_NOTE
        )
        return text, " ".join(filter(None, (why, alarm(preview, self._seat))))

    def menu_line(self, choice: Answer, label: Label, count: int = 1) -> tuple[str, str]:
        """Its label and description. `count` is the like lines that its figures are for."""
        text, detail = label.text, label.detail
        if preview := self._shown(choice, label):
            arrow = "⇒ " + f"for {count}: " * (count > 1 and not preview.is_forgone)
            room = min(_LONGEST_WORTH, LONGEST_LINE - len(f"{text} {arrow}"))
            figures = clipped(worth(preview, self._seat, room, _all_of(label)), _LONGEST_WORTH)
            if len(figures) > room and not preview.idle:
                figures, warning = compact(preview, self._seat), alarm(preview, self._seat)
                if len(f"{figures} {warning}") <= room:
                    figures = f"{figures} {warning}".strip()
                else:
                    detail = " · ".join(filter(None, (warning, detail)))
            if figures:
                text = f"{clipped(text, LONGEST_LINE - len(f' {arrow}{figures}'))} {arrow}{figures}"
        # A game's own labels fit. An owner's cards can be wordier, and the hand has their whole text.
        return clipped(text, LONGEST_LINE), clipped(detail, LONGEST_LINE)

    def _shown(self, choice: Answer, label: Label) -> Preview | None:
        """Without the reasons that go without saying. Declining needs no "±0"."""
        preview = self.of(choice)
        needs_a_nought = self.are_itemised and not label.declines and choice not in self._question.asides
        if preview is None or not (needs_a_nought or says_something(preview)):
            return None
        if not would_puzzle(preview, _all_of(label), self._shared):
            preview = replace(preview, reckonings=tuple({} for _ in preview.reckonings if self.are_itemised))
        footnote = preview.footnote * (preview.footnote not in self._shared_footnotes)
        return replace(preview, footnote=footnote, warning=preview.warning * (not self._shared_warning))


def _all_of(label: Label) -> str:
    return f"{label.text} {label.detail}"
