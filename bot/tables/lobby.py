"""Before the game: who plays, and with which options."""

import secrets
from collections.abc import Awaitable, Callable
from hashlib import blake2b

from bot.tables import house_rules
from bot.tables.change import Change
from bot.tables.house_rules import CARDS, COMPUTERS, chosen
from bot.tables.keeper import GRACE, Keeper
from bot.tables.limits import Doorkeeper
from bot.tables.names import computer_name, table_name
from bot.tables.refusals import Refusal
from bot.tables.rights import Member, require_host, require_lobby
from bot.tables.scene import Scene
from bot.tables.seats import vacate_lobby_seat
from games.core import AnyGame, Chance, Match
from games.core.card_files import card_file_id
from games.core.wording import counted
from persistence import Player, Profiles, Status, Table

_ID_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"
_ID_LENGTH = 10


def new_table_id() -> str:
    return "".join(secrets.choice(_ID_LETTERS) for _ in range(_ID_LENGTH))


def rematch_id(table: Table) -> str:
    """A game has one rematch, so that all who tap for it end up in the same lobby."""
    digest = blake2b(table.id.encode(), digest_size=_ID_LENGTH).digest()
    return "".join(_ID_LETTERS[byte % len(_ID_LETTERS)] for byte in digest)


def _require_room(change: Change) -> None:
    most = change.game.seats[-1]
    if len(change.table.players) >= most:
        computers = any(player.computer for player in change.table.players)
        advice = "The host can remove a computer." if computers else "Start another game with /newgame."
        raise Refusal(f"All {most} seats are taken. {advice}")


def _seat_computer(table: Table) -> None:
    table.players.append(Player(computer_name(table.names), computer=chosen(table, COMPUTERS)))


def _chosen_cards(table: Table, game: AnyGame) -> str | None:
    if chosen(table, CARDS) == CARDS.default:
        return game.built_in_cards
    if game.owners_cards is None:
        raise Refusal("The owner's cards are no longer on offer. Choose the built-in set under Options.")
    return game.owners_cards


class Lobby:
    def __init__(
        self, keeper: Keeper, doorkeeper: Doorkeeper, profiles: Profiles, new_seed: Callable[[], str]
    ) -> None:
        self._keeper = keeper
        self._doorkeeper = doorkeeper
        self._profiles = profiles
        self._new_seed = new_seed

    async def open(
        self,
        table_id: str,
        game: AnyGame,
        guild_id: int,
        channel_id: int,
        host: Member,
        like: Table | None = None,
    ) -> Scene:
        """`like` is a game whose options and computers to take over. Raises `ChannelTaken` if the channel
        has a live game."""
        await self._doorkeeper.admit_game(guild_id)
        await self._doorkeeper.admit_player(host.id)
        now = self._keeper.now()
        table = Table(
            id=table_id,
            game=game.id,
            guild_id=guild_id,
            channel_id=channel_id,
            host_id=host.id,
            created_at=now.wall,
            updated_at=now.wall,
            used_at=now.running,
            due_at=now.wall + GRACE,
            options={option.key: option.default for option in game.options.offered()},
            players=[Player(table_name(host.nickname, ()), host.id)],
        )
        if like:
            table.options |= like.options
            table.house_rules |= like.house_rules
            for player in like.players:
                if player.computer and not player.tenure:
                    _seat_computer(table)
        await self._keeper.store.add(table)
        return Scene(table, self._keeper.games, now)

    async def join(self, table_id: str, member: Member) -> Scene:
        async def seat_member(change: Change) -> None:
            table = change.table
            require_lobby(table)
            if table.seat_of(member.id) is not None:
                raise Refusal("You are in already. The game begins when the host taps Start.")
            _require_room(change)
            await self._doorkeeper.admit_player(member.id)
            table.players.append(Player(table_name(member.nickname, table.names), member.id))

        return await self._use(table_id, seat_member)

    async def leave(self, table_id: str, user_id: int) -> Scene:
        def unseat(change: Change) -> None:
            require_lobby(change.table)
            seat = change.table.seat_of(user_id)
            if seat is None:
                raise Refusal("You are not in this game. Tap Join to take a seat.")
            vacate_lobby_seat(change.table, seat)

        return await self._use(table_id, unseat)

    async def add_computer(self, table_id: str, user_id: int) -> Scene:
        def seat_computer(change: Change) -> None:
            require_host(change.table, user_id, "add a computer")
            _require_room(change)
            _seat_computer(change.table)

        return await self._use(table_id, seat_computer)

    async def remove_computer(self, table_id: str, user_id: int) -> Scene:
        def unseat_computer(change: Change) -> None:
            table = change.table
            require_host(table, user_id, "remove a computer")
            computers = [player for player in table.players if player.computer]
            if not computers:
                raise Refusal("No computer is seated.")
            table.players.remove(computers[-1])

        return await self._use(table_id, unseat_computer)

    async def set_option(self, table_id: str, user_id: int, key: str, value: str) -> Scene:
        def choose(change: Change) -> None:
            table = change.table
            require_host(table, user_id, "change the options")
            offered = house_rules.lobby_options(table, change.game)
            option = next((each for each in offered if key == each.key and value in each.values), None)
            if option is None:
                raise Refusal("That option is no longer on offer. Tap Options again.")
            house_rules.settings_for(table, option)[key] = value
            for player in table.players:
                player.computer = player.computer and chosen(table, COMPUTERS)

        return await self._use(table_id, choose)

    async def start(self, table_id: str, user_id: int) -> Scene:
        async def deal(change: Change) -> None:
            table, game = change.table, change.game
            require_host(table, user_id, "start the game")
            if (missing := game.seats[0] - len(table.players)) > 0:
                raise Refusal(
                    f"{game.title} needs {counted(missing, 'more player')}. "
                    "Wait for friends to join, or tap Add computer."
                )
            if (cards := _chosen_cards(table, game)) is not None:
                change.cards, table.cards_id = cards, card_file_id(cards)
                await self._keeper.store.keep_card_file(table.cards_id, cards)
            profiles = await self._profiles.of_each(table.people.values())
            for seat, each in table.people.items():
                table.players[seat].away_until = profiles[each].away_until
            table.seed = self._new_seed()
            table.players = Chance(f"{table.seed}/seats").shuffled(table.players)
            table.status = Status.PLAYING
            change.match = Match.start(game, len(table.players), table.seed, table.options, cards)
            change.settle()

        return await self._use(table_id, deal)

    async def _use(self, table_id: str, edit: Callable[[Change], Awaitable[None] | None]) -> Scene:
        def use(change: Change) -> Awaitable[None] | None:
            change.table.used_at = change.now.running
            return edit(change)

        return await self._keeper.change(table_id, use)
