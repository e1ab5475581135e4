"""Which tip a panel shows."""

from collections.abc import Sequence

from bot.tables.log_lines import Line, standing_events
from bot.tables.outlook import Outlook
from games.core import Tip
from persistence import ShownTips

_HOW_TO_STOP = "(Tips come once each. /settings turns them off.)"
_LONGEST_SHORT_TIP = 70
_MOST_SHORT_TIPS = 3


async def tip_for(outlook: Outlook, lines: Sequence[Line], shown_tips: ShownTips) -> str:
    """It stays for as long as its question does."""
    table, question, user_id = outlook.table, outlook.question, outlook.player.user_id
    if not (question and user_id and await shown_tips.are_wanted(user_id, table.game, table.is_practice)):
        return ""
    shown, occasion = await shown_tips.of(user_id, table.game), f"{table.id}/{outlook.serial}"
    due = [*dict.fromkeys(outlook.words.tips(question, standing_events(lines)))]
    if occasion in shown.values():
        tips = [tip for tip in due if shown.get(tip.name) == occasion]
    else:
        tips = next_tips([tip for tip in due if tip.name not in shown])
        for tip in tips:
            await shown_tips.add(user_id, table.game, tip.name, occasion)
    is_the_first = bool(tips) and {*shown.values()} <= {occasion}
    return " ".join([*(tip.value for tip in tips), *[_HOW_TO_STOP] * is_the_first])


def next_tips(unseen: list[Tip]) -> list[Tip]:
    """The most pressing. A few that each explain a word take the room of one, and come together."""
    short = [tip for tip in unseen if len(tip.value) <= _LONGEST_SHORT_TIP]
    return short[:_MOST_SHORT_TIPS] if short[:1] == unseen[:1] else unseen[:1]
