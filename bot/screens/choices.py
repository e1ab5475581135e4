"""The controls for a question, made from its kind alone."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import discord

from bot.screens.controls import Control, Verb, control_for, token_of
from bot.screens.figures import Figures
from bot.screens.rows import TO_A_ROW, in_rows, wrapped
from bot.screens.screen import Button, Screen, button, main_button
from bot.screens.text import clipped, item_line, plain
from bot.tables import Outlook
from games.core import BACK, Form, Item, Label, Number, OneOf, Prompt, Question, SomeOf
from games.core.previews import Preview, with_their_likes
from games.core.wording import grouped, listed

MENU_SIZE = 25
_MENUS_TO_A_PAGE = 6
_MOST_BUTTONS = 8
_MOST_AMOUNT_BUTTONS = 10
_MOST_NOTES = 5
_MOST_UNSORTED = 15
"""Lines of a menu. A longer one has the best first."""
_BUTTON_LENGTH = 38


@dataclass(frozen=True, slots=True)
class Draft:
    """What a player has done to a panel short of answering. It travels in the controls' ids."""

    page: int = 0
    ticked: int = 0
    """One bit for each option of a `SomeOf`."""
    picture: str = ""
    """The title of the one that they have switched to."""

    def __str__(self) -> str:
        return f"{self.page}/{self.ticked:x}" + f"/{self.picture}" * bool(self.picture)

    @classmethod
    def parse(cls, detail: str) -> "Draft":
        page, ticked, *picture = detail.split("/", 2)
        return cls(int(page), int(ticked, 16), *picture)

    @classmethod
    def ticking(cls, question: SomeOf, answer: Sequence[Any]) -> "Draft":
        ticked, left = 0, list(answer)
        for index, option in enumerate(question.options):
            if option in left:
                left.remove(option)
                ticked |= 1 << index
        return cls(ticked=ticked)

    def has(self, index: int) -> bool:
        return bool(self.ticked >> index & 1)

    def answer(self, question: SomeOf) -> tuple[Any, ...]:
        return tuple(option for index, option in enumerate(question.options) if self.has(index))

    def with_page_ticked(self, indexes: Sequence[int]) -> "Draft":
        whole_page = (1 << MENU_SIZE) - 1 << self.page * MENU_SIZE
        return replace(self, ticked=self.ticked & ~whole_page | sum(1 << index for index in indexes))


@dataclass(frozen=True, slots=True)
class _Menu:
    control: Control
    title: str
    options: list[discord.SelectOption]
    least: int = 1
    most: int = 1


@dataclass(slots=True)
class Choices:
    notes: list[str] = field(default_factory=list)
    """What the buttons do, since a button has room for its name alone."""
    rows: dict[str, list[Button]] = field(default_factory=dict)
    menus: list[_Menu] = field(default_factory=list)
    buttons: list[Button] = field(default_factory=list)
    extras: list[Button] = field(default_factory=list)

    @property
    def lines_tall(self) -> int:
        """Roughly, on a phone: two lines of text for each line of controls."""
        return 2 * (len(self.menus) + sum(map(wrapped, [*self._upper_rows, *self._lower_rows])))

    @property
    def components(self) -> int:
        """As Discord counts them."""
        rows = (*self._upper_rows, *self._lower_rows)
        return 2 * len(self.menus) + sum(len(row) + -(-len(row) // 5) for row in rows)

    @property
    def _upper_rows(self) -> list[Sequence[Button]]:
        return [part for row in self.rows.values() for part in in_rows(row)]

    @property
    def _lower_rows(self) -> list[Sequence[Button]]:
        together = [*self.buttons, *self.extras]
        return [together] if len(together) <= TO_A_ROW else [self.buttons, self.extras]

    def wording(self, prompt: Prompt) -> str:
        """The question in words, to stand above its controls."""
        explained = f"-# {plain(prompt.help)}" * bool(prompt.help)
        asked = [f"### {plain(prompt.title)}", explained, *map(item_line, prompt.items)]
        return "\n".join(filter(None, [*asked, *(f"-# {note}" for note in self.notes)]))

    def add_to(self, screen: Screen) -> None:
        for row in self._upper_rows:
            screen.buttons(row)
        for menu in self.menus:
            screen.menu(menu.control, menu.title, menu.options, menu.least, menu.most)
        for row in self._lower_rows:
            screen.buttons(row)


def _alternatives(names: Sequence[str]) -> str:
    return " / ".join(names) if any(", " in name for name in names) else listed(names, "or")


def amounts_listed(question: Number) -> list[int | None]:
    return [*[None] * question.optional, *range(question.low, question.high + 1)[:MENU_SIZE]][:MENU_SIZE]


def choices_for(
    outlook: Outlook,
    question: Question,
    prompt: Prompt,
    draft: Draft,
    previews: Mapping[str, Preview] | None = None,
) -> Choices:
    builder = _Builder(outlook, question, prompt, draft, previews or {})
    match question:
        case OneOf():
            builder.one_of([*question.options, *builder.asides_in_menus])
        case SomeOf():
            builder.some_of(question)
        case Number():
            builder.number(question)
        case Form():
            builder.form(question)
    builder.extras()
    builder.choices.notes = builder.notes()
    return builder.choices


class _Builder:
    def __init__(
        self,
        outlook: Outlook,
        question: Question,
        prompt: Prompt,
        draft: Draft,
        previews: Mapping[str, Preview],
    ) -> None:
        self.choices = Choices()
        self._figures = Figures(question, prompt, previews, outlook.words.names)
        self._noted: dict[str, list[str]] = {}
        self._words, self._rules = outlook.words, outlook.game.previews
        self._question = question
        self._prompt = prompt
        self._draft = draft
        self._control = control_for(outlook, question)
        self.asides_in_menus = [
            aside for aside in question.asides if isinstance(question, OneOf) and self._label(aside).group
        ]

    def one_of(
        self, options: Sequence[Any], title: str = "Choose…", most_buttons: int = _MOST_BUTTONS
    ) -> None:
        groups: dict[str, list[tuple[Any, Label]]] = {}
        idle: list[tuple[Any, Label]] = []
        for option in options:
            label = self._label(option)
            if label.redundant:
                continue
            if label.idle or self._is_idle(option):
                idle.append((option, label))
            elif label.row:
                self.choices.rows.setdefault(label.row, []).append(self._pick(option, label))
            else:
                groups.setdefault(label.group, []).append((option, label))

        loose = groups.get("", [])
        if len(loose) <= most_buttons and all(len(label.text) <= _BUTTON_LENGTH for _, label in loose):
            self.choices.buttons += [self._pick(option, label) for option, label in groups.pop("", [])]
        for option, label in idle:
            group = label.group if label.group in groups else next(reversed(groups), "Moves that do nothing")
            groups.setdefault(group, []).append((option, label))

        menus: list[_Menu] = []
        for group, members in groups.items():
            if len(members) > _MOST_UNSORTED and self._figures.are_itemised:
                members.sort(key=lambda member: -self._figures.gain(member[0]))
            entries = [self._entry(option, label, token_of(option)) for option, label in members]
            parts = [entries[start : start + MENU_SIZE] for start in range(0, len(entries), MENU_SIZE)]
            for number, part in enumerate(parts, 1):
                name = (group or title) + f" ({number} of {len(parts)})" * (len(parts) > 1)
                menus.append(_Menu(self._control.to(Verb.MENU, str(len(menus))), name, part))
        self.choices.menus = menus[self._page_of(len(menus), _MENUS_TO_A_PAGE)]

    def some_of(self, question: SomeOf) -> None:
        least, most, draft = question.least, question.most, self._draft
        title = f"Choose {most}…" if max(least, 1) == most else f"Choose {max(least, 1)} to {most}…"
        entries = [self._entry_for_one_more(*each) for each in enumerate(with_their_likes(question))]
        if bundles := self._words.bundles(question):
            self.choices.rows["bundles"] = [self._pick(each, Label(text)) for text, each in bundles.items()]
        self._best_mix(question, [*bundles.values(), *with_their_likes(question)])
        if len(entries) > MENU_SIZE and most:
            shown = entries[self._page_of(len(entries), MENU_SIZE)]
            control = self._control.to(Verb.TICK, str(draft))
            self.choices.menus.append(_Menu(control, title, shown, 0, min(most, len(shown))))
            if draft.ticked:
                confirm = self._control.to(Verb.CONFIRM, str(draft))
                label = Label(f"Confirm {draft.ticked.bit_count()} chosen")
                self.choices.buttons.append(self._pick(draft.answer(question), label, control=confirm))
        elif most:
            self.choices.menus.append(_Menu(self._control.to(Verb.MENU), title, entries, max(least, 1), most))
        if least == 0:
            label = Label(self._prompt.decline, declines=True)
            self.choices.buttons.append(self._pick((), label, control=self._control.to(Verb.DECLINE)))

    def _best_mix(self, question: SomeOf, shown: Sequence[Any]) -> None:
        """A card's figure may come of a mix that no button or line of the menu gives."""
        mixes = self._rules.follow_ups(question) if self._rules else ()
        priced = [each for each in mixes if self._figures.of(each)]
        whole = [each for each in shown if question.least <= len(each) and self._figures.of(each)]
        best = max([*whole, *priced], key=self._figures.gain, default=None)
        if best and best not in whole and len({*map(self._figures.gain, priced)}) > 1:
            named = ", ".join(grouped(self._label(each).text for each in best))
            control = self._control.to(Verb.CONFIRM, str(Draft.ticking(question, best)))
            self.choices.buttons.append(self._pick(best, Label("Best mix", named), control=control))

    def number(self, question: Number) -> None:
        amounts = amounts_listed(question)
        # A button's detail needs a line of text, and a menu holds many details better.
        is_wordy = sum(bool(self._label(amount).detail) for amount in amounts) > _MOST_NOTES
        if len(amounts) <= _MOST_AMOUNT_BUTTONS and not is_wordy:
            self.one_of(amounts, "Choose an amount…", _MOST_AMOUNT_BUTTONS)
            return
        self.one_of(amounts[question.optional :], "Choose an amount…", most_buttons=0)
        self.choices.buttons.append(main_button(self._prompt.enter, self._control.to(Verb.OPEN_FORM)))
        if question.optional:
            self.choices.buttons.append(self._pick(None, self._label(None), discord.ButtonStyle.secondary))

    def form(self, question: Form) -> None:
        if not question.is_forced():
            self.choices.buttons.append(main_button(self._prompt.enter, self._control.to(Verb.OPEN_FORM)))
        self.choices.buttons.append(button(self._prompt.decline, self._control.to(Verb.DECLINE)))

    def extras(self) -> None:
        for aside in self._question.asides:
            if aside not in self.asides_in_menus:
                self.choices.extras.append(
                    self._pick(aside, self._label(aside), discord.ButtonStyle.secondary)
                )
        if self._question.can_go_back:
            self.choices.extras.append(button("Back", self._control.to(Verb.PICK, token_of(BACK))))

    def notes(self) -> list[str]:
        own = (Item(_alternatives(names), note) for note, names in self._noted.items())
        return [*map(item_line, (*self._figures.shared_notes(), *own))]

    def _label(self, choice: Any) -> Label:
        return self._words.label(self._question, choice)

    def _entry_for_one_more(self, index: int, alike: Sequence[Any]) -> discord.SelectOption:
        label = self._label(alike[0])
        label = replace(label, text=f"{label.text} (no. {len(alike)})") if alike[1:] else label
        return self._entry(alike, label, f"{index}/{token_of(alike[0])}", self._draft.has(index), len(alike))

    def _pick(
        self,
        choice: Any,
        label: Label,
        style: discord.ButtonStyle = discord.ButtonStyle.primary,
        control: Control | None = None,
    ) -> Button:
        text, remark = self._figures.button(choice, label)
        if note := " · ".join(filter(None, (remark, clipped(label.detail, 150)))):
            self._noted.setdefault(note, []).append(label.text)
        style = discord.ButtonStyle.secondary if label.declines else style
        return button(clipped(text, 80), control or self._control.to(Verb.PICK, token_of(choice)), style)

    def _entry(
        self, choice: Any, label: Label, value: str, ticked: bool = False, count: int = 1
    ) -> discord.SelectOption:
        text, detail = self._figures.menu_line(choice, label, count)
        return discord.SelectOption(label=text, value=value, description=detail or None, default=ticked)

    def _is_idle(self, choice: Any) -> bool:
        preview = self._figures.of(choice)
        return preview is not None and preview.idle

    def _page_of(self, count: int, to_a_page: int) -> slice:
        """The part of a list to show now. Adds the button that turns to the next part."""
        pages = -(-count // to_a_page) or 1
        page = self._draft.page % pages
        if pages > 1:
            following = replace(self._draft, page=(page + 1) % pages)
            label = f"More choices (page {page + 1} of {pages})"
            self.choices.extras.append(button(label, self._control.to(Verb.MORE, str(following))))
        return slice(page * to_a_page, (page + 1) * to_a_page)
