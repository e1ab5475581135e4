"""Which tip a panel shows."""

from bot.tables.outlook import Outlook
from games.core import Tip
from persistence import ShownTips

_HOW_TO_STOP = "(/settings turns tips off.)"
_LONGEST_SHORT_TIP = 70
_MOST_SHORT_TIPS = 3


async def tip_for(outlook: Outlook, shown_tips: ShownTips) -> str:
    """It stays for as long as its question does."""
    table, question, user_id = outlook.table, outlook.question, outlook.player.user_id
    if not (question and user_id and await shown_tips.are_wanted(user_id, table.game, table.is_practice)):
        return ""
    shown, occasion = await shown_tips.of(user_id, table.game), f"{table.id}/{outlook.serial}"
    due = [*dict.fromkeys(outlook.words.tips(question))]
    is_the_first = {*shown.values()} <= {occasion}
    if occasion in shown.values():
        tips = [tip for tip in due if shown.get(tip.name) == occasion]
    else:
        tips = next_tips([tip for tip in due if tip.name not in shown], is_the_first)
        for tip in tips:
            await shown_tips.add(user_id, table.game, tip.name, occasion)
    texts = [tip.value for tip in tips]
    if texts and is_the_first:
        return f"{texts[0]}\n{' '.join([*texts[1:], _HOW_TO_STOP])}"
    return " ".join(texts)


def next_tips(unseen: list[Tip], is_the_first: bool = False) -> list[Tip]:
    """The most pressing. A few that each explain a word take the room of one, and come together.

    The very first is the goal, on a panel that has no news to tell, and so has room for a rule as well."""
    if is_the_first:
        return unseen[:1] + next_tips(unseen[1:])
    short = [tip for tip in unseen if len(tip.value) <= _LONGEST_SHORT_TIP]
    return short[:_MOST_SHORT_TIPS] if short[:1] == unseen[:1] else unseen[:1]
