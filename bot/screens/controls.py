"""What a button, menu or form says about itself when it is used.

A control's id holds all that its handler needs, so it works after a restart and weeks later. Ids that have
been sent cannot be recalled: never change the meaning of one.
"""

from dataclasses import dataclass, replace
from enum import StrEnum
from hashlib import blake2b
from typing import Self

from bot.tables import Outlook
from bot.tables.referee import plan_id
from games.core import Plan, Question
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
    REMATCH = "rematch"
    PRACTICE = "practice"
    GUESTS = "guests"
    INVITE = "invite"
    DECLINE_INVITATION = "regret"
    REMOVE_GUEST = "unseat"
    LOBBIES = "lobbies"
    JOIN_FROM_LIST = "enter"

    PANEL = "panel"
    PANEL_HERE = "here"
    SHOW = "show"
    READ = "read"
    TURN_PAGE = "page"
    EXPORT = "export"
    REPLAY = "replay"
    REPLAY_STEP = "step"

    PICK = "pick"
    MENU = "menu"
    TICK = "tick"
    CONFIRM = "confirm"
    MORE = "more"
    DECLINE = "decline"
    OPEN_FORM = "form"
    SUBMIT = "submit"
    SURE = "sure"
    HINT = "hint"
    FOLLOW_HINT = "follow"

    ANY_TIME = "set"
    UNDO = "undo"
    PLANS = "plans"
    OPEN_PLAN = "plan"
    WITHDRAW = "withdraw"
    QUEUE = "queue"

    VOTE = "vote"
    RECLAIM = "reclaim"
    RESIGN = "resign"
    ACCEPT_SEAT = "accept"
    REFUSE_SEAT = "refuse"
    FREE_SEAT = "free"

    TABLE_MENU = "table"
    EDIT_NOTE = "note"
    SAVE_NOTE = "noted"
    EDIT_TITLE = "title"
    SAVE_TITLE = "titled"
    PROPOSE = "propose"
    AGREE = "agree"
    OBJECT = "object"
    RESUME = "resume"

    MY_GAMES = "games"
    COME_BACK = "back"
    FORGET = "forget"

    END = "end"
    KEEP = "keep"


@dataclass(frozen=True, slots=True)
class Control:
    verb: Verb
    table: str = ""
    seat: int = 0
    serial: int = 0
    detail: str = ""
    plan: str = ""
    """For the controls of a plan's question, that plan, and for a queue's, the place in it. `serial` is then
    the seat's `lines_heard`."""

    def __str__(self) -> str:
        verb = f"{self.verb}@{self.plan}" if self.plan else self.verb
        return f"{verb}:{self.table}:{self.seat}:{self.serial}:{self.detail}"

    @classmethod
    def parse(cls, custom_id: str) -> Self | None:
        try:
            verb, table, seat, serial, detail = custom_id.split(":", 4)
            verb, _, plan = verb.partition("@")
            return cls(Verb(verb), table, int(seat), int(serial), detail, plan)
        except ValueError:
            return None

    def to(self, verb: Verb, detail: str = "") -> Self:
        """Another control for the same question."""
        return replace(self, verb=verb, detail=detail)


def control_for(outlook: Outlook, question: Question) -> Control:
    """What the controls of a question are made from, be it the game's, a plan's or the queue's."""
    table, step = outlook.table, question.step
    if outlook.queueing:
        return Control(Verb.PICK, table.id, step.seat, outlook.player.lines_heard, plan=outlook.queueing)
    if isinstance(step, Plan):
        return Control(Verb.PICK, table.id, step.seat, outlook.player.lines_heard, plan=plan_id(step))
    return Control(Verb.PICK, table.id, step.seat, outlook.serial)


def token_of(choice: object) -> str:
    """A short name for a choice that holds even if an upgrade reorders the choices."""
    return blake2b(key_of(choice).encode(), digest_size=6).hexdigest()
