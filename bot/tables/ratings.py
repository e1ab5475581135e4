"""A server's results at one game: who has played, who has won, and how they are rated."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from persistence import Table

_NEWCOMER, _POINTS_TO_A_MU = 1000, 40


@dataclass(slots=True)
class Tally:
    games: int = 0
    wins: int = 0


@dataclass(slots=True)
class Career:
    name: str
    """At their latest table."""
    among_people: Tally = field(default_factory=Tally)
    with_computers: Tally = field(default_factory=Tally)
    rating: int | None = None
    """From games among people alone. It is a cautious estimate, which rises as it grows surer."""


def careers(finished: Iterable[Table]) -> dict[int, Career]:
    """By user id. A result belongs to whoever held the seat at the end."""
    from openskill.models import PlackettLuce, PlackettLuceRating  # Slow to load, and seldom needed.

    model = PlackettLuce()
    skills: dict[int, PlackettLuceRating] = {}
    found: dict[int, Career] = {}
    for table in sorted(finished, key=lambda table: table.finished_at or 0):
        players = table.players
        has_computers = any(player.computer or (player.user_id and player.is_automatic) for player in players)
        for seat, user_id in table.people.items():
            career = found.setdefault(user_id, Career(""))
            career.name = players[seat].name
            tally = career.with_computers if has_computers else career.among_people
            tally.games += 1
            tally.wins += players[seat].won
        if not has_computers:
            # A player who has been forgotten counts as a newcomer.
            teams = [[skills.get(player.user_id or 0) or model.rating()] for player in players]
            rated = model.rate(teams, ranks=[float(player.place or 0) for player in players])
            skills |= {user_id: rated[seat][0] for seat, user_id in table.people.items()}
    for user_id, skill in skills.items():
        found[user_id].rating = round(_NEWCOMER + _POINTS_TO_A_MU * skill.ordinal())
    return found


def leaderboard(found: dict[int, Career]) -> list[int]:
    """The rated users, the best first."""
    return sorted(
        (user_id for user_id in found if found[user_id].rating is not None),
        key=lambda each: -(found[each].rating or 0),
    )
