"""Which tip a panel shows."""

from collections.abc import Sequence

from bot.tables.log_lines import Line, standing_events
from bot.tables.outlook import Outlook
from persistence import ShownTips

_HOW_TO_STOP = " (Tips come once each. /settings turns them off.)"


async def tip_for(outlook: Outlook, lines: Sequence[Line], shown_tips: ShownTips) -> str:
    """The most pressing one that its reader has never had. It stays for as long as its question does."""
    table, question, user_id = outlook.table, outlook.question, outlook.player.user_id
    if not (question and user_id and await shown_tips.are_wanted(user_id, table.game, table.is_practice)):
        return ""
    shown, occasion = await shown_tips.of(user_id, table.game), f"{table.id}/{outlook.serial}"
    tips = {tip.name: tip.value for tip in outlook.words.tips(question, standing_events(lines))}
    name = next((name for name, when in shown.items() if when == occasion), None)
    if name is None and (name := next((name for name in tips if name not in shown), None)):
        await shown_tips.add(user_id, table.game, name, occasion)
    if name not in tips:
        return ""
    return f"{tips[name]}{_HOW_TO_STOP * (shown.keys() <= {name})}"
