"""What the bot must be allowed to do in a channel."""

from typing import Any

import discord

from bot.commands.call import NotInServer
from bot.tables import Refusal
from games.core.wording import listed

_NAMES = {
    "view_channel": "View Channel",
    "send_messages": "Send Messages",
    "send_messages_in_threads": "Send Messages in Threads",
    "embed_links": "Embed Links",
    "attach_files": "Attach Files",
    "create_public_threads": "Create Public Threads",
}

ASKED_ON_INVITE = discord.Permissions(read_message_history=True, **dict.fromkeys(_NAMES, True))


def invite_link(application_id: int) -> str:
    return discord.utils.oauth_url(application_id, permissions=ASKED_ON_INVITE)


def require_permissions(
    interaction: discord.Interaction[Any], new_thread: bool = False, new_post: bool = False
) -> None:
    _require_presence(interaction)
    in_thread = new_thread or isinstance(interaction.channel, discord.Thread)
    needed = ["view_channel", "send_messages_in_threads" if in_thread else "send_messages"]
    needed += ["embed_links", "attach_files", *["create_public_threads"] * new_thread]
    needed += ["send_messages"] * new_post
    if missing := [_NAMES[name] for name in needed if not getattr(interaction.app_permissions, name)]:
        where = "this thread's channel" if isinstance(interaction.channel, discord.Thread) else "this channel"
        raise Refusal(
            f"I am missing {listed(missing)} here. Ask a moderator to allow that in {where}, under Edit "
            "Channel, Permissions, or use another channel."
        )


def _require_presence(interaction: discord.Interaction[Any]) -> None:
    """Commands reach the bot from places that it is not in, and there no permission would help."""
    if interaction.guild_id is None:
        return
    guild, channel = interaction.client.get_guild(interaction.guild_id), interaction.channel
    if guild is None:
        raise NotInServer(invite_link(interaction.application_id))
    is_private = isinstance(channel, discord.Thread) and channel.is_private()
    if is_private and not guild.unavailable and guild.get_thread(interaction.channel_id or 0) is None:
        raise Refusal(
            f"This thread is private, and I am not in it. Mention me here (@{interaction.client.user.name}) "
            "to let me in, and then try again."
        )
