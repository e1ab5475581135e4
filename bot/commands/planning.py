"""The page for planning ahead, and its controls."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from bot.commands.call import Call
from bot.commands.turns import outlook_for
from bot.screens.answers import Input
from bot.screens.forms import form
from bot.screens.plans import plans_page
from bot.tables import Outdated, Outlook
from bot.tables.referee import Reading, plan_id, plan_question
from games.core import OneOf, Plan, Question


async def show_plans(call: Call, used: Input) -> None:
    await call.begin_private()
    outlook = await outlook_for(call, used)
    await call.show(plans_page(outlook, _sole_question(outlook)))


async def open_plan(call: Call, used: Input) -> None:
    """Ask a plan's question, or make it at once if it has none to speak of. With no plan, list them."""
    await call.begin_update()
    wanted = _chosen_plan(used)
    async with _starting_over_if_outdated(call, used):
        outlook = await outlook_for(call, used)
        question = plan_question(outlook, wanted) if wanted else None
        if question and _takes_one_tap(question):
            await _make(call, used, wanted, lambda _outlook, asked: asked.default)
        else:
            await call.show(plans_page(outlook, question))


async def answer(call: Call, used: Input) -> None:
    await call.begin_update()
    async with _starting_over_if_outdated(call, used):
        await _make(call, used, used.control.plan, used.answer)


async def browse(call: Call, used: Input) -> None:
    await call.begin_update()
    async with _starting_over_if_outdated(call, used):
        outlook = await outlook_for(call, used)
        await call.show(plans_page(outlook, plan_question(outlook, used.control.plan), draft=used.draft()))


async def open_form(call: Call, used: Input) -> None:
    # No `begin`: a form can only be a first response.
    outlook = await outlook_for(call, used)
    async with _starting_over_if_outdated(call, used):
        await call.interaction.response.send_modal(form(outlook, plan_question(outlook, used.control.plan)))


async def withdraw(call: Call, used: Input) -> None:
    await call.begin_update()
    control, referee = used.control, call.services.referee
    async with _starting_over_if_outdated(call, used):
        change = referee.withdraw_plan(control.table, call.user_id, control.seat, _chosen_plan(used))
        outlook = (await call.announce(change)).outlook(control.seat)
        await call.show(plans_page(outlook, _sole_question(outlook)))


async def _make(call: Call, used: Input, wanted: str, read: Reading) -> None:
    control, services, asked = used.control, call.services, []

    def read_and_remember(outlook: Outlook, question: Question) -> object:
        asked.append((question.step, outlook.table.log_length))
        return read(outlook, question)

    change = services.referee.plan(
        control.table, call.user_id, control.seat, wanted, control.serial, read_and_remember
    )
    outlook = (await call.announce(change)).outlook(control.seat)
    before, log_length = asked[-1]
    assert isinstance(before, Plan)
    news = await services.keeper.lines(outlook, log_length)
    await call.show(plans_page(outlook, _next_part(outlook, before), news))


def _next_part(outlook: Outlook, before: Plan[object]) -> Question | None:
    """A plan that is built up answer by answer goes on asking."""
    view = outlook.words.view
    for plan in outlook.plans_offered:
        if plan.topic == before.topic and plan in outlook.plans:
            return plan.ask(view)
    return None


def _takes_one_tap(question: Question) -> bool:
    """An amount or a list is asked for even if only one answer fits: the offer's name did not say which."""
    return isinstance(question, OneOf) and question.is_forced()


def _chosen_plan(used: Input) -> str:
    return used.selected[0] if used.selected else used.control.detail


def _sole_question(outlook: Outlook) -> Question | None:
    if len(outlook.plans_offered) != 1:
        return None
    question = plan_question(outlook, plan_id(outlook.plans_offered[0]))
    return None if _takes_one_tap(question) else question


@asynccontextmanager
async def _starting_over_if_outdated(call: Call, used: Input) -> AsyncIterator[None]:
    try:
        yield
    except Outdated as outdated:
        if not call.has_begun:
            await call.begin_update()
        await call.show(plans_page(await outlook_for(call, used), notice=str(outdated)))
