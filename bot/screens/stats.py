"""A member's results, and a server's leaderboards."""

from collections.abc import Mapping

from bot.screens.screen import STONE, Screen
from bot.screens.text import leading, plain
from bot.tables import Member
from bot.tables.ratings import Career, Tally, leaderboard
from games.core.wording import counted

_TOP_OF_EACH, _TOP_OF_ONE = 5, 25


def stats_page(member: Member, by_game: Mapping[str, dict[int, Career]]) -> Screen:
    """`by_game` has everybody's careers under each game's title."""
    own = [_own_results(title, found, member.id) for title, found in by_game.items() if member.id in found]
    screen = Screen().frame(STONE)
    screen.text(f"## {plain(member.nickname)} in this server", *own or ["No finished game yet."])
    shown = _how_many(by_game)
    for title, found in by_game.items():
        leaders = (found[user_id] for user_id in leaderboard(found)[:shown])
        lines = [
            f"{place}\\. **{plain(leader.name)}** {leader.rating} · {_told(leader.among_people)}"
            for place, leader in enumerate(leaders, 1)
        ]
        if lines:
            screen.text(f"### {plain(title)}: the leaders", *leading(lines, screen.room - 300))
    return screen.text(
        "-# A rating starts at 1000. Leaving a game is a loss. Games with computer players are counted "
        "apart, and are not rated."
    )


def leaders_shown(by_game: Mapping[str, dict[int, Career]]) -> set[int]:
    return {user_id for found in by_game.values() for user_id in leaderboard(found)[: _how_many(by_game)]}


def _how_many(by_game: Mapping[str, object]) -> int:
    return _TOP_OF_ONE if len(by_game) == 1 else _TOP_OF_EACH


def _own_results(title: str, found: dict[int, Career], user_id: int) -> str:
    career, parts = found[user_id], []
    if career.among_people.games:
        ranked = leaderboard(found)
        place = f"number {ranked.index(user_id) + 1} of {len(ranked)}"
        parts.append(f"{_told(career.among_people)}, rated {career.rating} ({place})")
    if career.with_computers.games:
        parts.append(f"with computers: {_told(career.with_computers)}")
    return " · ".join([f"**{plain(title)}**", *parts])


def _told(tally: Tally) -> str:
    return f"{counted(tally.wins, 'win')} in {counted(tally.games, 'game')}"
