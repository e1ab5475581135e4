"""The parts of a running bot, wired together."""

from collections.abc import Callable, Mapping

import discord

from bot.delivery import Delivery
from bot.delivery.messenger import Messenger
from bot.tables import Clock, Keeper, Lobby, Referee, Refusal
from games.core import AnyGame
from games.core.wording import listed
from persistence import Database, Mailroom, Store


class Services:
    def __init__(
        self,
        client: discord.Client,
        database: Database,
        games: Mapping[str, AnyGame],
        clock: Clock,
        new_seed: Callable[[], str],
    ) -> None:
        self.database = database
        self.mailroom = Mailroom(database)
        self.keeper = Keeper(Store(database), games, clock)
        self.lobby = Lobby(self.keeper, new_seed)
        self.referee = Referee(self.keeper)
        self.delivery = Delivery(self.keeper, self.referee, self.mailroom, Messenger(client))

    def game(self, game_id: str) -> AnyGame:
        games = self.keeper.games
        if game_id not in games:
            raise Refusal(
                f"I do not know that game. I can referee {listed(g.title for g in games.values())}."
            )
        return games[game_id]

    async def start(self) -> None:
        await self.database.migrate()
        self.delivery.start()

    async def stop(self) -> None:
        await self.delivery.stop()
        await self.database.close()
