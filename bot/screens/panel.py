"""A player's private panel, and the receipt that it becomes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from bot.screens.choices import Choices, Draft, choices_for
from bot.screens.confirming import Picked, confirmation
from bot.screens.controls import Control, Verb, token_of
from bot.screens.explaining import can_explain
from bot.screens.gallery import own_gallery
from bot.screens.hints import Hint, advice, hint_buttons
from bot.screens.news import news, replies
from bot.screens.openers import hand_button, menu_buttons, turn_button
from bot.screens.pages import Topic, read_button, rules_button
from bot.screens.practice import practice_button
from bot.screens.proposals import pause_line
from bot.screens.queueing import queued_lines
from bot.screens.replay import replay_button
from bot.screens.results import final_score, standings_line
from bot.screens.screen import STONE, Button, Screen, button, main_button
from bot.screens.table_menu import note_text
from bot.screens.text import MESSAGE_ROOM, latest, leading, lines_tall, plain, section_lines, size
from bot.screens.waiting import waiting_for
from bot.tables import Line, Outlook, clocks
from bot.tables.catch_up import catch_up
from bot.tables.titles import title_of
from games.core.previews import Preview
from games.core.wording import counted
from games.drawing import SEATS
from persistence import Cover, Notice, Status, Table

_LOG_ROOM = 1100
_HAND_ROOM = 1300
_WITH_FRIENDS = "\nTo play with friends, or against stronger computers, type `/newgame` in a server."
_LINES_TALL = 38
"""What a panel should come to on a phone, besides its heading and its picture."""
_CROWDED = 42


def header(outlook: Outlook, board_url: str) -> str:
    assert outlook.reader is not None
    where = f"[**{plain(outlook.game.title)}**]({board_url}) · {plain(title_of(outlook.table))}"
    if outlook.table.is_practice:
        where = f"**{plain(outlook.game.title)}** practice"
    return f"-# {SEATS[outlook.reader].emoji} {where} · {plain(outlook.words.headline())}"


def reclaim_button(table: Table) -> Button:
    return main_button("Take my seat back", Control(Verb.RECLAIM, table.id))


def panel(
    outlook: Outlook,
    lines: Sequence[Line],
    board_url: str,
    notice: str = "",
    draft: Draft | None = None,
    previews: Mapping[str, Preview] | None = None,
    picked: Picked | None = None,
    tip: str = "",
) -> Screen:
    """`lines` is the log since the reader's last move.

    A phone opens it at its end, so the question comes last and all above it is short."""
    table, words, question, draft = outlook.table, outlook.words, outlook.question, draft or Draft()
    choices, chapter = Choices(), ""
    if question and picked:
        put = advice if isinstance(picked, Hint) else confirmation
        closing, choices = put(outlook, question, picked, draft, previews or {})
    elif question:
        prompt = words.prompt(question)
        choices, chapter = choices_for(outlook, question, prompt, draft, previews), prompt.chapter
        closing = "".join(f"> 💡 {plain(each)}\n" for each in tip.splitlines()) + choices.wording(prompt)
        if deadline := clocks.deadline(table, question.seat, outlook.now):
            closing += f"\n-# ⏰ Deadline <t:{int(deadline // 60 * 60)}:R>"
        elif pause := pause_line(table):
            closing += f"\n-# {pause}"
    elif outlook.outcome:
        closing = final_score(outlook, outlook.outcome) + _WITH_FRIENDS * table.is_practice
    elif table.status is Status.PLAYING:
        closing = "\n".join([waiting_for(table, outlook.now, outlook.answered), *queued_lines(outlook)])
    else:
        closing = "This game was ended early."
    # Warnings go beside the controls, where the reader is looking.
    closing += "".join(f"\n⚠️ {plain(warning)}" for warning in (table.trouble, notice) if warning)

    missed = None if _is_under_way(outlook) else catch_up(outlook, lines)
    gallery, top = own_gallery(outlook, lines), header(outlook, board_url)
    standings = standings_line(outlook, missed.swing(outlook.reader or 0) if missed else 0)
    shown = gallery.find(draft.picture or (words.picture_beside(question) if question else ""))
    note = note_text(outlook.player)
    room = MESSAGE_ROOM - size(top + standings + note + closing) - 100
    if missed is None:
        hits = "\n".join(replies(outlook, lines, room // 3))
        told = "\n".join(filter(None, (hits, latest(lines, min(_LOG_ROOM, room - size(hits))))))
    else:
        below = [standings, *_hand(outlook, _HAND_ROOM)[0], *filter(None, [note]), closing]
        taken = lines_tall(below) + choices.lines_tall
        told = news(outlook, missed, room, _LINES_TALL - taken)
        if taken + lines_tall([told]) > _CROWDED and (shorter := words.crowded()) is not words:
            return panel(
                replace(outlook, words=shorter), lines, board_url, notice, draft, previews, picked, tip
            )
    hand, is_whole = _hand(outlook, min(_HAND_ROOM, room - size(told)))

    screen = Screen().text(top, told).pictures(gallery.only(shown))
    show = Control(Verb.SHOW, table.id, outlook.reader or 0, outlook.serial)
    # Each picture has its text a tap away. Where the hand is a picture, the two share a place.
    has_both, is_of_hand = len(gallery.pictures) > gallery.of_the_table, shown >= gallery.of_the_table
    links = [
        *gallery.buttons(shown, lambda title: show.to(Verb.SHOW, str(replace(draft, picture=title)))),
        *[read_button("Hand", Topic.HAND, table.id)] * (is_of_hand if has_both else not is_whole),
        *[read_button("Recap", Topic.RECAP, table.id)] * bool(outlook.outcome),
        *[read_button("Table", Topic.TABLE, table.id)] * (not is_of_hand),
        read_button("Log", Topic.LOG, table.id),
        rules_button(outlook.game, chapter),
    ]
    # A fifth would wrap on a phone, and Table and Hand lead to the menu too.
    links += menu_buttons(table) if len(links) < 4 or not question else []
    half = len(links) // 2 if len(links) > 5 else len(links)
    screen.buttons(links[:half]).buttons(links[half:])
    screen.text(standings, *hand, note, closing)
    if not picked:
        choices.extras += _seat_buttons(outlook)
        if can_explain(previews or {}) and choices.components + 2 <= screen.components_left:
            choices.extras.append(read_button("Explain", Topic.FIGURES, table.id))
    choices.add_to(screen)
    return screen


def _is_under_way(outlook: Outlook) -> bool:
    """The reader is in the middle of a turn, and wants to hear all that their last answer did."""
    player = outlook.player
    has_moved = player.receipt_turn == player.turn and player.last_move_at >= player.receipt_from
    return player.waiting and has_moved and player.receipt_to == outlook.table.log_length


def _hand(outlook: Outlook, room: int) -> tuple[list[str], bool]:
    """As much of the hand as is needed and fits, and whether that is all of it."""
    words, question = outlook.words, outlook.question
    whole = [] if outlook.outcome else section_lines(words.hand())
    needed = section_lines(words.hand_beside(question)) if question else whole
    shown = leading(needed, room)
    left_out = len(needed) - len(shown)
    omission = [f"-# … and {counted(left_out, 'more line')} under **Hand**"] * bool(left_out)
    return [*shown, *omission], shown == whole


def receipt(
    outlook: Outlook,
    lines: Sequence[Line] | None,
    board_url: str,
    next_game: Table | None,
    cause: Sequence[Line] = (),
) -> Screen:
    """`lines` is the log of the turn that is over, or None if the reader gave no answer in it. `cause` then
    says what ended it."""
    table = outlook.table
    thinking = any(player.waiting and player.is_automatic for player in table.players)
    screen = Screen().frame(STONE)
    screen.text(
        header(outlook, board_url),
        f"### {_receipt_title(outlook, answered=lines is not None)}",
        latest(lines or cause, _LOG_ROOM),
        "-# The computer is thinking…" * (thinking and not table.is_deserted),
    )
    screen.buttons([*_seat_buttons(outlook), hand_button(table.id), *menu_buttons(table)])
    if next_game:
        onward = turn_button(next_game.id, "Next game")
        screen.text(f"-# After this move, {plain(title_of(next_game))} was waiting for you.").buttons(
            [onward]
        )
    return screen


def _receipt_title(outlook: Outlook, answered: bool) -> str:
    if outlook.table.status is Status.ENDED:
        return "This game was ended early"
    if outlook.player.notice in (Notice.MISSED_TURN, Notice.SEAT_COVERED):
        return "The computer played this turn"
    return "✅ Your move is in" if answered else "This turn needed no answer"


def _seat_buttons(outlook: Outlook) -> list[Button]:
    """What a player can do besides answering."""
    assert outlook.reader is not None
    table, buttons = outlook.table, []
    if table.status is Status.PLAYING and outlook.player.cover is not Cover.NONE:
        buttons.append(reclaim_button(table))
    if outlook.any_time and not outlook.question:
        for choice in outlook.any_time.options:
            control = Control(Verb.ANY_TIME, table.id, outlook.reader, detail=token_of(choice))
            buttons.append(button(outlook.words.label(outlook.any_time, choice).text, control))
    # In the middle of a choice, "Back" is the way to think again.
    if outlook.undo and not (outlook.question and outlook.question.can_go_back):
        label = "Change my answer" if outlook.undo.sealed else "Undo"
        buttons.append(button(label, Control(Verb.UNDO, table.id, outlook.reader, outlook.serial)))
    buttons += hint_buttons(outlook) + [replay_button(table.id)] * bool(outlook.outcome)
    if table.is_practice:
        buttons += [practice_button(outlook.game, "Practice again")] * (not table.status.is_live)
        return buttons
    if outlook.queue:
        label = "My queued move" if outlook.queue.moves else "Queue my next move"
        buttons.append(button(label, Control(Verb.QUEUE, table.id, outlook.reader)))
    if outlook.plans or outlook.plans_offered:
        buttons.append(button("Plan ahead", Control(Verb.PLANS, table.id, outlook.reader)))
    return buttons
