"""The final score."""

from bot.screens.text import plain
from bot.tables import Outlook
from games.core import Outcome
from games.core.wording import number
from games.drawing import SEATS

_ORDINALS = ("1st", "2nd", "3rd", "4th", "5th", "6th")


def final_score(outlook: Outlook, outcome: Outcome) -> str:
    lines = [f"### 🏛️ {plain(outlook.words.verdict())}"]
    for seat in sorted(range(len(outcome.places)), key=outcome.places.__getitem__):
        score = outlook.words.score(seat)
        place = "👑" if seat in outcome.winners else _ORDINALS[outcome.places[seat] - 1]
        lines += [
            f"{place} {SEATS[seat].emoji} **{plain(outlook.table.names[seat])}** · {plain(score.total)}",
            "-# " + " · ".join(_unbroken(f"{plain(name)} {number(points)}") for name, points in score.parts),
        ]
    return "\n".join(lines)


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")
