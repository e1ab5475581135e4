"""Pauses, the pace, games that wait, notes and nicknames."""

import struct

import pytest

from tests.bot.friends.scenes import (
    THREE,
    agree_to,
    board_of,
    invite,
    leave_silent,
    pass_to_the_end,
    play,
    resign,
    seated,
)
from tests.bot.weeks import DAY, Postbox, wait
from tests.bot.world import OpenForm

slow = pytest.mark.slow


async def test_a_pause_takes_agreement_stops_the_clocks_and_ends_with_fresh_ones(world):
    first, second = await seated(world, pace="24 hours")
    panel = first.dm
    assert "1 more player" in (await first.tap(await first.tap(panel, "More"), "Ask for a pause")).text
    assert "Deadline" in board_of(world).text
    await second.tap(board_of(world), "Agree to take a pause")
    postbox = Postbox(world)
    await wait(world, 10 * 24)
    assert postbox.new() == [] and await world.awaited() == [first]
    assert all("Paused" in each.text and "Deadline" not in each.text for each in (panel, board_of(world)))
    assert "paused" in (await first.command("mygames")).text
    assert "no seat" in (await world.person("Cat").command("resume")).text
    await first.tap(first.dm, "Resume")
    assert f"Deadline: <t:{int(world.now) + DAY}:f>" in board_of(world).text and "Paused" not in panel.text


@slow
async def test_a_slower_pace_takes_most_and_a_faster_one_all(world):
    first, second, third = await seated(world, THREE, "24 hours")
    await first.choose(await first.tap(board_of(world), "More"), "Pace: 48 hours")
    await second.tap(second.dm, "Agree")
    assert f"Deadline: <t:{int(world.now) + 2 * DAY}:f>" in board_of(world).text
    await agree_to(first, [second], "pace", pace="live")
    await third.tap(third.dm, "No")
    assert f"Deadline: <t:{int(world.now) + 2 * DAY}:f>" in board_of(world).text
    assert "at that pace already" in (await first.command("pace", pace="48 hours")).text


@slow
async def test_a_holiday_from_a_relaxed_game_comes_under_the_budget_of_a_new_pace(world):
    first, second = await seated(world)
    await first.command("away", duration="30d")
    await agree_to(second, [first], "pace", pace="24 hours")
    assert f"Deadline: <t:{int(world.now) + 15 * DAY}:f>" in board_of(world).text


@slow
@pytest.mark.parametrize("sweep_seconds", [150])
@pytest.mark.parametrize("way_back", ["Resume", "a move"])
async def test_a_live_game_waits_for_three_people_who_take_a_break(world, way_back):
    first, second, third = await seated(world, THREE, "live")
    await world.env.advance_time(45 * 60)
    assert await world.awaited() == [third] and "Nobody is playing" in board_of(world).text
    assert all("Nobody was playing" in person.dm.text for person in (first, second, third))
    if way_back == "Resume":
        await first.tap(first.dm, "Resume")
    else:
        await play(third, "Beg")
    deadline = f"Deadline: <t:{int(world.now) // 60 * 60 + 300}:f>"
    await world.env.advance_time(150)
    assert deadline in board_of(world).text and await world.awaited() == [third]


@slow
async def test_the_computer_makes_no_sealed_bid_for_a_table_that_is_all_absent(world):
    await world.begin("tribute", ["Ann", "Bob"], options=["Pace: 24 hours"])
    await wait(world, 72)
    assert (await world.table()).moves == 0 and "Nobody is playing" in board_of(world).text


@slow
async def test_a_game_waits_when_the_last_person_who_was_playing_resigns(world):
    first, second, third = await seated(world, THREE)
    await leave_silent(world, second, first)
    await resign(third)
    await resign(second)
    await wait(world, 48)
    assert "Nobody is playing" in board_of(world).text
    await first.tap(first.dm, "Resume")
    assert f"The win goes to {first.name}" in board_of(world).text


async def write_note(person, words):
    shown = await person.member.slash(person.world.channel, "note")
    return await OpenForm(person, board_of(person.world), shown).submit(words)


async def test_a_note_shows_on_its_writers_panel_and_nowhere_else(world):
    first, second = await seated(world)
    panel, since = first.dm, len(world.env.http_requests)
    assert "📝" not in panel.text
    form = await first.open_form(await first.tap(panel, "More"), "Add a note")
    await world.restart()
    await form.submit("Watch *Ostia*\n\n# then pass")
    assert "📝 Watch \\*Ostia\\* · \\# then pass" in panel.text
    again = await first.open_form(await first.tap(panel, "More"), "Edit note")
    assert again.fields[0]["value"] == "Watch *Ostia*\n# then pass"
    others = [await second.command("hand"), await second.tap(board_of(world), "More")]
    assert "no seat" in (await world.person("Cat").tap(board_of(world), "More")).text
    await pass_to_the_end(world)
    record = await (await first.command("export")).handle.attachments[0].read()
    public = [each.json for each in world.calls(since) if str(first.user.dm_channel.id) not in each.path]
    assert "then pass" not in repr([others, record, public, await world.services.directory.everything()])


@slow
async def test_a_note_can_be_deleted_and_does_not_pass_to_a_substitute(world):
    (first, _), cat = await seated(world), world.person("Cat")
    await write_note(first, "Secret plan")
    await write_note(first, " ")
    assert "📝" not in first.dm.text
    await write_note(first, "Secret plan")
    await cat.tap(await first.command("replace", member=cat.member), "Accept")
    assert cat.dm.asks and "Secret plan" not in cat.dm.text + first.dm.text


@slow
async def test_being_forgotten_takes_notes_invitations_removals_and_announcements(world, tmp_path):
    zenobia, bob = await world.begin("tribute", ["Zenobia", "Bob"])
    await write_note(zenobia, "Secret plan")
    await zenobia.command("pause")
    for is_removed in (False, True):
        world.channel = world.guild.create_text_channel("curia")
        await bob.command("newgame", game="tribute")
        guests = await invite(world, bob, zenobia)
        if is_removed:
            await bob.choose(guests, "Zenobia (invited)")

    def traces():
        stored = b"".join(file.read_bytes() for file in tmp_path.glob("test.db*"))
        wanted = (b"Zenobia", b"Secret plan", str(zenobia.id).encode(), struct.pack(">q", zenobia.id))
        return [trace for trace in wanted if trace in stored]

    assert len(traces()) == 4
    await zenobia.tap(await zenobia.command("forgetme"), "Forget me")
    assert traces() == []


def reset_nickname(world, person):
    """Returns the account's own name, which then shows."""
    world.env.backend.get_member(world.guild.id, person.id).nick = None
    return person.user.name


@pytest.mark.parametrize(
    "occasion",
    ["their tap", *(pytest.param(each, marks=slow) for each in ("/board", "a day", "left", "resigned"))],
)
async def test_a_name_follows_its_member(world, occasion):
    rude, bob = await world.begin("tribute", ["Rudeness", "Bob"])
    if occasion == "resigned":
        await resign(rude)
    assert "Rudeness" in board_of(world).text
    name = reset_nickname(world, rude)
    if occasion == "left":
        world.guild.remove_member(rude.member)
    if occasion == "a day":
        await wait(world, 48)
    else:
        await (rude.command("hand") if occasion == "their tap" else bob.command("board"))
    for shown in (board_of(world), await bob.command("hand")):
        assert name in shown.text and "Rudeness" not in shown.text


@slow
async def test_the_leaderboard_follows_a_member_who_never_comes_back(world):
    await seated(world, ["Rudeness", "Bob"])
    rude, bob = world.people
    await pass_to_the_end(world)
    name = reset_nickname(world, rude)
    text, since = (await bob.command("stats")).text, len(world.env.http_requests)
    assert name in text and "Rudeness" not in text
    assert (await bob.command("stats")).text == text and world.calls(since) == []


@slow
async def test_two_members_who_take_one_name_stay_apart(world):
    ann, bob = await world.begin("tribute", ["Ann", "Bob"])
    world.env.backend.get_member(world.guild.id, bob.id).nick = "Ann"
    for person in (bob, ann, bob):
        await person.command("hand")
    assert sorted((await world.table()).names) == ["Ann", "Ann 2"]


@slow
async def test_the_menu_is_within_two_taps_of_a_crowded_panel_and_all_fits_with_everything_at_once(world):
    people = await world.begin("senatus", [f"{number}{'*' * 31}" for number in range(6)])
    panel = people[0].dm
    assert "More" not in panel.labels
    menu = await people[0].tap(await people[0].tap(panel, "Hand"), "Note, pause or pace")
    await (await people[0].open_form(menu, "Add a note")).submit("*" * 300)
    for person in people:
        await person.command("away", duration="30d")
    await wait(world, 7 * 24)
    for pace in ("48 hours", "24 hours", "live"):
        await people[0].command("pace", pace=pace)
    await people[1].command("pause")
    await people[1].tap(await people[1].command("endgame"), "Ask the others")
    board = board_of(world)
    assert board.text.count("asks to") == 5 and board.text.count("has held up") == 6
    assert "asks to" in (await people[0].tap(board, "More")).text
    assert "\\*" * 300 in (await people[0].command("hand")).text
