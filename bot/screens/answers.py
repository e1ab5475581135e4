"""From a used control back to the answer that it stood for."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from bot.screens.choices import Draft, amounts_listed
from bot.screens.controls import Control, Verb, token_of
from bot.screens.forms import read_form
from bot.tables import Outdated, Outlook
from games.core import BACK, Answer, Form, Number, OneOf, Question, SomeOf


@dataclass(frozen=True, slots=True)
class Input:
    control: Control
    selected: Sequence[str]
    typed: Mapping[str, str]

    def answer(self, outlook: Outlook, question: Question) -> Answer:
        match self.control.verb, question:
            case Verb.SUBMIT, _:
                return read_form(outlook, question, self.typed)
            case Verb.SURE, _:
                return question.decode(json.loads(self.control.detail))
            case Verb.PICK | Verb.ANY_TIME, _:
                return _find(self.control.detail, [*_buttons(outlook, question), *question.asides, BACK])
            case Verb.MENU, SomeOf():
                return tuple(_find(value.partition("/")[2], _listed(question)) for value in self.selected)
            case Verb.MENU, _:
                return _find(self.selected[0], [*_listed(question), *question.asides])
            case Verb.CONFIRM, SomeOf() as asked:
                return Draft.parse(self.control.detail).answer(asked)
            case Verb.DECLINE, SomeOf():
                return ()
            case Verb.DECLINE, Form(blanks=blanks):
                return (None,) * len(blanks)
        raise Outdated

    def draft(self) -> Draft:
        draft = Draft.parse(self.control.detail)
        if self.control.verb is Verb.TICK:
            return draft.with_page_ticked([int(value.partition("/")[0]) for value in self.selected])
        return draft


def _listed(question: Question) -> Sequence[Any]:
    if isinstance(question, OneOf | SomeOf):
        return question.options
    return amounts_listed(question) if isinstance(question, Number) else ()


def _buttons(outlook: Outlook, question: Question) -> Iterable[Any]:
    return outlook.words.bundles(question).values() if isinstance(question, SomeOf) else _listed(question)


def _find(token: str, choices: Iterable[Any]) -> Any:
    for choice in choices:
        if token_of(choice) == token:
            return choice
    raise Outdated
