"""What to say about a bot's token."""

_GETTING_A_TOKEN = """
To get a token:
  1. Open https://discord.com/developers/applications and choose New Application.
  2. Under Bot, choose Reset Token and copy the token.
  3. Put DISCORD_TOKEN=your-token in a file named .env here, or in the environment.
To play without one, run: senatus demo"""

REFUSED_TOKEN = f"Discord refused DISCORD_TOKEN.{_GETTING_A_TOKEN}"


def token_mistake(token: str) -> str | None:
    """As far as can be told without asking Discord."""
    if not token:
        return f"DISCORD_TOKEN is not set.{_GETTING_A_TOKEN}"
    if not (token.isascii() and token.isprintable()):
        return f"DISCORD_TOKEN holds characters that no token has.{_GETTING_A_TOKEN}"
    return None
