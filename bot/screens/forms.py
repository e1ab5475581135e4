"""The form for typing amounts, and reading what was typed."""

import re
import unicodedata
from collections.abc import Mapping
from typing import Any

from discord import ui

from bot.screens.confirming import Picked, going_ahead
from bot.screens.controls import Verb, control_for, token_of
from bot.screens.screen import Screen
from bot.screens.text import plain
from bot.tables import Outdated, Outlook, Refusal
from games.core import Answer, Blank, Form, Label, Number, OutOfRange, Question

_AMOUNT = re.compile(r"([-+]?\d+)\.?")


class Unconfirmed(Exception):
    """What was typed is legal but costly. It does not count until the player answers this screen."""

    def __init__(self, screen: Screen, picked: Picked | None = None) -> None:
        self.screen = screen
        self.picked = picked
        """For a panel, which asks in place."""


def _blanks(outlook: Outlook, question: Question) -> list[tuple[Blank, Label]]:
    match question:
        case Number():
            return [(Blank(None, question.low, question.high), Label("Amount"))]
        case Form():
            return [(blank, outlook.words.label(question, blank.key)) for blank in question.blanks]
    raise Outdated


def _may_be_empty(question: Question) -> bool:
    return not isinstance(question, Number) or question.optional


def form(outlook: Outlook, question: Question) -> ui.Modal:
    prompt, blanks = outlook.words.prompt(question), _blanks(outlook, question)
    control = control_for(outlook, question).to(Verb.SUBMIT)
    modal = ui.Modal(title=prompt.enter, custom_id=str(control))
    if prompt.limit and len(blanks) < 5:
        modal.add_item(ui.TextDisplay(plain(prompt.limit)))
    for blank, label in blanks:
        field: ui.TextInput[Any] = ui.TextInput(
            custom_id=token_of(blank.key),
            placeholder=f"{blank.low} to {blank.high}" + ", or leave it empty" * _may_be_empty(question),
            required=not _may_be_empty(question),
            max_length=20,
        )
        modal.add_item(ui.Label(text=label.text, description=label.detail or None, component=field))
    # The submission is routed by its id, which a restart does not forget as it would this object.
    modal.stop()
    return modal


def read_form(outlook: Outlook, question: Question, typed: Mapping[str, str]) -> Answer:
    blanks = _blanks(outlook, question)
    amounts = []
    try:
        for blank, _ in blanks:
            amount = _read_amount(typed.get(token_of(blank.key), ""), blank)
            amounts.append(None if amount == 0 and blank.low > 0 and _may_be_empty(question) else amount)
        answer = question.check(amounts[0] if isinstance(question, Number) else amounts)
    except OutOfRange as error:
        where = [
            f"{label.text}:" for blank, label in blanks if error.key is not None and blank.key == error.key
        ]
        prompt = outlook.words.prompt(question)
        advice = f'Nothing has changed: tap "{prompt.enter}" to try again.'
        raise Refusal(" ".join([*where, str(error), prompt.limit, advice])) from None
    if caution := outlook.words.caution(question, answer):
        raise Unconfirmed(_are_you_sure(outlook, question, answer, caution), Picked(answer, caution))
    return answer


def _are_you_sure(outlook: Outlook, question: Question, answer: Answer, caution: str) -> Screen:
    text, choices = going_ahead(outlook, question, Picked(answer, caution))
    return Screen().text(text).buttons(choices.buttons)


def _read_amount(typed: str, blank: Blank) -> int | None:
    text = unicodedata.normalize("NFKC", typed).replace("−", "-").strip()
    if not text:
        return None
    if found := _AMOUNT.fullmatch(text):
        return int(found[1])
    raise OutOfRange(f'"{text}" is not a whole number. Type one from {blank.low} to {blank.high}.', blank.key)
