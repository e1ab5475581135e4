"""What a button, menu or form says about itself when it is used.

A control's id holds all that its handler needs, so it works after a restart and weeks later. Ids that have
been sent cannot be recalled: never change the meaning of one.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from hashlib import blake2b
from typing import Self

from games.core.keys import key_of


class Verb(StrEnum):
    JOIN = "join"
    LEAVE = "leave"
    ADD_COMPUTER = "add"
    REMOVE_COMPUTER = "remove"
    OPTIONS = "options"
    SET_OPTION = "option"
    START = "start"
    OPEN_THREAD = "thread"

    PANEL = "panel"
    READ = "read"
    TURN_PAGE = "page"

    PICK = "pick"
    MENU = "menu"
    TICK = "tick"
    CONFIRM = "confirm"
    MORE = "more"
    DECLINE = "decline"
    OPEN_FORM = "form"
    SUBMIT = "submit"

    END = "end"
    KEEP = "keep"


@dataclass(frozen=True, slots=True)
class Control:
    verb: Verb
    table: str = ""
    seat: int = 0
    serial: int = 0
    detail: str = ""

    def __str__(self) -> str:
        return f"{self.verb}:{self.table}:{self.seat}:{self.serial}:{self.detail}"

    @classmethod
    def parse(cls, custom_id: str) -> Self | None:
        try:
            verb, table, seat, serial, detail = custom_id.split(":", 4)
            return cls(Verb(verb), table, int(seat), int(serial), detail)
        except ValueError:
            return None

    def to(self, verb: Verb, detail: str = "") -> Self:
        """Another control for the same question."""
        return replace(self, verb=verb, detail=detail)


def token_of(choice: object) -> str:
    """A short name for a choice that holds even if an upgrade reorders the choices."""
    return blake2b(key_of(choice).encode(), digest_size=6).hexdigest()
