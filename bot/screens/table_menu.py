"""All that a player can do at a table besides playing, and the forms for a note and a name."""

from typing import Any

import discord
from discord import ui

from bot.screens.controls import Control, Verb
from bot.screens.proposals import answer_buttons, pause_line, proposal_line, resume_button
from bot.screens.screen import STONE, Screen, button
from bot.screens.text import plain, span, table_label
from bot.screens.waiting import vote_buttons, vote_lines
from bot.tables import Member, Scene, notes, titles
from bot.tables.house_rules import PACE, chosen, pace_of
from bot.tables.proposals import PAUSE, open_counts
from games.core import Seat
from persistence import Pause, Player, Table

FIELD = "text"
_MOST_PROPOSALS = 3
"""A message has 40 components. The board has them all."""


def table_menu(scene: Scene, seat: Seat, member: Member, notice: str = "") -> Screen:
    """`notice` is Markdown."""
    table, player, now = scene.table, scene.table.players[seat], scene.now
    screen = Screen().frame(STONE).text(f"### {table_label(table, scene.game.title)}", pause_line(table))
    screen.beside(
        button("Edit note" if player.note else "Add a note", Control(Verb.EDIT_NOTE, table.id)),
        note_text(player) or "-# A note is for you alone, and shows on your panel.",
    )
    proposed = open_counts(table, now)
    for count in proposed[:_MOST_PROPOSALS]:
        screen.text(proposal_line(table, count)).buttons(answer_buttons(table, count.motion))
    screen.text(*vote_lines(table, now)).buttons(vote_buttons(table, now))

    budget, pace = pace_of(table).time_away, chosen(table, PACE)
    left = "" if budget is None else span(max(0, budget - player.away_used))
    screen.text(
        f"**Pace: {pace}**",
        "-# A pause or a slower pace takes most of the players, and a faster one takes all.",
        f"-# `/away` can stop your clock in this game for {left} more." * bool(left),
    )
    paces = [discord.SelectOption(label=f"Pace: {each}", value=each) for each in PACE.values if each != pace]
    screen.menu(Control(Verb.PROPOSE, table.id), "Ask for another pace…", paces)
    pause = button("Ask for a pause", Control(Verb.PROPOSE, table.id, detail=PAUSE))
    screen.buttons(
        [
            *[pause] * (table.pause is Pause.NONE and all(each.motion != PAUSE for each in proposed)),
            *[resume_button(table)] * (table.pause is not Pause.NONE),
            *[button("Rename", Control(Verb.EDIT_TITLE, table.id))] * member.has_power_over(table),
        ]
    )
    return screen.text(notice or "-# To leave: `/replace`, `/resign` or `/endgame`.")


def note_text(player: Player) -> str:
    """Its lines run on, so that it takes little of a panel's height."""
    return f"-# 📝 {plain(' · '.join(player.note.splitlines()))}" * bool(player.note)


def note_form(table: Table, player: Player, from_menu: bool) -> ui.Modal:
    field: ui.TextInput[Any] = ui.TextInput(
        custom_id=FIELD,
        style=discord.TextStyle.paragraph,
        default=player.note or None,
        required=False,
        max_length=notes.LONGEST,
    )
    control = Control(Verb.SAVE_NOTE, table.id, detail="menu" * from_menu)
    return _form(control, f"Your note on {titles.title_of(table)}", "Only you see it", field)


def title_form(table: Table) -> ui.Modal:
    field: ui.TextInput[Any] = ui.TextInput(
        custom_id=FIELD, default=titles.series_title(table), max_length=titles.LONGEST
    )
    return _form(Control(Verb.SAVE_TITLE, table.id), "Rename the table", "Its name", field)


def _form(control: Control, title: str, label: str, field: ui.TextInput[Any]) -> ui.Modal:
    modal = ui.Modal(title=title[:45], custom_id=str(control))
    modal.add_item(ui.Label(text=label, component=field))
    modal.stop()  # The submission is routed by its id.
    return modal
