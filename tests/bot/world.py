"""The real bot on simcord, with people who read messages and press what they see."""

from contextlib import asynccontextmanager
from itertools import count
from unittest.mock import patch

import discord
import simcord
from simcord.components import walk_components
from simcord.results import ResponseMessage

from bot.client import SenatusBot
from bot.tables.limits import Limits
from games.registry import GAMES
from tests.games.example import TRIBUTE
from tests.games.from_docs import LAURELS

UNLIMITED = Limits(0, 0, 0, 0)
BUTTON, MENU, TEXT_INPUT, MEMBER_MENU, TEXT, GALLERY = 2, 3, 4, 5, 10, 12
NAVIGATION = {"Table", "Log", "Rules", "Hand", "My hand", "Take my turn", "Back", "Next game"}
NAVIGATION |= {"Undo", "Change my answer", "Plan ahead", "Take my seat back", "Rematch", "Recap", "Record"}
NAVIGATION |= {"Replay", "Hint", "Explain", "Practice again", "More", "Note, pause or pace"}
NAVIGATION |= {"Queue my next move", "My queued move", "Queue no more"}


def is_for_a_picture(button):
    return button.get("custom_id", "").startswith(("show:", "show@")) or ":picture//" in button.get(
        "custom_id", ""
    )


class Message:
    """A live look at one message: it follows edits."""

    def __init__(self, world, channel_id, message_id):
        self.world, self.channel_id, self.id = world, channel_id, message_id

    def __eq__(self, other):
        return self.id == other.id

    def __repr__(self):
        return f"<{self.text!r} {self.labels}>"

    @property
    def stored(self):
        return self.world.env.backend.get_message(self.channel_id, self.id)

    @property
    def handle(self):
        return ResponseMessage(self.world.env, self.stored)

    def parts(self, kind):
        return [part for part in walk_components(self.stored.components) if part["type"] == kind]

    @property
    def text(self):
        return self.stored.content or "\n".join(part["content"] for part in self.parts(TEXT))

    @property
    def labels(self):
        return [part["label"] for part in self.parts(BUTTON)]

    @property
    def entries(self):
        return [option["label"] for menu in self.parts(MENU) for option in menu["options"]]

    @property
    def moves(self):
        """The labels of the buttons that answer a question."""
        pictures = {each["label"] for each in self.parts(BUTTON) if is_for_a_picture(each)}
        unasked = {each["label"] for each in self.parts(BUTTON) if each.get("custom_id", "")[:4] == "set:"}
        return [label for label in self.labels if label not in NAVIGATION | pictures | unasked]

    @property
    def asks(self):
        return bool(self.parts(MENU) or self.moves)

    def id_of(self, label):
        (found,) = [part["custom_id"] for part in self.parts(BUTTON) if part["label"] == label]
        return found


class Person:
    def __init__(self, world, name, roles=()):
        self.world, self.name = world, name
        self.user = world.env.create_user(f"user{len(world.people)}")
        self.member = world.guild.add_member(self.user, nick=name, roles=roles)
        self.id = self.user.id
        self.dms_are_closed = False

    @property
    def dms(self):
        return self.world.messages(self.user.dm_channel)

    @property
    def dm(self):
        return self.dms[-1]

    def close_dms(self):
        path = f"/channels/{self.user.dm_channel.id}/messages"
        self.world.env.inject_error("POST", path, status=403, code=50007, times=None)
        self.dms_are_closed = True

    async def command(self, name, /, channel=None, **options):
        return self._reply(await self.member.slash(channel or self.world.channel, name, **options))

    async def command_in_dms(self, name, /, **options):
        return self._reply(await self.user.slash(name, **options))

    async def tap(self, message, label):
        """Returns the private reply if there is one, and otherwise the message as it now is."""
        return self._reply(await self._actor(message).click(message.handle, label=label), message)

    async def choose(self, message, *labels, confirming=True):
        """From a menu, or from the buttons that stand for a short one."""
        if labels[0] in message.labels:
            return await self.tap(message, *labels)
        (menu,) = [m for m in message.parts(MENU) if labels[0] in [each["label"] for each in m["options"]]]
        values = {option["label"]: option["value"] for option in menu["options"]}
        return await self.select(message, menu, [values[label] for label in labels], confirming)

    async def select(self, message, menu, values, confirming=True):
        result = await self._actor(message).select(message.handle, values, custom_id=menu["custom_id"])
        reply = self._reply(result, message)
        return await self.tap(reply, "Confirm") if confirming and "Confirm" in reply.labels else reply

    async def pick_members(self, message, *people):
        (menu,) = message.parts(MEMBER_MENU)
        return await self.select(message, menu, [person.member for person in people])

    async def open_form(self, message, label):
        return OpenForm(self, message, await self._actor(message).click(message.handle, label=label))

    async def replay_click(self, message, custom_id):
        """A tap on a button that this person's screen still shows, though the message has changed since."""
        button = {"type": BUTTON, "style": 2, "label": "Old", "custom_id": custom_id}
        message.stored.components.append({"type": 1, "components": [button]})
        return await self.tap(message, "Old")

    async def panel(self):
        """Where they would play: their DM, or else a private panel from the board."""
        return await self.tap(self.world.board, "Take my turn") if self.dms_are_closed else self.dm

    async def play_anything(self, panel, rng):
        """Use one control at random, as a newcomer might. Returns the panel as it then is."""
        control = rng.choice([*panel.moves, *panel.parts(MENU)])
        if isinstance(control, dict):
            values = [option["value"] for option in control["options"]]
            size = rng.randint(control["min_values"], control["max_values"])
            reply = await self.select(panel, control, rng.sample(values, size))
        elif panel.id_of(control).startswith("form:"):
            form = await self.open_form(panel, control)
            least = form.fields[0]["placeholder"].split()[0]
            reply = await form.submit(least, *[""] * (len(form.fields) - 1))
            assert reply == panel or "the most in all" in reply.text or "Go ahead" in reply.labels, reply
            return panel
        else:
            reply = await self.tap(panel, control)
        assert reply == panel and "nothing changed" not in panel.text, reply
        return panel

    def _actor(self, message):
        return self.user if message.channel_id == self.user.dm_channel.id else self.member

    def _reply(self, result, message=None):
        assert result.acknowledged
        reply = result.followups[-1] if result.followups else result.response
        return Message(self.world, reply.channel_id, reply.id) if reply else message


class OpenForm:
    def __init__(self, person, panel, shown):
        assert shown.modal, "no form opened"
        self.person, self.panel, self.shown = person, panel, shown
        self.fields = [part["component"] for part in shown.modal["components"] if "component" in part]

    async def submit(self, *typed):
        values = {field["custom_id"]: text for field, text in zip(self.fields, typed, strict=True)}
        result = await self.person._actor(self.panel).submit_modal(self.shown, values)
        return self.person._reply(result, self.panel)


class World:
    def __init__(self, env, make_bot):
        self.env, self.make_bot = env, make_bot
        self.people = []

    def furnish(self):
        self.env.backend.bot_user.name = "Senatus"
        self.guild = self.env.create_guild("Rome")
        self.channel = self.guild.create_text_channel("forum")

    @property
    def now(self):
        return self.env.now().timestamp()

    @property
    def services(self):
        return self.env.bot.services

    def person(self, name, roles=()):
        self.people.append(Person(self, name, roles))
        return self.people[-1]

    def moderator(self, name):
        powers = discord.Permissions(manage_messages=True)
        return self.person(name, [self.guild.create_role(f"Censor {name}", permissions=powers)])

    def messages(self, channel=None):
        """All that everyone in the channel can see, oldest first."""
        channel_id = (channel or self.channel).id
        stored = self.env.backend.messages.get(channel_id, {})
        return [Message(self, channel_id, key) for key in sorted(stored) if stored[key].visible_to(None)]

    @property
    def board(self):
        return [message for message in self.messages() if message.labels][-1]

    async def table(self):
        return await self.services.keeper.store.in_channel(self.channel.id)

    async def awaited(self):
        """The people whom the game waits for, in the order of their seats."""
        by_id = {person.id: person for person in self.people}
        return [by_id[player.user_id] for player in (await self.table()).players if player.waiting]

    async def lobby(self, game, names, computers=0, options=()):
        host, *guests = people = [self.person(name) for name in names]
        lobby = await host.command("newgame", game=game)
        for guest in guests:
            await guest.tap(lobby, "Join")
        for _ in range(computers):
            await host.tap(lobby, "Add computer")
        # Strong computers take their time, and each needs a process.
        for option in [*["Computers: easy"] * bool(computers), *options]:
            await host.choose(await host.tap(lobby, "Options"), option)
        return people

    async def begin(self, game, names, computers=0, options=()):
        people = await self.lobby(game, names, computers, options)
        await people[0].tap(self.board, "Start")
        return people

    async def play_turn(self, rng):
        """One awaited person makes up to five taps. False once nobody is awaited."""
        awaited = await self.awaited()
        if awaited:
            person = rng.choice(awaited)
            panel = await person.panel()
            assert panel.asks, panel
            for _ in range(5):
                if panel.asks:
                    await person.play_anything(panel, rng)
        return bool(awaited)

    async def restart(self, **changes):
        old = self.env.bot
        await self.env.restart_bot(self.make_bot(**changes))
        await old.services.stop()

    def calls(self, since=0):
        """The calls that count against Discord's rate limit."""
        requests = self.env.http_requests[since:]
        return [each for each in requests if not each.path.startswith(("/interactions", "/webhooks"))]


@asynccontextmanager
async def open_world(folder, seed="test", sweep_seconds=5):
    seeds = (f"{seed}/{number}" for number in count())

    def make_bot(games=GAMES | {game.id: game for game in (TRIBUTE, LAURELS)}, limits=UNLIMITED):
        return SenatusBot(
            f"sqlite:///{folder}/test.db",
            games=games,
            limits=limits,
            shard_count=1,
            clock=lambda: world.now,
            sweep_seconds=sweep_seconds,
            new_seed=lambda: next(seeds),
        )

    env = simcord.Env(make_bot(), settle_timeout=60)
    world = World(env, make_bot)
    # simcord checks on a busy bot every 50 ms, which would be most of each test's time.
    with patch.dict(simcord.Env._settle_internal.__kwdefaults__, idle=0.002):
        await env.start()
        try:
            world.furnish()
            yield world
        finally:
            await env.shutdown()
            await env.bot.services.stop()
    env.raise_errors()
