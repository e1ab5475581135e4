"""What each of Discord's errors means for a delivery."""

import aiohttp
import discord

DISCORD_FAILURES = (discord.HTTPException, aiohttp.ClientError, OSError)
"""All the ways in which a call to Discord can fail."""

UNKNOWN_MESSAGE = 10008
UNKNOWN_CHANNEL = 10003
THREAD_ARCHIVED = 50083

UNREADABLE = "I could not open this game, so its clocks have stopped. They start afresh with the next board."
"""The one trouble that is not the channel's."""

_NO_DMS = {50007, 50278, 10013, 50001}
_CHANNEL_GONE = "The game's channel is gone, so there is no board."
_NO_PERMISSION = (
    "I may not post the board. Ask a moderator to see that I am in the server, with View Channel, Send "
    "Messages, Embed Links and Attach Files in the game's channel."
)
_THREAD_LOCKED = "The game's thread is locked. Ask a moderator to unlock it."
_MEANWHILE = "The clocks have stopped. You can still play from here, or use /move in another channel."
_CHANNEL_TROUBLE = {
    UNKNOWN_CHANNEL: _CHANNEL_GONE,
    10004: _CHANNEL_GONE,
    50001: _NO_PERMISSION,
    50013: _NO_PERMISSION,
    160005: _THREAD_LOCKED,
    THREAD_ARCHIVED: _THREAD_LOCKED,  # A new message would have woken any other.
    200000: "The server's AutoMod blocks the board. Ask a moderator to look, then use /board.",
}
_OUR_FAULT = {50035, 50006, 40005, 50045}


def means_closed_dms(error: discord.HTTPException) -> bool:
    return error.code in _NO_DMS


def channel_trouble(error: discord.HTTPException) -> str | None:
    """What to tell the players, if trying again will not help until somebody acts."""
    trouble = _CHANNEL_TROUBLE.get(error.code)
    return trouble and f"{trouble} {_MEANWHILE}"


def may_pass(error: Exception) -> bool:
    """False for a message that Discord will never accept."""
    return not (isinstance(error, discord.HTTPException) and error.code in _OUR_FAULT)
