"""How much one user or one server may ask of the bot, and the bot of Discord."""

from dataclasses import dataclass

from bot.tables.refusals import Refusal
from bot.tables.uptime import Clock
from games.core.wording import counted
from persistence import Directory


@dataclass(frozen=True, slots=True)
class Limits:
    """0 means no limit."""

    games_per_user: int = 50
    games_per_server: int = 500
    clicks_per_minute: int = 600
    calls_per_second: int = 50


class Doorkeeper:
    def __init__(self, limits: Limits, directory: Directory, clock: Clock) -> None:
        self._limits = limits
        self._directory = directory
        self._clock = clock
        self._minute = 0
        self._clicks: dict[int, int] = {}

    def admit_click(self, user_id: int) -> None:
        """Counted in memory, so that a flood costs the database nothing."""
        if (minute := int(self._clock() // 60)) != self._minute:
            self._minute, self._clicks = minute, {}
        self._clicks[user_id] = self._clicks.get(user_id, 0) + 1
        if 0 < self._limits.clicks_per_minute < self._clicks[user_id]:
            raise Refusal("That is more taps than I can take from one person. Please try again in a minute.")

    async def admit_player(self, user_id: int) -> None:
        most = self._limits.games_per_user
        if most and await self._directory.count_open_for_user(user_id) >= most:
            raise Refusal(
                f"You are in {counted(most, 'game')} already, the most that this bot allows. "
                "Finish or leave one first: /mygames lists them."
            )

    async def admit_game(self, guild_id: int) -> None:
        most = self._limits.games_per_server
        if most and await self._directory.count_open_in_guild(guild_id) >= most:
            raise Refusal(
                f"This server has {counted(most, 'game')} open already, the most that this bot allows. "
                "Finish one first, or call it off with /endgame."
            )
