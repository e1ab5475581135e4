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

    async def queue_a_move(self):
        """By the next in line. False if it could not be queued, or lapsed."""
        seated = [*(await self.world.table()).people.values()]
        following = seated[(seated.index((await self.awaited()).id) + 1) % len(seated)]
        (player,) = [each for each in self.world.people if each.id == following]
        panel = await player.command("hand")
        if "Queue my next move" in panel.labels:
            page = await player.tap(panel, "Queue my next move")
            while "⏭️ Queueing" in page.text:
                await player.play_anything(page, self.rng)
            await self.world.restart()
        await self.play_one_turn(hours=1)
        is_played = "Your queued move was played" in (await player.command("hand")).text
        return is_played and await self.awaited() is not player

    async def miss_a_turn(self, player, word):
        """The reminders of a 24-hour pace, and then its deadline."""
        await self.play_until(player)
        for hours in (12, 8, 3):
            await self.after(hours, f"{player.name}: reminder")
        await wait(self.world, 1)
        self.expect(f"{player.name}: {word}", f"{(await self.awaited()).name}: turn")


@pytest.mark.slow
async def test_a_game_outlasts_restarts_an_outage_a_holiday_a_pause_a_removal_and_a_dropout(world):
    ann, bob, cat, dan, fay = await world.lobby(
        "senator", ["Ann", "Bob", "Cat", "Dan", "Fay"], options=["Pace: 24 hours"]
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

    # Most of them want a week off, ten hours into Bob's turn. Afterwards he has a whole day again.
    await season.play_until(bob)
    await wait(world, 10)
    await ann.command("pause")
    season.expect(*(f"{person.name}: proposal" for person in (bob, cat, dan, fay)))
    await cat.tap(cat.dm, "Agree")
    season.expect()
    await dan.tap(dan.dm, "Agree")
    season.expect(*(f"{person.name}: paused" for person in (ann, bob, cat, fay)))
    await season.after(3 * 24)
    await world.restart()
    await season.after(4 * 24)
    await cat.tap(cat.dm, "Resume")
    season.expect(*(f"{person.name}: resumed" for person in (ann, bob, dan, fay)))
    await season.after(12, "Bob: reminder")
    await season.play_one_turn()

    # Somebody queues a move, which outlasts a restart and is played without calling them.
    while not await season.queue_a_move():
        pass

    # A moderator removes Fay on her turn. She hears of it once, and then no more.
    await season.play_until(fay)
    censor = world.moderator("Censor")
    await censor.tap(await censor.command("remove", player="Fay"), "Remove")
    season.expect("Fay: removed", f"{(await season.awaited()).name}: turn")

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
    season.expect("Dan: seat taken")
    players = []
    while await season.awaited():
        players.append(await season.play_one_turn(hours=3))

    assert eve in players and world.now - began > 21 * 24 * HOUR
    season.expect(*(f"{person.name}: result" for person in (ann, bob, cat, eve) if person is not players[-1]))
    await season.after(7 * 24)
    for leaver in (dan, fay):
        assert "0 wins in 1 game, rated" in (await leaver.command("stats")).text
    assert not any(
        dm.labels for person in world.people for dm in person.dms if "🔔" in dm.text or "🗳️" in dm.text
    )
