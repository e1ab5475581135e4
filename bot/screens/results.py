"""The standings, the final score, and the proof of a fair deal."""

from bot.records import seed_hash
from bot.screens.screen import Screen
from bot.screens.text import plain, short_name
from bot.tables import Outlook
from games.core import Outcome
from games.core.wording import listed, number
from games.drawing import SEATS
from persistence import Table

_ORDINALS = ("1st", "2nd", "3rd", "4th", "5th", "6th")


def standings_line(outlook: Outlook, swing: int = 0) -> str:
    """`swing` is what the reader's has changed by since they last saw it."""
    standings = None if outlook.outcome else outlook.words.standings()
    if standings is None:
        return ""
    ranked = sorted(enumerate(standings.scores), key=lambda each: -each[1])
    scores = (
        f"**{SEATS[seat].emoji}\u00a0you\u00a0{f'{number(score - swing)}→' * bool(swing)}{number(score)}**"
        if seat == outlook.reader
        else f"{short_name(outlook.table, seat)}\u00a0**{number(score)}**"
        for seat, score in ranked
    )
    return f"-# {plain(standings.title)}: {' · '.join(scores)}"


def final_score(outlook: Outlook, outcome: Outcome) -> str:
    lines = [f"### 🏛️ {plain(outlook.words.verdict())}"]
    for seat in sorted(range(len(outcome.places)), key=outcome.places.__getitem__):
        score = outlook.words.score(seat)
        place = "👑" if seat in outcome.winners else _ORDINALS[outcome.places[seat] - 1]
        lines += [
            f"{place} {SEATS[seat].emoji} **{plain(outlook.table.names[seat])}** · {plain(score.total)}",
            f"-# {plain(score.tie_break)}" * bool(score.tie_break),
            "-# " + " · ".join(_unbroken(f"{plain(name)} {number(points)}") for name, points in score.parts),
        ]
    return "\n".join(filter(None, [*lines, leavers_line(outlook.table), series_line(outlook.table)]))


def leavers_line(table: Table) -> str:
    """For a game that is over: how it counts, if somebody walked out on it."""
    left = [plain(player.name) for player in table.players if player.has_left]
    if not left or table.finished_at is None:
        return ""
    winners = listed(plain(player.name) for player in table.players if player.won)
    rest = f"The win goes to {winners}." if winners else "The others finish level."
    return f"🏳️ Leaving is a loss, so {listed(left)} {'come' if left[1:] else 'comes'} last. {rest}"


def series_line(table: Table) -> str:
    """For a rematch that is over."""
    if table.series_number == 1:
        return ""
    wins = {seat: player.series_wins + player.won for seat, player in enumerate(table.players)}
    ranked = sorted(wins, key=lambda seat: -wins[seat])
    score = " · ".join(f"{short_name(table, seat)}\u00a0**{wins[seat]}**" for seat in ranked)
    return f"🏆 Wins after {table.series_number} games: {score}"


def seal_line(table: Table) -> str:
    seal = seed_hash(table.seed or "")
    return f"-# The deal is sealed: its secret seed, shown at the end, has this SHA-256. `{seal}`"


def seed_line(table: Table) -> str:
    """For a game that is over."""
    assert not table.status.is_live
    return f"-# The seed was `{table.seed}`. Its seal is at the top of the log."


def record_file(table: Table, record: bytes) -> Screen:
    return (
        Screen()
        .text("The game's record. `senatus replay` checks it against the seal and tells its story.")
        .file(f"{table.game}-{table.id}.json", record)
    )


def _unbroken(text: str) -> str:
    return text.replace(" ", "\u00a0")
