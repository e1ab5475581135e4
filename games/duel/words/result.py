"""Who is ahead, the final score, the verdict, and what was secret until the end."""

from collections.abc import Sequence

from games.core import Item, Score, Seat, Section, Standings
from games.core.wording import counted, listed
from games.duel.cards import Victory
from games.duel.rules.expansion import Category
from games.duel.state import rival_of
from games.duel.view import View
from games.duel.words import log
from games.duel.words.cards import titles
from games.duel.words.table import explained, filled

_SUDDEN = {
    Victory.MILITARY: "The pawn took the capital",
    Victory.SCIENTIFIC: "Six science symbols win at once",
    Victory.POLITICAL: "All six Chambers win at once",
}


def standings(view: View) -> Standings:
    what = "Final score" if view.winners else "Score as it stands"
    return Standings(what, "points", [city.points for city in view.cities], "pts")


def score(view: View, seat: Seat) -> Score:
    cities = view.cities
    scored = [category for category in Category if any(city.score[category] for city in cities)]
    parts = [(category.value, cities[seat].score[category]) for category in scored or [Category.COINS]]
    total = counted(cities[seat].points, "point")
    return Score(total if view.victory is Victory.CIVILIAN else f"{total} (not counted)", parts)


def verdict(view: View, names: Sequence[str]) -> str:
    assert view.victory
    hailed = listed(names[seat] for seat in view.winners)
    if view.victory is not Victory.CIVILIAN:
        why = f"{_SUDDEN[view.victory]}, so points do not count."
        return f"Hail {hailed}, who won by {log.SUPREMACIES[view.victory]}! {why}"
    won, lost = view.cities[view.winners[0]].points, view.cities[rival_of(view.winners[0])].points
    if len(view.winners) > 1:
        return f"Hail {hailed}, who share the win with {counted(won, 'point')} each!"
    if won == lost:
        return f"Hail {hailed}, who tied at {won} and won on blue cards!"
    return f"Hail {hailed}, who won by {counted(won, 'point')} to {lost}!"


def revealed(view: View, names: Sequence[str]) -> list[Section]:
    unseen = view.unseen
    if unseen is None:
        return []
    piles = {
        "Face down on the table": titles(unseen.face_down),
        "Left in the box": titles(unseen.boxed),
        "Next Conspiracies": listed(unseen.next_conspiracies),
        "Under Obscurantism": listed(unseen.buried),
        **{
            f"Decree in Chamber {chamber + 1}": listed(decrees)
            for chamber, decrees in enumerate(unseen.decrees)
        },
        **{f"Pantheon space {space}": god for space, god in unseen.gods.items()},
    }
    return filled(
        *(
            Section(f"Conspiracies that {name} never triggered", explained(held))
            for name, held in zip(names, unseen.conspiracies, strict=False)
        ),
        Section("Never turned up", [Item(place, text) for place, text in piles.items() if text]),
    )
