"""What one delivery to one table works with."""

from dataclasses import dataclass

from bot.delivery.messenger import Messenger
from bot.delivery.slots import panel_slot
from bot.tables import Keeper, Scene
from games.core import Seat
from persistence import Inbox, Mailroom, Post, Status

_CLOSED_FOR = 24 * 3600
"""Refused calls count towards a ban, so closed DMs are tried once a day."""


@dataclass(slots=True)
class Errand:
    keeper: Keeper
    mailroom: Mailroom
    messenger: Messenger
    scene: Scene
    posts: dict[str, Post]
    inboxes: dict[Seat, Inbox]
    """For each seat that a person holds."""

    def post(self, slot: str) -> Post:
        return self.posts.get(slot, Post(slot))

    async def keep(self, *posts: Post) -> None:
        await self.mailroom.keep_posts(self.scene.table.id, *posts)
        self.posts.update({post.slot: post for post in posts})

    async def keep_inbox(self, seat: Seat, inbox: Inbox) -> None:
        await self.mailroom.keep_inbox(inbox)
        self.inboxes[seat] = inbox

    def is_unreachable(self, seat: Seat) -> bool:
        closed_at = self.inboxes[seat].closed_at
        return closed_at is not None and self.keeper.clock() - closed_at < _CLOSED_FOR

    def needs_calling(self, seat: Seat) -> bool:
        """It is their turn, or the game has finished, and they have not been told."""
        table = self.scene.table
        player = table.players[seat]
        has_news = player.waiting or table.status is Status.FINISHED
        return has_news and self.post(panel_slot(seat)).turn < player.turn
