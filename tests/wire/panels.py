"""Reading a panel: whether it asks, and what."""

from typing import NamedTuple

_ANSWERING = {"pick", "menu", "tick", "confirm", "decline", "form"}


class Asked(NamedTuple):
    """Which question a control belongs to."""

    seat: int
    serial: int


def verb(control):
    return control["custom_id"].partition(":")[0]


def answers(face):
    return [each for each in face.controls if verb(each) in _ANSWERING and each.get("label") != "Back"]


def asked(face):
    """None unless it asks something."""
    for control in answers(face):
        return Asked(*map(int, control["custom_id"].split(":")[2:4]))
    return None


def says_nothing_changed(face):
    return "nothing changed" in face.text.lower()


def shows_final_score(face):
    return "### 🏛️" in face.text
