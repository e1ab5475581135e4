"""Routes every button, menu and form by its id, so none depends on what the process remembers."""

from collections.abc import Awaitable, Callable
from typing import Any, TypeAlias

import discord

from bot.commands import lobbies, personal, planning, practising, reading, replaying, seating, turns, upkeep
from bot.commands.call import Call, answer
from bot.screens.answers import Input
from bot.screens.controls import Control, Verb
from bot.services import Services
from bot.tables import Refusal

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
    Verb.VOTE: seating.vote,
    Verb.RECLAIM: seating.reclaim,
    Verb.RESIGN: seating.resign,
    Verb.ACCEPT_SEAT: seating.accept,
    Verb.REFUSE_SEAT: seating.refuse,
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


async def route(services: Services, interaction: discord.Interaction[Any]) -> None:
    if interaction.type in (discord.InteractionType.component, discord.InteractionType.modal_submit):
        await answer(services, interaction, _handle, dict(interaction.data or {}))


async def _handle(call: Call, data: dict[str, Any]) -> None:
    control = Control.parse(data.get("custom_id", ""))
    handler = control and (_PLAN_HANDLERS if control.plan else HANDLERS).get(control.verb)
    if not (control and handler):
        raise Refusal("I do not know that button. Use /hand or /board for fresh ones.")
    fields = [part["component"] for part in data.get("components", ()) if "component" in part]
    typed = {field["custom_id"]: field.get("value") or "" for field in fields}
    await handler(call, Input(control, data.get("values", ()), typed))
