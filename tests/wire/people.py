"""People who read their DMs or the board, and press what they see."""

import asyncio
import re
from dataclasses import dataclass

from discord import ButtonStyle

from tests.wire.panels import Asked, answers, asked, bare, says_nothing_changed, verb
from tests.wire.standin.faces import MENU, TEXT_INPUT, Face
from tests.wire.standin.interactions import Interaction
from tests.wire.waiting import until

PATIENCE = 5
"""Seconds after which someone taps again, if a tap was acknowledged and nothing came of it."""
_ASIDE_WEIGHT = 0.05


@dataclass(frozen=True)
class Attempt:
    """One try at answering a question."""

    question: Asked
    said: tuple
    """The labels pressed, sorted, or the texts typed. Empty for the button that declines."""
    interaction: Interaction

    @property
    def confirmation(self):
        """The reply that moved the panel on from the question, with no word that the tap was too late."""
        for reply in self.interaction.replies:
            has_moved_on = reply.message is self.interaction.message and asked(reply.face) != self.question
            if has_moved_on and not says_nothing_changed(reply.face):
                return reply
        return None


@dataclass(frozen=True)
class Choice:
    """What someone has decided to press."""

    question: Asked
    control: dict
    values: list | None
    said: tuple


class Person:
    def __init__(self, party, user, rng):
        self.party, self.user, self._rng = party, user, rng
        self._discord = party.discord
        self.attempts = []
        self._notices_read = 0

    def __repr__(self):
        return f"<{self.user.name} at {self.party}>"

    @property
    def panel(self):
        """Their newest private message that asks something."""
        return next((m for m in reversed(self.user.private) if not m.deleted and asked(m.face)), None)

    @property
    def is_mentioned(self):
        return any(not message.reader for message in self.user.notices[self._notices_read :])

    def command(self, name, channel=None, **options):
        return Interaction.command(self._discord, self.user, channel or self.party.channel, name, **options)

    def tap(self, message, label):
        return Interaction.click(self._discord, self.user, message, message.face.button(label))

    async def ask(self, name, channel=None, **options):
        """Use a command until the bot replies, and return what it shows."""

        async def reply():
            interaction = self.command(name, channel, **options)
            return await interaction.is_answered(4 * PATIENCE) and interaction.replies[-1].face

        return await until(reply, f"a reply to /{name}")

    async def first_suggestion(self, name, option):
        """The value at the top of the list that opens when they begin to type a command."""

        async def suggestions():
            interaction = Interaction.autocomplete(self._discord, self.user, self.party.channel, name, option)
            return await interaction.is_answered(PATIENCE) and interaction.suggestions

        return (await until(suggestions, f"suggestions for /{name}"))[0]["value"]

    async def open_panel(self):
        """The mentions count as read once a panel comes of them. An apology has no buttons."""
        notices, interaction = len(self.user.notices), self.tap(self.party.board, "Take my turn")
        if await interaction.is_answered(PATIENCE) and interaction.replies[-1].face.controls:
            self._notices_read = notices

    def choose(self, face):
        controls, rng = answers(face), self._rng
        (control,) = rng.choices(controls, [_ASIDE_WEIGHT if _is_aside(each) else 1 for each in controls])
        if control["type"] == MENU:
            chosen = rng.sample(control["options"], rng.randint(control["min_values"], control["max_values"]))
            return Choice(asked(face), control, [each["value"] for each in chosen], _labels(chosen))
        if control["label"] == "Confirm":
            return Choice(asked(face), control, None, self._picked_for(control))
        ticked = _labels(each for menu in face.parts(MENU) for each in menu["options"] if each.get("default"))
        said = {"confirm": ticked, "decline": ()}.get(verb(control), (bare(control["label"]),))
        return Choice(asked(face), control, None, said)

    async def press(self, panel, choice):
        """Carry out a choice, filling in its form if one opens. Returns the last interaction."""
        interaction = Interaction.click(self._discord, self.user, panel, choice.control, choice.values)
        if verb(choice.control) not in ("form", "tick"):
            self.attempts.append(Attempt(choice.question, choice.said, interaction))
        elif await interaction.is_answered(PATIENCE) and interaction.form:
            typed = tuple(map(self._fill_in, Face(interaction.form["components"]).parts(TEXT_INPUT)))
            interaction = interaction.submit(typed)
            self.attempts.append(Attempt(choice.question, typed, interaction))
        return interaction

    async def answer(self):
        """Press something on the panel, and again for as long as Discord says that it failed."""
        panel = self.panel
        face, choice = panel.face, self.choose(panel.face)
        while True:
            interaction = await self.press(panel, choice)
            if await interaction.is_acknowledged() or panel.face is not face:
                break
            await self.party.awake.wait()
        await interaction.is_answered(PATIENCE)

    async def play_on(self, pause=0.0):
        """They look at the board only when mentioned, so a notice that is lost stalls the game."""
        while True:
            await asyncio.sleep(pause * self._rng.random())
            await self.party.awake.wait()
            self.user.news.clear()
            if self.panel:
                await self.answer()
            elif self.is_mentioned and "Take my turn" in self.party.board.face.labels:
                await self.open_panel()
            else:
                await self.user.news.wait()

    def _picked_for(self, confirm):
        """What they picked from a menu, to be shown this button."""
        return next(
            attempt.said
            for attempt in reversed(self.attempts)
            if any(confirm in reply.face.controls for reply in attempt.interaction.replies)
        )

    def _fill_in(self, field):
        least, most = map(int, re.findall(r"-?\d+", field["placeholder"])[:2])
        if not field.get("required", True) and self._rng.random() < 0.5:
            return ""
        return str(self._rng.randint(least, min(most, least + 2)))


def _is_aside(control):
    """An aside is on offer at every question. At even odds it would crowd out the game."""
    return verb(control) == "pick" and control["style"] == ButtonStyle.secondary.value


def _labels(options):
    return tuple(sorted(bare(option["label"]) for option in options))
