"""Before the game: who plays, and with which options."""

import secrets
from collections.abc import Awaitable, Callable, Sequence
from hashlib import blake2b

from bot.tables import clocks, house_rules
from bot.tables.change import Change
from bot.tables.guests import hold_seats, leave_lobby, require_room, require_welcome
from bot.tables.house_rules import CARDS, COMPUTERS, chosen
from bot.tables.keeper import GRACE, Keeper, NothingToDo
from bot.tables.limits import Doorkeeper
from bot.tables.names import computer_name, table_name
from bot.tables.refusals import Refusal
from bot.tables.rights import Member, require_host, require_lobby, require_power_to_start
from bot.tables.scene import Scene
from bot.tables.titles import free_title, series_title
from games.core import AnyGame, Chance, Match
from games.core.card_files import card_file_id
from games.core.wording import counted
from persistence import News, Player, Profiles, Status, Table

_ID_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"
_ID_LENGTH = 10


def new_table_id() -> str:
    return "".join(secrets.choice(_ID_LETTERS) for _ in range(_ID_LENGTH))


def rematch_id(table: Table) -> str:
    """A game has one rematch, so that all who tap for it end up in the same lobby."""
    digest = blake2b(table.id.encode(), digest_size=_ID_LENGTH).digest()
    return "".join(_ID_LETTERS[byte % len(_ID_LETTERS)] for byte in digest)


def call_the_host(change: Change, by: Member | None = None) -> None:
    """Once in a lobby's life, so that nobody rings their phone by coming and going."""
    table = change.table
    if not table.host_was_called:
        table.host_was_called = True
        change.announce(News.LOBBY_READY, [table.host_id], by, str(change.game.seats[0]))


def _closed_unplayed(table: Table) -> bool:
    return table.status is Status.ENDED and table.snapshot is None


def _carry_score(last: Table, table: Table) -> None:
    """People are known by their ids, and computers by their names."""
    wins = {each.user_id or each.name: each.series_wins + each.won for each in last.players}
    for player in table.players:
        player.series_wins = wins.get(player.user_id or player.name, 0)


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
        title: str = "",
        guests: Sequence[Member] = (),
    ) -> Scene:
        """`like` is the game of which this is a rematch. Seats are held for its players and for `guests`.
        Raises `ChannelTaken` if the channel has a live game."""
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
            players=[Player(table_name(host.nickname, ()), host.id, waited_from=now.running)],
            title=series_title(like) if like else title or await self.free_title(table_id, guild_id, host),
        )
        if like:
            table.options |= like.options
            table.house_rules |= like.house_rules
            for player in like.players:
                if player.computer and not player.tenure:
                    _seat_computer(table)
            table.rematch_of, table.series_number = like.id, like.series_number + 1
            guests = [Member(user_id, like.names[seat]) for seat, user_id in like.people.items()]
        hold_seats(table, game, guests)
        await self._keeper.store.add(table)
        return Scene(table, self._keeper.games, now)

    async def free_title(self, table_id: str, guild_id: int, host: Member) -> str:
        return free_title(table_id, await self._keeper.store.titles_in_use(guild_id, host.id))

    async def next_rematch_id(self, last: Table) -> str:
        """A rematch whose lobby has closed unplayed makes way for another."""
        table_id = rematch_id(last)
        while (tried := await self._keeper.store.get(table_id)) and _closed_unplayed(tried):
            table_id = rematch_id(tried)
        return table_id

    async def join(self, table_id: str, member: Member) -> Scene:
        async def seat_member(change: Change) -> None:
            table = change.table
            require_lobby(table)
            if table.seat_of(member.id) is not None:
                raise Refusal("You are in already. The game begins when the host taps Start.")
            require_welcome(table, change.game, member.id)
            await self._doorkeeper.admit_player(member.id)
            was_invited = table.invited.pop(str(member.id), None) is not None
            name = table_name(member.nickname, table.names)
            table.players.append(Player(name, member.id, waited_from=change.now.running))
            seated, seats = len(table.players), change.game.seats
            if seated == seats[-1] or (was_invited and not table.invited and seated in seats):
                call_the_host(change, member)

        return await self._use(table_id, seat_member)

    async def leave(self, table_id: str, user_id: int) -> Scene:
        def unseat(change: Change) -> None:
            require_lobby(change.table)
            seat = change.table.seat_of(user_id)
            if seat is None:
                raise Refusal("You are not in this game. Tap Join to take a seat.")
            leave_lobby(change, seat, Member(user_id, change.table.names[seat]))

        return await self._use(table_id, unseat)

    async def add_computer(
        self, table_id: str, user_id: int, is_moderator: bool = False, tap: int = 0
    ) -> Scene:
        def seat_computer(change: Change) -> None:
            if change.is_repeated(tap):
                raise NothingToDo
            require_power_to_start(
                change.table, Member(user_id, "", is_moderator), change.now, "add a computer"
            )
            require_room(change.table, change.game)
            _seat_computer(change.table)

        return await self._use(table_id, seat_computer)

    async def remove_computer(
        self, table_id: str, user_id: int, is_moderator: bool = False, tap: int = 0
    ) -> Scene:
        def unseat_computer(change: Change) -> None:
            if change.is_repeated(tap):
                raise NothingToDo
            table = change.table
            require_power_to_start(table, Member(user_id, "", is_moderator), change.now, "remove a computer")
            computers = [player for player in table.players if player.computer]
            if not computers:
                raise Refusal("No computer is seated.")
            table.players.remove(computers[-1])

        return await self._use(table_id, unseat_computer)

    async def set_option(
        self, table_id: str, user_id: int, key: str, value: str, is_moderator: bool = False
    ) -> Scene:
        def choose(change: Change) -> None:
            table = change.table
            require_host(table, user_id, "change the options", is_moderator)
            offered = house_rules.lobby_options(table, change.game)
            option = next((each for each in offered if key == each.key and value in each.values), None)
            if option is None:
                raise Refusal("That option is no longer on offer. Tap Options again.")
            house_rules.settings_for(table, option)[key] = value
            for player in table.players:
                player.computer = player.computer and chosen(table, COMPUTERS)

        return await self._use(table_id, choose)

    async def start(
        self, table_id: str, user_id: int, is_moderator: bool = False, nickname: str = ""
    ) -> Scene:
        async def deal(change: Change) -> None:
            table, game, member = change.table, change.game, Member(user_id, nickname, is_moderator)
            require_power_to_start(table, member, change.now, "start the game")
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
                clocks.grant_time_away(table, table.players[seat], profiles[each].away_until, change.now)
            if table.rematch_of and (last := await self._keeper.store.get(table.rematch_of)):
                _carry_score(last, table)
            table.invited = {}
            change.announce(News.STARTED, [table.host_id], member)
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
