"""The four kinds of question. Controls, computer players and tests work from these alone."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum
from random import Random
from typing import Any, TypeAlias

from pydantic import JsonValue

from games.core.errors import IllegalAnswer, OutOfRange
from games.core.keys import key_of
from games.core.steps import Decision, Seat

Answer: TypeAlias = Any
"""One of a question's own values; each kind says which."""


class Retreat(Enum):
    BACK = "back"


BACK = Retreat.BACK
"""The answer that returns to the previous part of a choice."""

_NOT_OFFERED = "That is not one of your choices."


@dataclass(slots=True)
class Question:
    """Lists only legal answers. Every kind has a `default`: a harmless answer for an absent player."""

    step: Decision[Any]
    default: Answer = field(kw_only=True)
    # The engine fills in these two.
    asides: tuple[Any, ...] = field(default=(), init=False)
    can_go_back: bool = field(default=False, init=False)

    @property
    def seat(self) -> Seat:
        return self.step.seat

    def check(self, answer: Answer) -> Answer:
        """The answer as the rules expect it, or an `IllegalAnswer`."""
        raise NotImplementedError

    def is_forced(self) -> bool:
        """Whether the default is the only legal answer."""
        raise NotImplementedError

    def random_answer(self, rng: Random) -> Answer:
        raise NotImplementedError

    def encode(self, answer: Answer) -> JsonValue:
        """A legal answer as plain JSON, for the game's record."""
        if answer is BACK or answer in self.asides:
            return {"aside": key_of(answer)}
        return self._encode(self.check(answer))

    def decode(self, data: JsonValue) -> Answer:
        if isinstance(data, dict):
            return _named(data.get("aside"), (BACK, *self.asides))
        return self._decode(data)

    def _encode(self, answer: Answer) -> JsonValue:
        raise NotImplementedError

    def _decode(self, data: JsonValue) -> Answer:
        return self.check(data)


def _named(key: object, choices: Iterable[Any]) -> Answer:
    for choice in choices:
        if key_of(choice) == key:
            return choice
    raise IllegalAnswer(_NOT_OFFERED)


@dataclass(slots=True)
class OneOf(Question):
    """Answered with one of the options, which are all different."""

    options: Sequence[Any]

    def check(self, answer: Answer) -> Answer:
        # Nearly every answer is the very object that was offered, which spares comparing their fields.
        for option in self.options:
            if option is answer:
                return option
        try:
            return self.options[self.options.index(answer)]
        except ValueError:
            raise IllegalAnswer(_NOT_OFFERED) from None

    def is_forced(self) -> bool:
        return len(self.options) == 1

    def random_answer(self, rng: Random) -> Answer:
        return self.options[int(rng.random() * len(self.options))]

    def _encode(self, answer: Answer) -> JsonValue:
        return key_of(answer)

    def _decode(self, data: JsonValue) -> Answer:
        return _named(data, self.options)


@dataclass(slots=True)
class SomeOf(Question):
    """Answered with a tuple of `least` to `most` options. An option listed twice can be taken twice."""

    options: Sequence[Any]
    least: int
    most: int

    def check(self, answer: Answer) -> Answer:
        if not isinstance(answer, tuple | list):
            raise IllegalAnswer(_NOT_OFFERED)
        wanted, taken = list(answer), []
        for option in self.options:
            if option in wanted:
                wanted.remove(option)
                taken.append(option)
                if not wanted:
                    break
        if wanted:
            raise IllegalAnswer(_NOT_OFFERED)
        if not self.least <= len(taken) <= self.most:
            span = f"{self.least}" if self.least == self.most else f"{self.least} to {self.most}"
            raise IllegalAnswer(f"Choose {span}; you chose {len(taken)}.")
        return tuple(taken)

    def is_forced(self) -> bool:
        if self.least != self.most:
            return False
        return self.most in (0, len(self.options)) or len(set(self.options)) == 1

    def random_answer(self, rng: Random) -> Answer:
        return tuple(rng.sample(self.options, rng.randint(self.least, self.most)))

    def _encode(self, answer: Answer) -> JsonValue:
        return [key_of(option) for option in answer]

    def _decode(self, data: JsonValue) -> Answer:
        if not isinstance(data, list):
            raise IllegalAnswer(_NOT_OFFERED)
        return self.check([_named(key, self.options) for key in data])


def _check_amount(amount: object, low: int, high: int, optional: bool, key: object = None) -> int | None:
    if amount is None and optional:
        return None
    if type(amount) is not int:
        raise OutOfRange(f"Give a whole number from {low} to {high}.", key)
    if amount < low:
        raise OutOfRange(f"{amount} is too little: the least is {low}.", key)
    if amount > high:
        raise OutOfRange(f"{amount} is too much: the most is {high}.", key)
    return amount


@dataclass(slots=True)
class Number(Question):
    """Answered with a whole number from `low` to `high`, or with None if it is `optional`."""

    low: int
    high: int
    optional: bool = False

    def check(self, answer: Answer) -> Answer:
        return _check_amount(answer, self.low, self.high, self.optional)

    def is_forced(self) -> bool:
        return self.low == self.high and not self.optional

    def random_answer(self, rng: Random) -> Answer:
        amount = rng.randint(self.low - self.optional, self.high)
        return amount if amount >= self.low else None

    def _encode(self, answer: Answer) -> JsonValue:
        amount: int | None = answer
        return amount


@dataclass(slots=True)
class Blank:
    """One line of a form: a whole number from `low` to `high`, or left empty. `key` says what it is for."""

    key: Any
    low: int
    high: int


@dataclass(slots=True)
class Form(Question):
    """Answered with a tuple: an amount or None for each of up to five blanks, within `budget` in all."""

    blanks: Sequence[Blank]
    budget: int

    def check(self, answer: Answer) -> Answer:
        if not isinstance(answer, tuple | list) or len(answer) != len(self.blanks):
            raise IllegalAnswer("That does not fit this form.")
        total = 0
        for amount, blank in zip(answer, self.blanks, strict=True):
            total += _check_amount(amount, blank.low, blank.high, True, blank.key) or 0
        if total > self.budget:
            raise OutOfRange(f"That comes to {total}, and the most in all is {self.budget}.")
        return tuple(answer)

    def is_forced(self) -> bool:
        return all(blank.low > self.budget for blank in self.blanks)

    def random_answer(self, rng: Random) -> Answer:
        left = self.budget
        amounts: list[int | None] = []
        for blank in self.blanks:
            if blank.low <= left and rng.random() < 0.5:
                amount = rng.randint(blank.low, min(blank.high, left))
                left -= amount
                amounts.append(amount)
            else:
                amounts.append(None)
        return tuple(amounts)

    def _encode(self, answer: Answer) -> JsonValue:
        return list(answer)
