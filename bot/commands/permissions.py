"""What the bot must be allowed to do in a channel."""

from typing import Any

import discord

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


def require_permissions(interaction: discord.Interaction[Any], new_thread: bool = False) -> None:
    in_thread = new_thread or isinstance(interaction.channel, discord.Thread)
    needed = ["view_channel", "send_messages_in_threads" if in_thread else "send_messages"]
    needed += ["embed_links", "attach_files", *["create_public_threads"] * new_thread]
    if missing := [_NAMES[name] for name in needed if not getattr(interaction.app_permissions, name)]:
        raise Refusal(
            f"I am missing {listed(missing)} here. Ask a moderator to allow that under Edit Channel, "
            "Permissions, or use another channel."
        )
