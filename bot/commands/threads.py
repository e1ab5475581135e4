"""A place of its own for a further game: a thread in a text channel, or a post in a forum."""

from typing import Final

import discord

from bot.commands.call import Call
from bot.commands.permissions import require_permissions
from bot.delivery.failures import in_discords_words, is_lasting
from bot.tables import Refusal

_WEEK_IN_MINUTES: Final = 10080
_ELSEWHERE = "Use /newgame in another channel."
_TOO_MANY = f"This server has too many open threads. {_ELSEWHERE}"
_NO_TAG = "This forum wants a tag that only moderators can set. Make a post, and use /newgame in it."
_REFUSALS = {160006: _TOO_MANY, 160007: _TOO_MANY, 40066: _NO_TAG, 40067: _NO_TAG}


async def open_place(call: Call, name: str) -> int:
    """Beside or below the channel of the call. Returns its id."""
    here = call.interaction.channel
    parent = here.parent if isinstance(here, discord.Thread) else here
    try:
        if isinstance(parent, discord.TextChannel):
            require_permissions(call.interaction, new_thread=True)
            return await _open_thread(parent, name)
        if isinstance(parent, discord.ForumChannel) and isinstance(here, discord.Thread):
            require_permissions(call.interaction, new_post=True)
            return await _open_post(parent, name, here)
    except discord.HTTPException as error:
        if not is_lasting(error):
            raise
        otherwise = f"Discord would not open a thread ({in_discords_words(error)}). {_ELSEWHERE}"
        raise Refusal(_REFUSALS.get(error.code, otherwise)) from None
    raise Refusal(f"I cannot open a thread here. {_ELSEWHERE}")


async def _open_thread(parent: discord.TextChannel, name: str) -> int:
    kind = discord.ChannelType.news_thread if parent.is_news() else discord.ChannelType.public_thread
    return (await parent.create_thread(name=name, type=kind, auto_archive_duration=_WEEK_IN_MINUTES)).id


async def _open_post(forum: discord.ForumChannel, name: str, like: discord.Thread) -> int:
    """A post must begin with a message, which stays at its top and so cannot be the board."""
    tags = [tag for tag in like.applied_tags if not tag.moderated]
    if forum.flags.require_tag and not tags:
        tags = [tag for tag in forum.available_tags if not tag.moderated][:1]
    post = await forum.create_thread(
        name=name,
        content="A new game. Open this post to join or to watch.",
        applied_tags=tags,
        auto_archive_duration=_WEEK_IN_MINUTES,
    )
    return post.thread.id
