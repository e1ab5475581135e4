"""What one delivery to one table works with."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

from bot.delivery.messenger import Messenger
from bot.delivery.pens import Pens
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
    pens: Pens
    scene: Scene
    trouble: str | None = None
    """Why the board could not be posted."""
    posts: dict[str, Post] = field(default_factory=dict)
    inboxes: dict[Seat, Inbox] = field(default_factory=dict)
    """For each seat that a person holds."""
    given_up_on: set[Seat] = field(default_factory=set)
    """Their DMs are not closed, but this one cannot be sent."""

    @asynccontextmanager
    async def holding(self, slot: str) -> AsyncIterator[None]:
        """Take a message's pen, and read everything afresh: calls to Discord are slow, and moves go on."""
        table_id = self.scene.table.id
        async with self.pens(table_id, slot):
            scene = await self.keeper.scene(table_id)
            if scene.table.version != self.scene.table.version:
                self.scene = scene
            self.scene.table.trouble = self.trouble
            self.posts = await self.mailroom.posts(table_id)
            people = {seat: each.user_id for seat, each in enumerate(scene.table.players) if each.user_id}
            inboxes = await self.mailroom.inboxes(people.values())
            self.inboxes = {seat: inboxes[user_id] for seat, user_id in people.items()}
            yield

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
        return seat in self.given_up_on or (
            closed_at is not None and self.keeper.clock() - closed_at < _CLOSED_FOR
        )

    def needs_calling(self, seat: Seat) -> bool:
        """It is their turn, or the game has finished, and they have not been told."""
        table = self.scene.table
        player = table.players[seat]
        has_news = player.waiting or table.status is Status.FINISHED
        return has_news and self.post(panel_slot(seat)).turn < player.turn

    def to_mention(self) -> list[Seat]:
        """Not those whose click is being answered: they are about to see their panel."""
        due = (seat for seat in self.inboxes if self.is_unreachable(seat) and self.needs_calling(seat))
        return [seat for seat in due if not self.pens(self.scene.table.id, panel_slot(seat)).locked()]
