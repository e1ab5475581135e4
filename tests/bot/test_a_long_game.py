"""One game of Senator over several weeks, in which every notice is accounted for."""

from random import Random

import pytest

from tests.bot.weeks import HOUR, Postbox, outage, wait


@pytest.fixture
def sweep_seconds():
    return HOUR


class Season:
    def __init__(self, world):
        self.world, self.postbox, self.rng = world, Postbox(world), Random(5)

    def expect(self, *notices):
        """These, and no others, have been sent since the last look."""
        assert sorted(self.postbox.new()) == sorted(notices)

    async def after(self, hours, *notices):
        """Nothing is sent until the last of so many hours."""
        await wait(self.world, hours - 1)
        self.expect()
        await wait(self.world, 1)
        self.expect(*notices)

    async def awaited(self):
        return next(iter(await self.world.awaited()), None)

    async def play_one_turn(self, hours=0):
        """Whoever is awaited plays until the game waits for somebody else, who is told once."""
        player = await self.awaited()
        await wait(self.world, hours)
        panel = await player.command("hand")
        while await self.awaited() is player:
            await player.play_anything(panel, self.rng)
        if following := await self.awaited():
            self.expect(f"{following.name}: turn")
        return player

    async def play_until(self, player):
        while await self.awaited() is not player:
            await self.play_one_turn(hours=5)

    async def miss_a_turn(self, player, word):
        """The reminders of a 24-hour pace, and then its deadline."""
        await self.play_until(player)
        for hours in (12, 8, 3):
            await self.after(hours, f"{player.name}: reminder")
        await wait(self.world, 1)
        self.expect(f"{player.name}: {word}", f"{(await self.awaited()).name}: turn")


@pytest.mark.slow
async def test_a_game_outlasts_restarts_an_outage_a_holiday_a_dropout_and_a_substitute(world):
    ann, bob, cat, dan = await world.lobby(
        "senator", ["Ann", "Bob", "Cat", "Dan"], options=["Pace: 24 hours"]
    )
    season, began = Season(world), world.now
    await ann.tap(world.board, "Start")
    season.expect(f"{(await season.awaited()).name}: turn")

    # Ann is slow, and the bot restarts between her reminders.
    await season.play_until(ann)
    await season.after(12, "Ann: reminder")
    await world.restart()
    await season.after(8, "Ann: reminder")
    await season.play_one_turn()

    # The bot is down for two days, six hours into Bob's turn.
    await season.play_until(bob)
    await wait(world, 6)
    await outage(world, 48)
    await season.after(6, "Bob: reminder")
    await season.play_one_turn()

    # Cat leaves for ten days, two hours into her turn.
    await season.play_until(cat)
    await wait(world, 2)
    await cat.command("away", duration="10 days")
    await wait(world, 4 * 24)
    await world.restart()
    await season.after(6 * 24 + 10, "Cat: reminder")
    await season.play_one_turn()

    # Dan drops out. After three turns he hears no more, and the game does not wait for him.
    await season.miss_a_turn(dan, "missed")
    await season.miss_a_turn(dan, "missed")
    await world.restart()
    await season.miss_a_turn(dan, "seat covered")
    for _ in range(6):
        assert await season.play_one_turn(hours=5) is not dan

    # The host finds a substitute, who plays to the end.
    eve = world.person("Eve")
    offer = await ann.command("replace", member=eve.member, player="Dan")
    season.expect("Eve: offer by mention")
    await eve.tap(offer, "Accept")
    season.expect()
    players = []
    while await season.awaited():
        players.append(await season.play_one_turn(hours=3))

    assert eve in players and world.now - began > 21 * 24 * HOUR
    season.expect(*(f"{person.name}: result" for person in (ann, bob, cat, eve) if person is not players[-1]))
    await season.after(7 * 24)
