"""Discord refuses a message, a picture, a channel or the whole bot. Nobody loses a turn, and all are told."""

import discord
import pytest
from simcord.backend.errors import BackendError
from simcord.http import router

from bot.screens.controls import Control, Verb
from bot.screens.screen import Screen
from games.core import Picture
from tests.bot.test_clocks import at_first_turn
from tests.bot.weeks import HOUR, Postbox
from tests.bot.world import GALLERY

MINUTE = 60
_SLOW_BANS = [
    pytest.param(*ban, marks=pytest.mark.slow)
    for ban in [(429, 0, 30), (403, 40333, 4), (403, 0, 4), (400, 40004, 4)]
]


@pytest.fixture
def sweep_seconds():
    return 20


def refuse_channel(world, status, code=0, **details):
    for method in ("POST", "PATCH"):
        path = f"/channels/{world.channel.id}/*"
        world.env.inject_error(method, path, status=status, code=code, times=None, **details)


def dms_of(person):
    return f"/channels/{person.user.dm_channel.id}/messages"


@pytest.mark.logs_trouble
@pytest.mark.parametrize(("status", "code", "minutes"), [(429, 0, 4), *_SLOW_BANS])
@pytest.mark.parametrize("sweep_seconds", [30])
async def test_a_ban_that_begins_in_mid_turn_costs_nobody_their_live_game(
    world, caplog, status, code, minutes
):
    """The reminder at three minutes is the first call to meet it, which leaves two."""
    first, _ = await at_first_turn(world, pace="live")
    world.env.inject_error("*", "*", status=status, code=code, times=None)
    await world.env.advance_time((3 + minutes) * MINUTE)
    assert await world.awaited() == [first] and not (await world.table()).players[0].missed
    assert caplog.text.count("All clocks stop") == 1

    world.env.backend.faults.clear()
    await world.env.advance_time(3 * MINUTE)
    assert "ran out of time" in world.board.text


@pytest.mark.slow
@pytest.mark.logs_trouble
async def test_a_ban_draws_only_probes_and_what_it_held_up_goes_out_at_its_end(world):
    first, second = await at_first_turn(world)
    world.env.inject_error("*", "*", status=429, times=None)
    await first.user.click(first.dm.handle, label="Pass")
    await world.env.advance_time(20)
    before = len(world.env.http_requests)
    await world.env.advance_time(10 * MINUTE)
    assert {call.method for call in world.calls(before)} == {"GET"}
    world.env.backend.faults.clear()
    await world.env.advance_time(45)
    assert second.dm.asks and "Your move is in" in first.dm.text


@pytest.mark.slow
@pytest.mark.logs_trouble
async def test_a_tap_that_meets_a_ban_stops_the_clocks_too(world):
    first, _ = await at_first_turn(world, pace="live")
    await first.command("settings", reminders="off")
    world.env.inject_error("*", "*", status=429, times=None)
    await first.member.click(world.board.handle, label="Take my turn")
    await world.env.advance_time(7 * MINUTE)
    assert not (await world.table()).players[0].missed


@pytest.mark.slow
@pytest.mark.logs_trouble
async def test_a_channel_that_only_fails_pauses_its_own_game_and_no_other(world):
    sound, (idle, _) = world.channel, await at_first_turn(world, pace="live")
    await idle.command("settings", reminders="off")
    world.channel = world.guild.create_text_channel("broken")
    first, second = await at_first_turn(world, ("Cat", "Dan"), pace="live")
    refuse_channel(world, 503)
    await first.tap(first.dm, "Pass")
    await world.env.advance_time(5 * MINUTE + 20)
    assert "not taking the board" in second.dm.text and await world.awaited() == [second]
    assert any("ran out of time" in message.text for message in world.messages(sound))

    world.env.backend.faults.clear()
    await world.env.advance_time(4 * MINUTE)
    assert "⚠️" not in second.dm.text and f"**{second.name}**" in world.board.text


@pytest.mark.slow
@pytest.mark.logs_trouble
async def test_a_turn_counts_from_when_its_player_could_be_told(world):
    first, second = await at_first_turn(world, pace="live")
    world.env.inject_error("POST", dms_of(second), status=503, times=None)
    before = len(world.env.http_requests)
    await first.tap(first.dm, "Pass")
    await world.env.advance_time(8 * MINUTE)
    assert await world.awaited() == [second]
    assert sum(call.path == dms_of(second) for call in world.calls(before)) <= 10, "the retries slow down"

    world.env.backend.faults.clear()
    while not second.dm.asks:
        await world.env.advance_time(20)
    await world.env.advance_time(4 * MINUTE + 20)
    assert await world.awaited() == [second]
    await world.env.advance_time(MINUTE)
    assert "ran out of time" in world.board.text


@pytest.mark.slow
@pytest.mark.logs_trouble
async def test_a_player_with_no_dms_loses_no_turn_when_their_channel_fails_after_the_mention(world):
    first, _ = await at_first_turn(world, pace="live")
    await first.command("settings", notify="channel mention")
    refuse_channel(world, 503)
    await world.env.advance_time(6 * MINUTE)
    assert await world.awaited() == [first] and "not taking the board" in (await world.table()).trouble


@pytest.fixture
def refuse_uploads(world, monkeypatch):
    """In one channel, with this code. Gives the list of the calls refused."""

    def refuse(channel, code):
        refused, prepare = [], router.RequestContext.__init__

        def prepare_or_refuse(context, *arguments, **details):
            prepare(context, *arguments, **details)
            token = context.args.get("token")
            where = world.env.backend.interaction_by_token(token).channel_id if token else None
            if context.files and channel.id == (where or int(context.args["channel_id"])):
                refused.append(context)
                raise BackendError(400, code, "No uploads")

        monkeypatch.setattr(router.RequestContext, "__init__", prepare_or_refuse)
        return refused

    return refuse


@pytest.mark.parametrize("sweep_seconds", [HOUR])
async def test_a_server_with_limited_uploads_plays_on_without_pictures(world, refuse_uploads, monkeypatch):
    refused, why = refuse_uploads(world.channel, 400001), "No picture: Discord has limited uploads"
    first, second = await at_first_turn(world)
    panel = await first.tap(world.board, "Take my turn")
    assert why in panel.text and first.dm.parts(GALLERY)
    await first.tap(panel, "Pass")
    await second.command("board")
    assert why in world.board.text and f"**{second.name}**" in world.board.text
    assert len(refused) == 1 and (await world.table()).trouble is None

    monkeypatch.undo()
    await world.env.advance_time(HOUR)
    await second.command("board")
    assert world.board.parts(GALLERY) and why not in world.board.text


async def test_a_picture_that_a_players_filter_blocks_leaves_them_their_panel(world, refuse_uploads):
    first, second = await at_first_turn(world)
    refuse_uploads(second.user.dm_channel, 20009)
    await first.tap(first.dm, "Pass")
    assert "content filter" in second.dm.text and second.dm.asks
    assert "content filter" in (await second.tap(second.dm, "Beg")).text


def test_a_screen_without_its_pictures_keeps_its_frame_and_its_order():
    picture = Picture("A map", bytes)
    screen = Screen().text("Above").pictures({"a.png": picture, "b.png": picture}).frame().text("Within")
    bare = screen.without_uploads("it rained")
    above, note, frame = bare.view().to_components()
    assert bare.texts == [above["content"], note["content"], frame["components"][0]["content"]]
    assert bare.texts == ["Above", "-# No picture: it rained.", "Within"]
    assert screen.has_uploads and not bare.has_uploads


@pytest.mark.logs_trouble
@pytest.mark.parametrize(("status", "code"), [(403, 999999), (400, 50095), (400, 50035)])
async def test_a_refusal_that_we_have_no_remedy_for_is_passed_on_in_discords_words(world, status, code):
    first, second = await at_first_turn(world, pace="live")
    refuse_channel(world, status, code, message="The omens are bad")
    await first.tap(first.dm, "Pass")
    told = f"error {code}: The omens are bad"
    assert told in second.dm.text and "Deadline" not in second.dm.text
    assert told in (await second.command("board")).text

    world.env.backend.faults.clear()
    assert (await second.command("board")).text == "Here comes the board."
    assert "Deadline" in second.dm.text and told not in second.dm.text


@pytest.mark.parametrize(
    ("code", "remedy"), [(50001, "mention me"), (50009, "give me a role"), (240000, "link filter")]
)
async def test_the_board_command_gives_the_remedy_instead_of_a_promise(world, code, remedy):
    (ann,) = await world.lobby("tribute", ["Ann"])
    refuse_channel(world, 403, code)
    assert remedy in (await ann.command("board")).text


@pytest.mark.logs_trouble
async def test_a_board_that_is_merely_held_up_pauses_nothing(world):
    (ann,) = await world.lobby("tribute", ["Ann"])
    old = world.board
    world.env.inject_error("POST", f"/channels/{world.channel.id}/*", status=429, code=20028)
    assert "keep trying" in (await ann.command("board")).text and not (await world.table()).trouble
    await world.env.advance_time(20)
    assert world.board != old


async def test_a_board_of_another_application_is_replaced(world, after_bids):
    old = world.board
    world.env.inject_error("PATCH", f"/channels/*/messages/{old.id}", status=403, code=50005, times=None)
    await after_bids[0].tap(after_bids[0].dm, "Pass")
    assert world.board != old and not (await world.table()).attempts


@pytest.mark.logs_trouble
@pytest.mark.parametrize(("status", "code", "calls"), [(400, 20026, 1), (403, 999999, 1), (400, 999999, 2)])
async def test_dms_that_are_refused_for_good_delay_no_mention(world, caplog, status, code, calls):
    ann, bob = await world.lobby("tribute", ["Ann", "Bob"])
    world.env.inject_error("POST", dms_of(bob), status=status, code=code, times=None)
    before, postbox = len(world.env.http_requests), Postbox(world)
    await ann.tap(world.board, "Start")
    await bob.choose(await bob.command("hand"), "0")
    await ann.choose(ann.dm, "3")
    if await world.awaited() == [ann]:
        await ann.tap(ann.dm, "Pass")
    assert postbox.new().count("Bob: turn by mention") == 2
    assert sum(call.path == dms_of(bob) for call in world.calls(before)) == calls
    assert ("appeal" in caplog.text) == (code == 20026)


@pytest.mark.parametrize(("least", "required"), [(0, False), (1, True)])
def test_a_menu_that_may_be_left_empty_is_not_required(least, required):
    options = [discord.SelectOption(label=name) for name in ("Plebs", "Senate")]
    (row,) = Screen().menu(Control(Verb.MENU), "Which?", options, least, 2).view().to_components()
    assert (row["components"][0]["min_values"], row["components"][0]["required"]) == (least, required)
