"""A game of one person's own against computers, which has no lobby, channel, clock or rating."""

import secrets

from bot.tables.house_rules import COMPUTERS
from bot.tables.keeper import Keeper
from bot.tables.limits import Doorkeeper
from bot.tables.lobby import Lobby, new_table_id
from bot.tables.names import computer_name, table_name
from bot.tables.rights import Member
from bot.tables.scene import Scene
from games.core import AnyGame
from persistence import NO_GUILD, Directory, Player, Status, Table

_OPPONENTS = "easy"


class Practice:
    def __init__(self, keeper: Keeper, lobby: Lobby, doorkeeper: Doorkeeper, directory: Directory) -> None:
        self._keeper = keeper
        self._lobby = lobby
        self._doorkeeper = doorkeeper
        self._directory = directory

    async def of(self, user_id: int, game: AnyGame) -> Table | None:
        """The one that is not over. A user has at most one of each game."""
        tables = await self._directory.live_for_user(user_id)
        return next((table for table in tables if table.is_practice and table.game == game.id), None)

    async def begin(self, member: Member, game: AnyGame, unstarted: Table | None = None) -> Scene:
        """`unstarted` is a table that was set and never started, because the bot stopped in between."""
        table = unstarted or await self._set_table(member, game)
        return await self._lobby.start(table.id, member.id)

    async def _set_table(self, member: Member, game: AnyGame) -> Table:
        await self._doorkeeper.admit_player(member.id)
        now = self._keeper.now()
        table = Table(
            id=new_table_id(),
            game=game.id,
            guild_id=NO_GUILD,
            # Live tables cannot share a channel, and no id of Discord's is below zero.
            channel_id=-1 - secrets.randbits(62),
            host_id=member.id,
            created_at=now.wall,
            updated_at=now.wall,
            used_at=now.running,
            status=Status.LOBBY,
            options={option.key: option.default for option in game.options.offered()},
            house_rules={COMPUTERS.key: _OPPONENTS},
            players=[Player(table_name(member.nickname, ()), member.id)],
        )
        while len(table.players) < game.seats[0]:
            table.players.append(Player(computer_name(table.names), computer=_OPPONENTS))
        await self._keeper.store.add(table)
        return table
