"""Routes every button, menu and form by its id, so none depends on what the process remembers."""

from collections.abc import Awaitable, Callable
from typing import Any, TypeAlias

import discord

from bot.commands import (
    agreeing,
    guests,
    lobbies,
    personal,
    planning,
    practising,
    queueing,
    reading,
    replaying,
    seating,
    table_menu,
    turns,
    upkeep,
)
from bot.commands.call import Call, answer
from bot.screens.answers import Input
from bot.screens.controls import Control, Verb
from bot.services import Services
from bot.tables import Refusal
from bot.tables.queueing import PREFIX

Handler: TypeAlias = Callable[[Call, Input], Awaitable[None]]

_ANSWERS = (Verb.PICK, Verb.MENU, Verb.CONFIRM, Verb.DECLINE, Verb.SUBMIT, Verb.SURE)
_DRAFTS = (Verb.TICK, Verb.MORE)

HANDLERS: dict[Verb, Handler] = {
    Verb.JOIN: lobbies.join,
    Verb.LEAVE: lobbies.leave,
    Verb.ADD_COMPUTER: lobbies.add_computer,
    Verb.REMOVE_COMPUTER: lobbies.remove_computer,
    Verb.OPTIONS: lobbies.show_options,
    Verb.SET_OPTION: lobbies.set_option,
    Verb.START: lobbies.start,
    Verb.OPEN_THREAD: lobbies.open_thread,
    Verb.REMATCH: lobbies.rematch,
    Verb.PRACTICE: practising.practise_that_game,
    Verb.HINT: turns.hint,
    Verb.FOLLOW_HINT: turns.follow_hint,
    Verb.GUESTS: guests.show_guests,
    Verb.INVITE: guests.invite_picked,
    Verb.DECLINE_INVITATION: guests.decline,
    Verb.REMOVE_GUEST: guests.remove_picked,
    Verb.LOBBIES: guests.turn_lobbies_page,
    Verb.JOIN_FROM_LIST: guests.join_from_list,
    Verb.PANEL: turns.open_panel,
    Verb.PANEL_HERE: turns.open_panel_here,
    Verb.SHOW: turns.switch_picture,
    Verb.READ: reading.read,
    Verb.TURN_PAGE: reading.turn_page,
    Verb.EXPORT: reading.export_that_game,
    Verb.REPLAY: replaying.open_replay,
    Verb.REPLAY_STEP: replaying.step,
    **dict.fromkeys(_ANSWERS, turns.answer),
    **dict.fromkeys(_DRAFTS, turns.browse),
    Verb.OPEN_FORM: turns.open_form,
    Verb.ANY_TIME: turns.answer_any_time,
    Verb.UNDO: turns.undo,
    Verb.PLANS: planning.show_plans,
    Verb.OPEN_PLAN: planning.open_plan,
    Verb.WITHDRAW: planning.withdraw,
    Verb.QUEUE: queueing.show_queue,
    Verb.VOTE: seating.vote,
    Verb.RECLAIM: seating.reclaim,
    Verb.RESIGN: seating.resign,
    Verb.ACCEPT_SEAT: seating.accept,
    Verb.REFUSE_SEAT: seating.refuse,
    Verb.FREE_SEAT: guests.free_seat,
    Verb.TABLE_MENU: table_menu.show_menu,
    Verb.EDIT_NOTE: table_menu.edit_note_from_menu,
    Verb.SAVE_NOTE: table_menu.save_note,
    Verb.EDIT_TITLE: table_menu.edit_title,
    Verb.SAVE_TITLE: table_menu.save_title,
    Verb.PROPOSE: agreeing.propose,
    Verb.AGREE: agreeing.agree,
    Verb.OBJECT: agreeing.object_to,
    Verb.RESUME: agreeing.resume_that_game,
    Verb.MY_GAMES: personal.turn_games_page,
    Verb.COME_BACK: personal.come_back,
    Verb.FORGET: personal.forget,
    Verb.END: upkeep.end,
    Verb.KEEP: upkeep.keep_playing,
}

_PLAN_HANDLERS: dict[Verb, Handler] = {
    **dict.fromkeys(_ANSWERS, planning.answer),
    **dict.fromkeys(_DRAFTS, planning.browse),
    Verb.OPEN_FORM: planning.open_form,
}

_QUEUE_HANDLERS: dict[Verb, Handler] = {
    **dict.fromkeys(_ANSWERS, queueing.answer),
    **dict.fromkeys((*_DRAFTS, Verb.SHOW), queueing.browse),
    Verb.OPEN_FORM: queueing.open_form,
    Verb.QUEUE: queueing.turn_page,
    Verb.WITHDRAW: queueing.cancel,
}


async def route(services: Services, interaction: discord.Interaction[Any]) -> None:
    if interaction.type in (discord.InteractionType.component, discord.InteractionType.modal_submit):
        await answer(services, interaction, _handle, dict(interaction.data or {}))


def _handlers(control: Control) -> dict[Verb, Handler]:
    if control.plan.startswith(PREFIX):
        return _QUEUE_HANDLERS
    return _PLAN_HANDLERS if control.plan else HANDLERS


async def _handle(call: Call, data: dict[str, Any]) -> None:
    control = Control.parse(data.get("custom_id", ""))
    handler = control and _handlers(control).get(control.verb)
    if not (control and handler):
        raise Refusal("I do not know that button. Use /hand or /board for fresh ones.")
    fields = [part["component"] for part in data.get("components", ()) if "component" in part]
    typed = {field["custom_id"]: field.get("value") or "" for field in fields}
    await handler(call, Input(control, data.get("values", ()), typed))
