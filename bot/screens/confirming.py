"""Asks before a menu pick that is final counts."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from discord import ButtonStyle

from bot.screens.choices import Choices, Draft
from bot.screens.controls import Control, Verb, control_for, token_of
from bot.screens.explaining import in_full
from bot.screens.screen import button, main_button
from bot.screens.text import clipped, item_line, plain
from bot.tables import Outlook
from games.core import Answer, Item, Question, SomeOf
from games.core.keys import key_of
from games.core.previews import Preview

_MOST_NAMED = 8


@dataclass(frozen=True, slots=True)
class Picked:
    """An answer that was picked from a menu and does not count yet."""

    answer: Answer
    caution: str = ""
    """For a costly amount that was typed, which waits in the same way."""


def confirmation(
    outlook: Outlook, question: Question, picked: Picked, draft: Draft, previews: Mapping[str, Preview]
) -> tuple[str, Choices]:
    """What the pick will do, and the two buttons that stand in place of the question's controls."""
    control, answer = control_for(outlook, question), picked.answer
    if picked.caution:
        text, choices = going_ahead(outlook, question, picked)
        choices.buttons.append(button("Back", control.to(Verb.MORE, str(draft))))
        return f"### {plain(outlook.words.prompt(question).title)}\n{text}", choices
    preview = previews.get(key_of(answer))
    lines = [
        f"### {plain(outlook.words.prompt(question).title)}",
        *spelt_out(outlook, question, answer),
        *(in_full(preview, question.seat) if preview else ()),
        "-# This cannot be undone. To play such picks at once, use `/settings confirm`.",
    ]
    confirm = picking(outlook, question, answer)
    buttons = [main_button("Confirm", confirm), button("Back", control.to(Verb.MORE, str(draft)))]
    return "\n".join(filter(None, lines)), Choices(buttons=buttons)


def going_ahead(outlook: Outlook, question: Question, picked: Picked) -> tuple[str, Choices]:
    control, typed = control_for(outlook, question), json.dumps(question.encode(picked.answer))
    buttons = [
        button("Go ahead", control.to(Verb.SURE, typed), ButtonStyle.danger),
        button("Type it again", control.to(Verb.OPEN_FORM)),
    ]
    return f"⚠️ {plain(picked.caution)}\n-# Nothing counts until you go ahead.", Choices(buttons=buttons)


def spelt_out(outlook: Outlook, question: Question, answer: Answer) -> list[str]:
    parts = answer if isinstance(question, SomeOf) and answer not in question.asides else [answer]
    labels = [outlook.words.label(question, part) for part in parts]
    named = [item_line(Item(each.text, clipped(each.detail, 150))) for each in labels[:_MOST_NAMED]]
    return named + [f"… and {len(labels) - _MOST_NAMED} more"] * (len(labels) > _MOST_NAMED)


def picking(outlook: Outlook, question: Question, answer: Answer) -> Control:
    """For a button that gives an answer from a menu."""
    control = control_for(outlook, question)
    if isinstance(question, SomeOf) and answer not in question.asides:
        return control.to(Verb.CONFIRM, str(Draft.ticking(question, answer)))
    return control.to(Verb.PICK, token_of(answer))
