"""How a proposal or a pause is put, wherever it shows."""

from bot.screens.controls import Control, Verb
from bot.screens.screen import Button, button, main_button
from bot.screens.text import moment, plain, short_name
from bot.tables import Now
from bot.tables.proposals import END, PAUSE, Count, open_counts
from games.core.wording import counted, listed
from persistence import Pause, Table

_PAUSES = {
    Pause.NONE: "",
    Pause.AGREED: "⏸️ Paused by agreement: no clock runs until a player resumes it",
    Pause.DESERTED: "⏸️ Nobody is playing, so the game waits until one of you is back",
}


def motion_words(motion: str) -> str:
    return {PAUSE: "take a pause", END: "call the game off"}.get(motion, f"change the pace to {motion}")


def pause_line(table: Table) -> str:
    return _PAUSES[table.pause]


def proposal_line(table: Table, count: Count) -> str:
    who = short_name(table, count.ayes[0])
    return f"🗳️ {who} asks to {motion_words(count.motion)}. Votes: {len(count.ayes)} of {count.needed}"


def standing_of(table: Table, count: Count) -> str:
    """For whoever has just voted, if that did not carry it."""
    if count.is_rejected or not count.ayes:
        objectors = plain(listed(table.names[seat] for seat in count.noes))
        return (
            f"{objectors} said no, so the game goes on as it is. Anyone can still change their mind, "
            f"and it can be asked anew after {moment(count.lapses_at)}."
        )
    missing = counted(count.needed - len(count.ayes), "more player")
    return f"Your vote is in. To {motion_words(count.motion)} takes {missing}, and they have been asked."


def answer_buttons(table: Table, motion: str) -> list[Button]:
    agree = Control(Verb.AGREE, table.id, detail=motion)
    return [main_button("Agree", agree), button("No", agree.to(Verb.OBJECT, motion))]


def resume_button(table: Table) -> Button:
    return main_button("Resume", Control(Verb.RESUME, table.id))


def agreement_buttons(table: Table, now: Now) -> list[Button]:
    """For the board, which has a row for them only while there is something to decide."""
    return [
        *[resume_button(table)] * (table.pause is not Pause.NONE),
        *(
            button(
                f"Agree to {motion_words(count.motion)}", Control(Verb.AGREE, table.id, detail=count.motion)
            )
            for count in open_counts(table, now)
        ),
    ]
