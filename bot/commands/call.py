"""One interaction, from its arrival to the reply."""

import logging
from collections.abc import Awaitable, Callable, Collection
from contextlib import suppress
from typing import Any

import discord

from bot.delivery.failures import DISCORD_FAILURES
from bot.screens.forms import Unconfirmed
from bot.screens.notices import notice
from bot.screens.screen import Screen, link_button
from bot.services import Services
from bot.tables import Member, Refusal, Scene
from games.core import RulesError
from persistence import StorageError

logger = logging.getLogger(__name__)

_ALREADY_ACKNOWLEDGED = 40060
_NOT_SAVED = "I cannot reach my records just now, so that did not count. Please try again in a moment."
_BROKEN = "Something went wrong on my side. /hand and /board show how the game stands."


class NotInServer(Refusal):
    """The app was added without its bot user."""

    def __init__(self, invite_link: str) -> None:
        super().__init__(
            "This server has my commands, but I am not a member, so I cannot post a board. Somebody with "
            "Manage Server can add me with this button."
        )
        self.screen = notice(str(self)).buttons([link_button("Add me to the server", invite_link)])


class Call:
    """Discord wants a first response within three seconds, so handlers `begin` before they do any work."""

    def __init__(self, services: Services, interaction: discord.Interaction[Any]) -> None:
        self.services = services
        self.interaction = interaction
        self.user_id = interaction.user.id
        self.has_begun = False
        self._has_own_message = False

    @property
    def member(self) -> Member:
        """With the powers that they have in this channel."""
        return self._member_with(self.interaction.permissions)

    @property
    def server_member(self) -> Member:
        """With the powers that their roles give them, for a game in another channel."""
        user = self.interaction.user
        assert isinstance(user, discord.Member)
        return self._member_with(user.guild_permissions)

    @property
    def channel_id(self) -> int:
        return self.interaction.channel_id or 0

    @property
    def guild_id(self) -> int:
        return self.interaction.guild_id or 0

    async def begin_private(self) -> None:
        """`show` will fill a new message that only the user sees."""
        await self._begin(self.interaction.response.defer(ephemeral=True, thinking=True))
        self._has_own_message = True

    async def begin_update(self) -> None:
        """`show` will replace the message that was clicked."""
        try:
            await self._begin(self.interaction.response.defer())
        except DISCORD_FAILURES as error:
            # Discord may have taken it all the same, and then the user would see a tap do nothing at all.
            # So the tap counts: delivery shows its result, and a second tap finds its question gone.
            logger.warning("Could not acknowledge a tap: %r", error)
            self.has_begun = True

    async def post(self, screen: Screen, ping: Collection[int] = ()) -> int:
        """Reply in public, instead of beginning. Returns the message's id."""
        mentions = discord.AllowedMentions(users=[discord.Object(user_id) for user_id in ping])
        message = screen.message(rings=bool(ping))
        sent = await self._begin(self.interaction.response.send_message(**message, allowed_mentions=mentions))
        return (sent and sent.message_id) or (await self.interaction.original_response()).id

    async def show(self, screen: Screen) -> None:
        await self.services.uploads.showing(self.channel_id, screen, self._write)

    async def tell(self, screen: Screen) -> None:
        """Reply in private, leaving a clicked message as it is."""
        if self._has_own_message:
            await self.show(screen)
        elif self.has_begun:
            await self.interaction.followup.send(view=screen.view(), ephemeral=True)
        else:
            await self._begin(self.interaction.response.send_message(view=screen.view(), ephemeral=True))

    async def announce(self, change: Awaitable[Scene]) -> Scene:
        """Make a change, and have its table's messages brought up to date."""
        scene = await change
        self.services.delivery.wake(scene.table.id)
        return scene

    def _member_with(self, granted: discord.Permissions) -> Member:
        moderates = granted.administrator or granted.manage_guild or granted.manage_messages
        return Member(self.user_id, self.interaction.user.display_name, moderates and bool(self.guild_id))

    async def _write(self, screen: Screen) -> None:
        files = await screen.files()
        with self.services.outages.watching():
            # The message may be one that rang, and Discord refuses to keep its plain words beside a layout.
            await self.interaction.edit_original_response(content=None, view=screen.view(), attachments=files)

    async def _begin(self, response: Awaitable[Any]) -> Any:
        try:
            with self.services.outages.watching():
                sent = await response
        except discord.HTTPException as error:
            # discord.py repeats a response after a server error, and the first may have got through.
            if error.code != _ALREADY_ACKNOWLEDGED:
                raise
            sent = None
        self.has_begun = True
        return sent


async def answer(
    services: Services,
    interaction: discord.Interaction[Any],
    handler: Callable[..., Awaitable[None]],
    *arguments: Any,
) -> None:
    """Call a handler with its `Call` and the arguments. Whatever goes wrong, the user is told in private."""
    call = Call(services, interaction)
    try:
        try:
            services.doorkeeper.admit_click(call.user_id)
            await handler(call, *arguments)
            await _follow_nickname(call)
        except (Unconfirmed, NotInServer) as reply:
            await call.tell(reply.screen)
        except (Refusal, RulesError) as refusal:
            await call.tell(notice(str(refusal)))
        except StorageError as error:
            logger.error("%s", error)
            await call.tell(notice(_NOT_SAVED))
        except Exception as error:
            if isinstance(error, discord.NotFound) or (
                isinstance(error, DISCORD_FAILURES) and not call.has_begun
            ):
                raise  # Discord tells them that the interaction failed.
            logger.exception("An interaction failed")
            await call.tell(notice(_BROKEN))
    except DISCORD_FAILURES as error:
        logger.warning("Could not reply to an interaction: %r", error)


async def _follow_nickname(call: Call) -> None:
    """What the user came for is done, so a failure here is not theirs to hear of."""
    if call.guild_id:
        with suppress(StorageError, Refusal):
            services, nickname = call.services, call.interaction.user.display_name
            services.delivery.wake(*await services.renamer.follow(call.guild_id, call.user_id, nickname))
