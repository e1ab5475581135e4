"""A server's results at one game: who has played, who has won, and how they are rated."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from persistence import FormerHolder, Player, Table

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


@dataclass(frozen=True, slots=True)
class _Entrant:
    user_id: int | None
    """None for one who has been forgotten."""
    name: str
    rank: int
    won: bool = False


def careers(
    finished: Iterable[Table], former_holders: Mapping[str, Sequence[FormerHolder]] | None = None
) -> dict[int, Career]:
    """By user id. A seat's result is its last holder's, and all who left share last place."""
    from openskill.models import PlackettLuce, PlackettLuceRating  # Slow to load, and seldom needed.

    model = PlackettLuce()
    skills: dict[int, PlackettLuceRating] = {}
    found: dict[int, Career] = {}
    for table in sorted(finished, key=lambda table: table.finished_at or 0):
        entrants = _entrants(table, (former_holders or {}).get(table.id, ()))
        is_rated = len(entrants) > 1 and not any(map(_is_a_computers, table.players))
        for entrant in entrants:
            if entrant.user_id:
                career = found.setdefault(entrant.user_id, Career("Citizen"))
                career.name = entrant.name or career.name
                tally = career.among_people if is_rated else career.with_computers
                tally.games += 1
                tally.wins += entrant.won
        if is_rated:
            # A player who has been forgotten counts as a newcomer.
            teams = [[skills.get(entrant.user_id or 0) or model.rating()] for entrant in entrants]
            rated = model.rate(teams, ranks=[float(entrant.rank) for entrant in entrants])
            skills |= {
                each.user_id: team[0] for each, team in zip(entrants, rated, strict=True) if each.user_id
            }
    for user_id, skill in skills.items():
        found[user_id].rating = round(_NEWCOMER + _POINTS_TO_A_MU * skill.ordinal())
    return found


def _is_a_computers(player: Player) -> bool:
    return bool(player.computer or (player.user_id and player.is_automatic)) and not player.has_left


def _entrants(table: Table, former: Sequence[FormerHolder]) -> list[_Entrant]:
    last, known = len(table.players) + 1, {(each.seat, each.tenure + 1) for each in former}
    entrants = []
    for seat, player in enumerate(table.players):
        left_by_the_forgotten = player.has_left and (seat, player.tenure) not in known
        if not player.computer or left_by_the_forgotten:
            rank = last if player.has_left else player.place or 0
            entrants.append(_Entrant(player.user_id, player.name, rank, player.won))
    leavers = {each.user_id for each in former if each.forfeits} - set(table.people.values())
    return entrants + [_Entrant(user_id, "", last) for user_id in sorted(leavers)]


def leaderboard(found: dict[int, Career]) -> list[int]:
    """The rated users, the best first."""
    return sorted(
        (user_id for user_id in found if found[user_id].rating is not None),
        key=lambda each: -(found[each].rating or 0),
    )
