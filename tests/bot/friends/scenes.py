"""Situations and deeds that the tests of a table's human side share."""

from bot.tables.titles import title_of
from tests.bot.test_clocks import at_first_turn
from tests.bot.weeks import wait

THREE = ("Ann", "Bob", "Cat")


async def seated(world, names=("Ann", "Bob"), pace="relaxed"):
    """By seat, with the first to play. They are level: all have bid 1, and so have 5 points."""
    return await at_first_turn(world, names, pace)


async def title(world):
    return title_of(await world.table())


def lobby_of(world):
    (lobby,) = [message for message in world.messages() if "Add computer" in message.labels]
    return lobby


def board_of(world):
    return [message for message in world.messages() if "Log" in message.labels][-1]


async def invite(world, host, *guests):
    return await host.pick_members(await host.tap(lobby_of(world), "Invite or remove"), *guests)


async def resign(person):
    return await person.tap(await person.command("resign"), "Resign")


async def remove(moderator, person):
    return await moderator.tap(await moderator.command("remove", player=person.name), "Remove")


async def vote_out(world, voter, person):
    return await voter.tap(board_of(world), f"Let the computer play for {person.name}")


async def leave_silent(world, voter, person):
    """In a relaxed game of two or three."""
    await wait(world, 72)
    await vote_out(world, voter, person)


async def agree_to(proposer, others, command, **options):
    await proposer.command(command, **options)
    for other in others:
        await other.tap(other.dm, "Agree")


async def play(person, *labels):
    panel = await person.command("hand")
    for label in labels:
        await person.tap(panel, label)


async def pass_to_the_end(world):
    while awaited := await world.awaited():
        await play(awaited[0], "Pass")


class Cases(dict):
    """A table of cases, each of which is a function under its own name."""

    def add(self, case):
        self[case.__name__] = case
        return case
