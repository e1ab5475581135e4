"""Reading a panel: whether it asks, and what."""

import re
from typing import NamedTuple

_ANSWERING = {"pick", "menu", "tick", "confirm", "decline", "form"}
_WORTH = re.compile(r" \((e\.g\. )?( ?[^\w\s(]?[+−±]\d+)+( VP| pts)?(, then \?)?\)$| \(\?\)$| ⇒ .*")


class Asked(NamedTuple):
    """Which question a control belongs to."""

    seat: int
    serial: int


def verb(control):
    return control["custom_id"].partition(":")[0]


def bare(label):
    """Without what the choice is worth."""
    return _WORTH.sub("", label.removesuffix(" ⚠️"))


def answers(face):
    return [each for each in face.controls if verb(each) in _ANSWERING and each.get("label") != "Back"]


def asked(face):
    """None unless it asks something."""
    return next(map(_question_of, answers(face)), None)


def rang_for(face):
    """The question of a DM that has rung and is not its panel yet, or else None."""
    for control in face.controls:
        if verb(control) == "here":
            return "the result" if control["label"] == "See the result" else _question_of(control)
    return None


def _question_of(control):
    return Asked(*map(int, control["custom_id"].split(":")[2:4]))


def says_nothing_changed(face):
    return "nothing changed" in face.text.lower()


def shows_final_score(face):
    return "### 🏛️" in face.text
