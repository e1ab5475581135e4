"""Before the game: who plays, and with which options."""

import secrets
from collections.abc import Callable
from dataclasses import dataclass

from bot.tables.change import Change
from bot.tables.keeper import GRACE, Keeper
from bot.tables.names import computer_name, table_name
from bot.tables.outlook import Scene
from bot.tables.refusals import Refusal
from games.core import AnyGame, Chance, Match, Option
from games.core.card_files import card_file_id
from games.core.wording import counted
from persistence import Player, Status, Table

_ID_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"


@dataclass(frozen=True, slots=True)
class Member:
    id: int
    nickname: str


CARDS = Option(
    key="cards",
    title="Cards",
    description="The built-in set, or the set that this bot's owner has typed in.",
    values=("built-in", "owner's"),
    default="built-in",
)


def new_table_id() -> str:
    return "".join(secrets.choice(_ID_LETTERS) for _ in range(10))


def lobby_options(table: Table, game: AnyGame) -> list[Option]:
    """The owner's cards stay listed where they were chosen, even if they have since been withdrawn."""
    return [*game.options.offered(), *[CARDS] * bool(game.owners_cards or CARDS.key in table.options)]


def require_lobby(table: Table) -> None:
    if table.status is Status.PLAYING:
        raise Refusal("This game has begun. See it with /board, or start another with /newgame.")
    if table.status is not Status.LOBBY:
        raise Refusal("This lobby is closed. Start a new game with /newgame.")


def require_host(table: Table, user_id: int, deed: str) -> None:
    require_lobby(table)
    if user_id != table.host_id:
        host = next(player.name for player in table.players if player.user_id == table.host_id)
        raise Refusal(f"Only the host, {host}, can {deed}. Ask them.")


def _require_room(change: Change) -> None:
    most = change.game.seats[-1]
    if len(change.table.players) >= most:
        computers = any(player.computer for player in change.table.players)
        advice = "The host can remove a computer." if computers else "Start another game with /newgame."
        raise Refusal(f"All {most} seats are taken. {advice}")


def _take_chosen_cards(table: Table, game: AnyGame) -> str | None:
    """The choice of cards is the lobby's option, not the game's, so it is taken out of the table's."""
    if table.options.pop(CARDS.key, CARDS.default) == CARDS.default:
        return game.built_in_cards
    if game.owners_cards is None:
        raise Refusal("The owner's cards are no longer on offer. Choose the built-in set under Options.")
    return game.owners_cards


class Lobby:
    def __init__(self, keeper: Keeper, new_seed: Callable[[], str]) -> None:
        self._keeper = keeper
        self._new_seed = new_seed

    async def open(self, table_id: str, game: AnyGame, guild_id: int, channel_id: int, host: Member) -> Scene:
        """Raises `ChannelTaken` if the channel has a live game."""
        now = self._keeper.clock()
        table = Table(
            id=table_id,
            game=game.id,
            guild_id=guild_id,
            channel_id=channel_id,
            host_id=host.id,
            created_at=now,
            updated_at=now,
            due_at=now + GRACE,
            options={option.key: option.default for option in game.options.offered()},
            players=[Player(table_name(host.nickname, ()), host.id)],
        )
        await self._keeper.store.add(table)
        return Scene(table, self._keeper.games)

    async def join(self, table_id: str, member: Member) -> Scene:
        def seat_member(change: Change) -> None:
            table = change.table
            require_lobby(table)
            if table.seat_of(member.id) is not None:
                raise Refusal("You are in already. The game begins when the host taps Start.")
            _require_room(change)
            table.players.append(Player(table_name(member.nickname, table.names), member.id))

        return await self._keeper.change(table_id, seat_member)

    async def leave(self, table_id: str, user_id: int) -> Scene:
        """When the host leaves, the next person takes over. When the last one does, the lobby closes."""

        def unseat(change: Change) -> None:
            table = change.table
            require_lobby(table)
            seat = table.seat_of(user_id)
            if seat is None:
                raise Refusal("You are not in this game. Tap Join to take a seat.")
            del table.players[seat]
            people = [player.user_id for player in table.players if player.user_id]
            if not people:
                table.status = Status.ENDED
            elif user_id == table.host_id:
                table.host_id = people[0]

        return await self._keeper.change(table_id, unseat)

    async def add_computer(self, table_id: str, user_id: int) -> Scene:
        def seat_computer(change: Change) -> None:
            table = change.table
            require_host(table, user_id, "add a computer")
            _require_room(change)
            table.players.append(Player(computer_name(table.names), computer="easy"))

        return await self._keeper.change(table_id, seat_computer)

    async def remove_computer(self, table_id: str, user_id: int) -> Scene:
        def unseat_computer(change: Change) -> None:
            table = change.table
            require_host(table, user_id, "remove a computer")
            computers = [player for player in table.players if player.computer]
            if not computers:
                raise Refusal("No computer is seated.")
            table.players.remove(computers[-1])

        return await self._keeper.change(table_id, unseat_computer)

    async def set_option(self, table_id: str, user_id: int, key: str, value: str) -> Scene:
        def choose(change: Change) -> None:
            require_host(change.table, user_id, "change the options")
            if not any(
                key == each.key and value in each.values for each in lobby_options(change.table, change.game)
            ):
                raise Refusal("That option is no longer on offer. Tap Options again.")
            change.table.options[key] = value

        return await self._keeper.change(table_id, choose)

    async def start(self, table_id: str, user_id: int) -> Scene:
        async def deal(change: Change) -> None:
            table, game = change.table, change.game
            require_host(table, user_id, "start the game")
            if (missing := game.seats[0] - len(table.players)) > 0:
                raise Refusal(
                    f"{game.title} needs {counted(missing, 'more player')}. "
                    "Wait for friends to join, or tap Add computer."
                )
            if (cards := _take_chosen_cards(table, game)) is not None:
                change.cards, table.cards_id = cards, card_file_id(cards)
                await self._keeper.store.keep_card_file(table.cards_id, cards)
            table.seed = self._new_seed()
            table.players = Chance(f"{table.seed}/seats").shuffled(table.players)
            table.status = Status.PLAYING
            change.match = Match.start(game, len(table.players), table.seed, table.options, cards)
            change.settle()

        return await self._keeper.change(table_id, deal)
