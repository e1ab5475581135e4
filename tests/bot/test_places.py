"""Private threads, forums, and a server that has the commands but not the bot."""

from simcord.builders import ChannelHandle

from bot.commands.permissions import ASKED_ON_INVITE
from tests.bot.world import BUTTON

PRIVATE_THREAD, REQUIRES_A_TAG = 12, 1 << 4


async def thread_in(world, parent, owner, **details):
    thread = world.env.backend.create_thread(parent.id, "Plots", owner.id, **details)
    await world.env.settle()
    return ChannelHandle(world.env, world.guild, thread)


async def test_a_private_thread_asks_for_a_mention_and_works_after_one(world):
    ann, backend = world.person("Ann"), world.env.backend
    thread = await thread_in(world, world.channel, ann, type=PRIVATE_THREAD, broadcast=False)
    refusal = await ann.command("newgame", thread, game="tribute")
    assert "Mention me" in refusal.text and "Permissions" not in refusal.text
    assert world.messages(thread) == []

    stored = backend.get_channel(thread.id)
    stored.thread_members[backend.bot_user.id] = backend.now_iso()
    backend.announce_thread_create(stored)
    await world.env.settle()
    assert "Join" in (await ann.command("newgame", thread, game="tribute")).labels


async def test_an_app_without_its_bot_user_offers_the_link_that_adds_it(world):
    ann = world.person("Ann")
    world.env.backend.emit("GUILD_DELETE", {"id": str(world.guild.id)})
    await world.env.settle()
    refusal = await ann.command("newgame", game="tribute")
    (link,) = refusal.parts(BUTTON)
    assert "not a member" in refusal.text and await world.table() is None
    assert "scope=bot" in link["url"] and f"permissions={ASKED_ON_INVITE.value}" in link["url"]


async def forum_with_a_game(world, *tags, tagged=()):
    ann, forum = world.person("Ann"), world.guild.create_forum_channel("games")
    plain = {"name": "Tag", "emoji_name": None, "emoji_id": None}
    offered = [plain | {"id": str(number), "moderated": is_moderated} for number, is_moderated in tags]
    stored = world.env.backend.get_channel(forum.id)
    world.env.backend.edit_channel(stored.id, {"available_tags": offered})
    post = await thread_in(world, forum, ann, applied_tags=tagged)
    await ann.command("newgame", post, game="tribute")
    return ann, forum, await ann.command("newgame", post, game="tribute")


async def test_a_second_game_in_a_forum_gets_a_post_with_the_tags_that_anyone_may_set(world):
    ann, forum, offer = await forum_with_a_game(world, (1, True), (2, False), tagged=[1, 2])
    await ann.tap(offer, "Open a thread")
    _, post = forum.threads
    _, lobby = world.messages(post)
    assert f"<#{post.id}>" in offer.text and "Join" in lobby.labels
    assert world.env.backend.get_channel(post.id).applied_tags == [2]


async def test_a_forum_that_requires_a_tag_gets_one(world):
    ann, forum, offer = await forum_with_a_game(world, (1, True), (2, False), tagged=[1])
    world.env.bot.get_channel(forum.id)._flags = REQUIRES_A_TAG  # simcord's forums have no flags.
    await ann.tap(offer, "Open a thread")
    assert world.env.backend.get_channel(forum.threads[-1].id).applied_tags == [2]


async def test_a_post_that_is_refused_is_explained(world):
    ann, _, offer = await forum_with_a_game(world)
    for code, reason in ((40067, "only moderators"), (200001, "error 200001")):
        world.env.inject_error("POST", "/channels/*/threads", status=400, code=code)
        assert reason in (await ann.tap(offer, "Open a thread")).text
