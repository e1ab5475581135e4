"""A player's private panel, and the receipt that it becomes."""

from collections.abc import Sequence

from bot.screens.choices import Choices, Draft, choices_for
from bot.screens.controls import Control, Verb
from bot.screens.openers import hand_button, turn_button
from bot.screens.pages import Topic, read_button, rules_button
from bot.screens.results import final_score, standings_line
from bot.screens.screen import GOLD, STONE, Button, Screen, button, main_button
from bot.screens.text import latest, leading, moment, plain, section_lines, size
from bot.screens.waiting import waiting_for
from bot.tables import Line, Outlook, clocks
from games.core.wording import counted
from games.drawing import SEATS
from persistence import Cover, Notice, Status, Table

_LOG_ROOM = 1100
_HAND_ROOM = 1300


def header(outlook: Outlook, board_url: str) -> str:
    assert outlook.reader is not None
    you = f"{SEATS[outlook.reader].emoji} {plain(outlook.player.name)}"
    where = f"<#{outlook.table.channel_id}> · [board]({board_url})"
    return f"**{plain(outlook.game.title)}** in {where}\n-# You are {you}"


def reclaim_button(table: Table) -> Button:
    return main_button("Take my seat back", Control(Verb.RECLAIM, table.id))


def panel(
    outlook: Outlook, lines: Sequence[Line], board_url: str, notice: str = "", draft: Draft | None = None
) -> Screen:
    """`lines` is the log since the reader's last move."""
    table, words, question = outlook.table, outlook.words, outlook.question
    choices, chapter = Choices(), ""
    if question:
        prompt = words.prompt(question)
        choices, chapter = choices_for(outlook, question, prompt, draft or Draft()), prompt.chapter
        closing = choices.wording(prompt)
        if deadline := clocks.deadline(table, question.seat, outlook.now):
            closing += f"\n⏰ Deadline: {moment(deadline // 60 * 60)}"
    elif outlook.outcome:
        closing = final_score(outlook, outlook.outcome)
    elif table.status is Status.PLAYING:
        closing = waiting_for(table, outlook.now, outlook.answered)
    else:
        closing = "This game was ended early."
    warnings = "".join(f"\n⚠️ {plain(warning)}" for warning in (table.trouble, notice) if warning)

    screen = Screen().text(header(outlook, board_url), f"-# {plain(words.headline())}")
    standings = standings_line(outlook)
    room = screen.room - size(standings + closing + warnings) - 100
    if lines and lines[-1].heading:
        lines = lines[:-1]  # Nothing has happened under it yet, and the headline says as much.
    if lines:
        news = latest(lines, min(_LOG_ROOM, room // 2))
        screen.text("### Since your last move" if outlook.player.receipt_turn else "### So far", news)
        room -= size(news)
    screen.pictures(outlook.pictures).text(standings)

    whole_hand = [] if outlook.outcome else section_lines(words.hand())
    hand = section_lines(words.hand_beside(question)) if question else whole_hand
    shown = leading(hand, min(_HAND_ROOM, room))
    left_out = len(hand) - len(shown)
    screen.text(*shown, f"-# … and {counted(left_out, 'more line')} under **Hand**" * bool(left_out))
    # Warnings go beside the controls, where the reader is looking.
    screen.frame(GOLD if question or outlook.outcome else STONE).text(closing + warnings)
    choices.extras += _seat_buttons(outlook)
    choices.add_to(screen)
    return screen.buttons(
        [
            *[read_button("Hand", Topic.HAND, table.id)] * (shown != whole_hand),
            *[read_button("Recap", Topic.RECAP, table.id)] * bool(outlook.outcome),
            read_button("Table", Topic.TABLE, table.id),
            read_button("Log", Topic.LOG, table.id),
            rules_button(outlook.game, chapter),
        ]
    )


def receipt(
    outlook: Outlook, lines: Sequence[Line] | None, board_url: str, next_game: Table | None
) -> Screen:
    """`lines` is the log of the turn that is over, or None if the reader gave no answer in it."""
    table = outlook.table
    thinking = any(player.waiting and player.is_automatic for player in table.players)
    screen = Screen().frame(STONE)
    screen.text(
        header(outlook, board_url),
        f"### {_receipt_title(outlook, answered=lines is not None)}",
        latest(lines or (), _LOG_ROOM),
        "-# The computer is thinking…" * thinking,
    )
    screen.buttons([*_seat_buttons(outlook), hand_button(table.id)])
    if next_game:
        onward = turn_button(next_game.id, "Next game")
        screen.text(f"The game in <#{next_game.channel_id}> is waiting for you too.").buttons([onward])
    return screen


def _receipt_title(outlook: Outlook, answered: bool) -> str:
    if outlook.table.status is Status.ENDED:
        return "This game was ended early"
    if outlook.player.notice in (Notice.MISSED_TURN, Notice.SEAT_COVERED):
        return "The computer played this turn"
    return "✅ Your move is in" if answered else "Nothing to do for now"


def _seat_buttons(outlook: Outlook) -> list[Button]:
    """What a player can do besides answering."""
    assert outlook.reader is not None
    table, buttons = outlook.table, []
    if table.status is Status.PLAYING and outlook.player.cover is not Cover.NONE:
        buttons.append(reclaim_button(table))
    # In the middle of a choice, "Back" is the way to think again.
    if outlook.undo and not (outlook.question and outlook.question.can_go_back):
        label = "Change my answer" if outlook.undo.sealed else "Undo"
        buttons.append(button(label, Control(Verb.UNDO, table.id, outlook.reader, outlook.serial)))
    if outlook.plans or outlook.plans_offered:
        buttons.append(button("Plan ahead", Control(Verb.PLANS, table.id, outlook.reader)))
    return buttons
