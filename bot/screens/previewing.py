"""Gets the previews for a panel, off the event loop."""

import logging
from collections.abc import Mapping
from hashlib import blake2b

from bot.screens.easel import made_once
from bot.tables import Outlook
from bot.workers.messages import PREVIEWS, Previewing
from games.core import Match
from games.core.previews import Preview, previews

logger = logging.getLogger(__name__)


async def previews_for(outlook: Outlook, can_wait: bool = False) -> Mapping[str, Preview]:
    """A panel can do without them, so a failure here never keeps a player from their turn."""
    game, question, table = outlook.game, outlook.question, outlook.table
    if question is None or question.step.simultaneous or game.previews is None:
        return {}
    snapshot, seat = table.snapshot or "", question.seat
    job = Previewing(game=game.id, snapshot=snapshot, cards=outlook.own_cards, seat=seat, names=table.names)

    def work_out() -> bytes:
        return PREVIEWS.dump_json(previews(Match.load(game, snapshot, job.cards), seat, job.names))

    try:
        return PREVIEWS.validate_json(
            await made_once(blake2b(job.line()).hexdigest(), job, work_out, can_wait)
        )
    except Exception as error:
        logger.error("The choices in game %s could not be previewed (%s)", table.id, type(error).__name__)
        return {}
