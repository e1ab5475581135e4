"""The page for planning ahead."""

from collections.abc import Sequence
from typing import Any

import discord

from bot.screens.choices import MENU_SIZE, Draft, choices_for
from bot.screens.controls import Control, Verb
from bot.screens.openers import hand_button, turn_button
from bot.screens.screen import Screen, button, main_button
from bot.screens.text import clipped, latest, leading, plain
from bot.tables import Line, Outlook
from bot.tables.referee import plan_id
from games.core import Label, Plan, Question

_MOST_BUTTONS = 5
_NEWS_ROOM = 600
_STANDING_ROOM = 1400


def plans_page(
    outlook: Outlook,
    question: Question | None = None,
    news: Sequence[Line] = (),
    notice: str = "",
    draft: Draft | None = None,
) -> Screen:
    """The reader's plans, and then the question of one on offer, or else the list of offers.

    `news` is what a plan has just set off."""
    assert outlook.reader is not None
    home = Control(Verb.OPEN_PLAN, outlook.table.id, outlook.reader, outlook.player.lines_heard)
    screen = Screen().frame()
    screen.text(
        "## Plan ahead",
        plain(outlook.words.headline()),
        "-# A plan answers for you when its moment comes, so the game need not wait. Only you see it.",
    )
    screen.text(latest(news, _NEWS_ROOM))
    _add_standing(screen, outlook, home)
    warning = f"⚠️ {plain(notice)}" * bool(notice)
    if question:
        prompt = outlook.words.prompt(question)
        choices = choices_for(outlook, question, prompt, draft or Draft())
        assert isinstance(question.step, Plan)
        screen.text(
            choices.wording(prompt), f"-# {plain(outlook.words.describe(question.step).detail)}", warning
        )
        choices.extras += [button("All plans", home)] * (len(outlook.plans_offered) > 1)
        choices.add_to(screen)
    else:
        _add_offers(screen, outlook, home)
        screen.text(warning)
    way_back = turn_button if outlook.question else hand_button
    return screen.buttons([way_back(outlook.table.id)])


def _add_standing(screen: Screen, outlook: Outlook, home: Control) -> None:
    if not outlook.plans:
        return
    labels = [outlook.words.describe(plan) for plan in outlook.plans]
    lines = [f"📌 **{plain(label.text)}**\n-# {plain(label.detail)}" for label in labels]
    shown = leading(lines, _STANDING_ROOM)
    screen.text("### Your plans", *shown, "-# … and more, in the menu below" * (len(shown) < len(lines)))
    if len(labels) == 1:
        screen.buttons([button("Cancel this plan", home.to(Verb.WITHDRAW, plan_id(outlook.plans[0])))])
    else:
        screen.menu(home.to(Verb.WITHDRAW), "Cancel a plan…", _entries(outlook.plans, labels))


def _add_offers(screen: Screen, outlook: Outlook, home: Control) -> None:
    offers = outlook.plans_offered
    labels = [outlook.words.describe(plan) for plan in offers]
    if not offers:
        screen.text("There is nothing more to plan just now.")
    elif len(offers) > _MOST_BUTTONS:
        screen.menu(home.to(Verb.OPEN_PLAN, "menu"), "Make a plan…", _entries(offers, labels))
    else:
        screen.text("### Make a plan").buttons(
            main_button(clipped(label.text, 80), home.to(Verb.OPEN_PLAN, plan_id(plan)))
            for plan, label in zip(offers, labels, strict=True)
        )


def _entries(plans: Sequence[Plan[Any]], labels: Sequence[Label]) -> list[discord.SelectOption]:
    return [
        discord.SelectOption(
            label=clipped(label.text, 100),
            value=plan_id(plan),
            description=clipped(label.detail, 100) or None,
        )
        for plan, label in zip(plans, labels, strict=True)
    ][:MENU_SIZE]
