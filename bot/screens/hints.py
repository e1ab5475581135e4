"""A hint, shown in place of a question's controls."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from bot.screens.choices import Choices, Draft
from bot.screens.confirming import Picked, picking, spelt_out
from bot.screens.controls import Control, Verb, control_for
from bot.screens.screen import Button, button, main_button
from bot.screens.text import item_line, plain
from bot.screens.worth import worth
from bot.tables import Outlook
from bot.tables.hints import allows_hints
from games.core import Answer, Form, Item, Number, Prompt, Question, SomeOf
from games.core.keys import key_of
from games.core.previews import Preview


@dataclass(frozen=True, slots=True)
class Hint(Picked):
    """The computer's pick."""


def hint_buttons(outlook: Outlook) -> list[Button]:
    question = outlook.question
    if question is None or question.is_forced() or not allows_hints(outlook.table):
        return []
    return [button("Hint", control_for(outlook, question).to(Verb.HINT))]


def advice(
    outlook: Outlook, question: Question, hint: Picked, draft: Draft, previews: Mapping[str, Preview]
) -> tuple[str, Choices]:
    """The move and its figures. The search has no reasons to give, so none is made up."""
    prompt, preview = outlook.words.prompt(question), previews.get(key_of(hint.answer))
    figures = (worth(preview, question.seat) or "scores nothing at once") if preview else ""
    lines = [
        f"### {plain(prompt.title)}",
        "-# Seeing only what you see, the strong computer would choose:",
        *_named(outlook, question, prompt, hint.answer),
        f"⇒ {plain(figures)}" * bool(figures),
    ]
    back = control_for(outlook, question).to(Verb.MORE, str(draft))
    giving = _playing(outlook, question, hint.answer)
    play = giving.to(Verb.FOLLOW_HINT, f"{giving.verb}/{giving.detail}")
    buttons = [main_button("Play it", play), button("Back", back)]
    return "\n".join(filter(None, lines)), Choices(buttons=buttons)


def hinted_answer(play: Control) -> Control:
    """The ordinary control that "Play it" stands for."""
    verb, _, detail = play.detail.partition("/")
    return play.to(Verb(verb), detail)


def _named(outlook: Outlook, question: Question, prompt: Prompt, answer: Answer) -> list[str]:
    declined = [item_line(Item(prompt.decline))]
    if isinstance(question, Form) and answer not in question.asides:
        filled = [(blank, amount) for blank, amount in zip(question.blanks, answer, strict=True) if amount]
        items = (Item(outlook.words.label(question, blank.key).text, str(amount)) for blank, amount in filled)
        return (
            [*map(item_line, items), plain(outlook.words.caution(question, answer))] if filled else declined
        )
    if isinstance(question, SomeOf):
        return spelt_out(outlook, question, answer) if answer else declined
    # An entry of a menu leans on the menu's title: "Discard a card".
    (named,), group = spelt_out(outlook, question, answer), outlook.words.label(question, answer).group
    return [f"{plain(group)}: " * bool(group) + named]


def _playing(outlook: Outlook, question: Question, answer: Answer) -> Control:
    if isinstance(question, Number | Form) and answer not in question.asides:
        return control_for(outlook, question).to(Verb.SURE, json.dumps(question.encode(answer)))
    return picking(outlook, question, answer)
