"""Routes every button, menu and form by its id, so none depends on what the process remembers."""

from collections.abc import Awaitable, Callable
from typing import Any

import discord

from bot.commands import lobbies, reading, turns, upkeep
from bot.commands.call import Call, answering
from bot.screens.answers import Input
from bot.screens.controls import Control, Verb
from bot.services import Services
from bot.tables import Refusal

HANDLERS: dict[Verb, Callable[[Call, Input], Awaitable[None]]] = {
    Verb.JOIN: lobbies.join,
    Verb.LEAVE: lobbies.leave,
    Verb.ADD_COMPUTER: lobbies.add_computer,
    Verb.REMOVE_COMPUTER: lobbies.remove_computer,
    Verb.OPTIONS: lobbies.show_options,
    Verb.SET_OPTION: lobbies.set_option,
    Verb.START: lobbies.start,
    Verb.OPEN_THREAD: lobbies.open_thread,
    Verb.PANEL: turns.open_panel,
    Verb.READ: reading.read,
    Verb.TURN_PAGE: reading.turn_page,
    Verb.PICK: turns.answer,
    Verb.MENU: turns.answer,
    Verb.CONFIRM: turns.answer,
    Verb.DECLINE: turns.answer,
    Verb.SUBMIT: turns.answer,
    Verb.TICK: turns.browse,
    Verb.MORE: turns.browse,
    Verb.OPEN_FORM: turns.open_form,
    Verb.END: upkeep.end,
    Verb.KEEP: upkeep.keep_playing,
}


async def route(services: Services, interaction: discord.Interaction[Any]) -> None:
    if interaction.type not in (discord.InteractionType.component, discord.InteractionType.modal_submit):
        return
    data: dict[str, Any] = dict(interaction.data or {})
    async with answering(services, interaction) as call:
        control = Control.parse(data.get("custom_id", ""))
        if control is None:
            raise Refusal("I do not know that button. Use /hand or /board for fresh ones.")
        fields = [part["component"] for part in data.get("components", ()) if "component" in part]
        typed = {field["custom_id"]: field.get("value") or "" for field in fields}
        await HANDLERS[control.verb](call, Input(control, data.get("values", ()), typed))
