"""Gets the previews for a panel, off the event loop."""

import logging
from collections.abc import Mapping
from hashlib import blake2b

from pydantic import JsonValue

from bot.screens.easel import made_once
from bot.tables import Outlook
from bot.workers.messages import PREVIEWS, Previewing
from games.core import Answer, IllegalAnswer, Match, SomeOf
from games.core.keys import key_of
from games.core.previews import Preview

logger = logging.getLogger(__name__)


async def previews_for(outlook: Outlook, can_wait: bool = False) -> Mapping[str, Preview]:
    return await _worked_out(outlook, [], can_wait)


async def previews_with(outlook: Outlook, answer: Answer) -> Mapping[str, Preview]:
    """The usual ones, and that of a mix of several options."""
    found, question = await previews_for(outlook), outlook.question
    if not isinstance(question, SomeOf) or not answer or not found:
        return found
    try:
        recorded, key = question.encode(answer), key_of(answer)
    except IllegalAnswer:  # Too few or too many are ticked so far.
        return found
    return found if key in found else {**found, **await _worked_out(outlook, [recorded], can_wait=False)}


async def _worked_out(outlook: Outlook, choices: list[JsonValue], can_wait: bool) -> Mapping[str, Preview]:
    """A panel can do without them, so a failure here never keeps a player from their turn."""
    game, question, table = outlook.game, outlook.question, outlook.table
    if question is None or question.step.simultaneous or game.previews is None:
        return {}
    job = Previewing(
        game=game.id,
        snapshot=table.snapshot or "",
        cards=outlook.own_cards,
        seat=question.seat,
        names=table.names,
        choices=choices,
    )

    def work_out() -> bytes:
        return job.carry_out(Match.load(game, job.snapshot, job.cards))

    try:
        return PREVIEWS.validate_json(
            await made_once(blake2b(job.line()).hexdigest(), job, work_out, can_wait)
        )
    except Exception as error:
        logger.error("The choices in game %s could not be previewed (%s)", table.id, type(error).__name__)
        return {}
