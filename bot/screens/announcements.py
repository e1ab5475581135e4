"""Word of what somebody has done at a table. It holds no secret, so the channel can have it if DMs cannot."""

from dataclasses import dataclass, field

from bot.screens.controls import Control, Verb
from bot.screens.proposals import answer_buttons, motion_words, resume_button
from bot.screens.results import leavers_line
from bot.screens.screen import Button, Screen, button, main_button
from bot.screens.text import place, plain, table_label
from bot.tables import Now
from bot.tables.proposals import open_counts
from games.core.wording import listed
from persistence import Announcement, News, Pause, Status, Table

PUBLIC = (News.INVITED, News.UNINVITED)
"""Those who have not joined have not agreed to DMs."""

_FACTS = {
    News.INVITED: "🏛️ {who} invited you to {table}.",
    News.UNINVITED: "{who} withdrew your invitation to {table}.",
    News.DECLINED: "{who} declined the invitation to {table}.",
    News.REMOVED: "🚪 {who} removed you from {table}.",
    News.SEAT_TAKEN: "🚪 {who} gave your seat in {table} to a substitute.",
    News.SEAT_ACCEPTED: "{who} took over your seat in {table}.",
    News.STARTED: "▶️ {who} started {table}.",
    News.PROPOSED: "🗳️ {who} asked to {motion} in {table}.",
    News.REJECTED: "{who} did not agree to {motion} in {table}.",
    News.PAUSED: "⏸️ {who} paused {table}.",
    News.DESERTED: "⏸️ Nobody was playing {table}, so I stopped its clocks.",
    News.RESUMED: "▶️ {who} resumed {table}, with fresh clocks.",
    News.PACE_CHANGED: "⏱️ {who} changed the pace of {table} to {subject}.",
    News.MOVED: "{who} moved {table} to another channel.",
    News.ENDED: "🛑 {table} was ended early by {who}.",
    News.NOW_HOST: "👑 {who} made you the host of {table}, whose host had to go.",
    News.LOBBY_READY: "✅ {who} joined {table}.",
    News.LOBBY_CLOSED: "🛑 {who} closed the lobby of {table}.",
}
_FACTS_OF_NOBODY = {
    News.NOW_HOST: "👑 The host left, which made you the host of {table}.",
    News.LOBBY_READY: "✅ {table} got enough players.",
    News.LOBBY_CLOSED: "🛑 The lobby of {table} closed after a week without use.",
}


@dataclass(frozen=True, slots=True)
class Request:
    """The part of an announcement that holds only for a while."""

    text: str
    buttons: list[Button] = field(default_factory=list)


def may_change(told: Announcement) -> bool:
    return told.news in (News.INVITED, News.LOBBY_READY, News.PROPOSED, News.PAUSED, News.DESERTED)


def request_in(told: Announcement, table: Table, now: Now) -> Request | None:
    """None if it asks nothing, or no longer does."""
    in_lobby, seat = table.status is Status.LOBBY, table.seat_of(told.user_id)
    match told.news:
        case News.INVITED if str(told.user_id) in table.invited:
            join, decline = Control(Verb.JOIN, table.id), Control(Verb.DECLINE_INVITATION, table.id)
            return Request(
                "A seat is held for you. Joining brings you a DM whenever it is your turn.",
                [main_button("Join", join), button("Decline", decline)],
            )
        case News.LOBBY_READY if in_lobby and told.user_id == table.host_id:
            if len(table.players) >= int(told.subject):
                return Request(
                    "It can start, and is waiting for you.",
                    [main_button("Start", Control(Verb.START, table.id))],
                )
        case News.PROPOSED:
            if any(
                each.motion == told.subject and seat in each.undecided for each in open_counts(table, now)
            ):
                return Request("Do you agree?", answer_buttons(table, told.subject))
        case News.PAUSED | News.DESERTED if table.pause is not Pause.NONE and seat is not None:
            return Request("No clock runs until one of you resumes it.", [resume_button(table)])
    return None


def announcement(told: Announcement, table: Table, game: str, now: Now, in_public: bool) -> Screen:
    request, fact = request_in(told, table, now) or Request(""), _fact(told, table, game)
    cost = leavers_line(table) if told.news is News.ENDED else ""
    if in_public:
        screen = Screen().text(f"<@{told.user_id}> {fact}", cost, request.text)
    else:
        screen = Screen().text(fact, cost, request.text, f"-# In {place(table)}")
    return screen.buttons(request.buttons)


def past_announcement(told: Announcement, table: Table, game: str) -> Screen:
    """What is left of one that no longer asks anything."""
    fact = _fact(told, table, game)
    if told.news is News.INVITED:
        fact = fact.replace("invited you", f"invited <@{told.user_id}>")
    return Screen().text(f"-# {fact}")


def _fact(told: Announcement, table: Table, game: str) -> str:
    wording = _FACTS[told.news]
    if told.by_id is None:
        wording = _FACTS_OF_NOBODY.get(told.news, wording)
    elif told.news is News.NOW_HOST and told.subject != "removed":
        wording = "👑 {who} left, which made you the host of {table}."
    who = plain(listed(table.names[seat] for seat in told.seats) or told.by_name)
    return wording.format(
        who=who or (f"<@{told.by_id}>" if told.by_id else "A player"),
        table=table_label(table, game),
        subject=told.subject,
        motion=motion_words(told.subject),
    )
