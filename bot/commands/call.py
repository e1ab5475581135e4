"""One interaction, from its arrival to the reply."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from typing import Any

import discord

from bot.screens.notices import notice
from bot.screens.screen import Screen
from bot.services import Services
from bot.tables import Member, Refusal
from games.core import RulesError
from persistence import StorageError

logger = logging.getLogger(__name__)

_NOT_SAVED = "I cannot reach my records just now, so that did not count. Please try again in a moment."
_BROKEN = "Something went wrong on my side. /hand and /board show how the game stands."


class Call:
    """Discord wants a first response within three seconds, so handlers `begin` before they do any work."""

    def __init__(self, services: Services, interaction: discord.Interaction[Any]) -> None:
        self.services = services
        self.interaction = interaction
        self.user_id = interaction.user.id
        self._has_own_message = False

    @property
    def member(self) -> Member:
        return Member(self.user_id, self.interaction.user.display_name)

    @property
    def channel_id(self) -> int:
        return self.interaction.channel_id or 0

    @property
    def is_moderator(self) -> bool:
        granted = self.interaction.permissions
        return granted.administrator or granted.manage_guild or granted.manage_messages

    async def begin_private(self) -> None:
        """`show` will fill a new message that only the user sees."""
        await self.interaction.response.defer(ephemeral=True, thinking=True)
        self._has_own_message = True

    async def begin_update(self) -> None:
        """`show` will replace the message that was clicked."""
        await self.interaction.response.defer()

    async def show(self, screen: Screen) -> None:
        await self.interaction.edit_original_response(view=screen.view(), attachments=await screen.files())

    async def tell(self, screen: Screen) -> None:
        """Reply in private, leaving a clicked message as it is."""
        if self._has_own_message:
            await self.show(screen)
        elif self.interaction.response.is_done():
            await self.interaction.followup.send(view=screen.view(), ephemeral=True)
        else:
            await self.interaction.response.send_message(view=screen.view(), ephemeral=True)


@asynccontextmanager
async def answering(services: Services, interaction: discord.Interaction[Any]) -> AsyncIterator[Call]:
    """Whatever goes wrong inside, the user is told in private."""
    call = Call(services, interaction)
    try:
        try:
            yield call
        except (Refusal, RulesError) as refusal:
            await call.tell(notice(str(refusal)))
        except StorageError as error:
            logger.error("%s", error)
            await call.tell(notice(_NOT_SAVED))
        except Exception as error:
            logger.exception("An interaction failed")
            if not isinstance(error, discord.NotFound):
                await call.tell(notice(_BROKEN))
    except discord.HTTPException as error:
        logger.warning("Could not reply to an interaction: %s", error)
