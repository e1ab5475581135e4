"""What one delivery to one table works with."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field
from typing import Any

from bot.delivery.failures import UNREADABLE
from bot.delivery.messenger import Messenger
from bot.delivery.pens import Pens
from bot.delivery.slots import panel_slot
from bot.tables import Keeper, Scene, clocks
from games.core import Seat
from persistence import Mailroom, Post, Profile, Profiles, Status, Table

_CLOSED_FOR = 24 * 3600
"""Refused calls count towards a ban, so closed DMs are tried once a day."""
_CATCH_UP_AFTER = 5 * 60
"""The steps within a turn are worth a call only if the player has stopped for this long."""


@dataclass(frozen=True, slots=True)
class Office:
    """What all deliveries share."""

    keeper: Keeper
    mailroom: Mailroom
    profiles: Profiles
    messenger: Messenger
    pens: Pens


@dataclass(slots=True)
class Errand:
    office: Office
    scene: Scene
    posts: dict[str, Post] = field(default_factory=dict)
    profiles: dict[Seat, Profile] = field(default_factory=dict)
    """For each seat that a person holds."""
    given_up_on: set[Seat] = field(default_factory=set)
    """Their DMs are not closed, but this one cannot be sent."""
    stalled: bool = False
    """The computers could not move."""
    own_changes: int = 0
    """How often delivery itself has changed the table since the computers moved."""
    come_back_at: float | None = None
    """When a message that was left behind is to catch up, or an untouched turn to ring."""

    @property
    def table(self) -> Table:
        return self.scene.table

    @property
    def has_its_channel(self) -> bool:
        return self.table.trouble in (None, UNREADABLE)

    async def take_up(self, scene: Scene) -> None:
        """Work from this state of the table from now on."""
        self.scene, people = scene, scene.table.people
        if people != {seat: profile.user_id for seat, profile in self.profiles.items()}:
            profiles = await self.office.profiles.of_each(people.values())
            self.profiles = {seat: profiles[user_id] for seat, user_id in people.items()}

    async def refresh(self) -> None:
        """Calls to Discord are slow, and moves go on."""
        await self.take_up(await self.office.keeper.refreshed(self.scene))
        self.posts = await self.office.mailroom.posts(self.table.id)

    @asynccontextmanager
    async def holding(self, seat: Seat | None = None) -> AsyncIterator[None]:
        """Take a panel's pen, or the board's, and read everything afresh."""
        async with self.office.pens(self.table.id, seat):
            await self.refresh()
            yield

    def post(self, slot: str) -> Post:
        return self.posts.get(slot, Post(slot))

    def panel(self, seat: Seat) -> Post:
        return self.post(panel_slot(self.table, seat))

    async def keep(self, *posts: Post) -> None:
        await self.office.mailroom.keep_posts(self.table.id, *posts)
        self.posts.update({post.slot: post for post in posts})

    async def change_profile(self, seat: Seat, **changes: Any) -> None:
        self.profiles[seat] = await self.office.profiles.change(self.profiles[seat].user_id, **changes)

    def may_lag(self) -> bool:
        """Whether a message may stay behind on the steps of a turn. If so, delivery comes back for it."""
        return not self.has_come(self.table.updated_at + _CATCH_UP_AFTER)

    def has_come(self, time: float) -> bool:
        """If it has not, delivery comes back then."""
        if self.scene.now.wall >= time:
            return True
        self.come_back_at = min(time, self.come_back_at or time)
        return False

    def is_unreachable(self, seat: Seat) -> bool:
        """By DM, whether they chose that or not."""
        return not self.takes_dms(self.profiles[seat]) or seat in self.given_up_on

    def takes_dms(self, profile: Profile) -> bool:
        closed = (
            profile.dms_closed_at is not None and self.scene.now.wall - profile.dms_closed_at < _CLOSED_FOR
        )
        return (profile.wants_dms or self.table.is_practice) and not closed

    def is_resting(self, seat: Seat) -> bool:
        return clocks.is_resting(self.table, self.profiles[seat], self.scene.now)

    def needs_calling(self, seat: Seat) -> bool:
        """It is their turn, or the game has finished, and they have not been told."""
        player = self.table.players[seat]
        has_news = (player.waiting and not player.is_automatic) or self.table.status is Status.FINISHED
        return has_news and self.panel(seat).turn < player.turn

    async def to_mention(self) -> list[Seat]:
        """On the board. Not those whose click is being answered: they are about to see their panel."""
        due = (seat for seat in self.profiles if self.is_unreachable(seat) and self.needs_calling(seat))
        awake = [seat for seat in due if not self.is_resting(seat)]
        return [seat for seat in awake if not await self.office.pens.is_held(self.table.id, seat)]
