"""Who is ahead, the final score, the verdict, and what was secret until the end."""

from collections.abc import Sequence

from games.core import Item, Score, Seat, Section, Standings
from games.core.wording import listed
from games.senators.cards import Card
from games.senators.sets import sales
from games.senators.view import Faction, View
from games.senators.words.amounts import senators, talents

_EVENTS_SHOWN = 3


def standings(view: View) -> Standings:
    return Standings("Senators", "Senators", [faction.senators for faction in view.factions])


def revealed(view: View, names: Sequence[str]) -> list[Section]:
    after = view.aftermath
    if after is None:
        return []
    screens = map(Item, names, map(_behind_the_screen, view.factions, after.never_shown))
    to_come = {"Events": after.next_events[:_EVENTS_SHOWN], "The next Auction": after.next_lots}
    return [
        Section("Behind the screens", list(screens)),
        Section(
            "What would have come", [Item(name, ", ".join(cards)) for name, cards in to_come.items() if cards]
        ),
    ]


def _behind_the_screen(faction: Faction, never_shown: Sequence[Card]) -> str:
    sentences = ["Out of the game." if faction.is_out else f"{talents(faction.talents or 0)}."]
    if never_shown:
        sentences.append(f"Never showed {listed(never_shown)}.")
    if sets := sales(faction.cards):
        sentences.append(f"Held a set worth {sets[0].talents}.")
    return " ".join(sentences)


def score(view: View, seat: Seat) -> Score:
    faction = view.factions[seat]
    return Score(senators(faction.senators), [("Talents", faction.talents or 0)])


def verdict(view: View, names: Sequence[str]) -> str:
    assert view.caesar is not None
    return f"Hail Caesar! {names[view.caesar]} {_how(view, view.caesar)}."


def _how(view: View, winner: Seat) -> str:
    caesar = view.factions[winner]
    others = [faction for seat, faction in enumerate(view.factions) if seat != winner]
    level = [
        each for each in others if (each.senators, each.out_on_turn) == (caesar.senators, caesar.out_on_turn)
    ]
    if not level:
        alone = all(each.is_out for each in others)
        return (
            "is the last one left in the Senate" if alone else f"rules Rome with {senators(caesar.senators)}"
        )
    tie = "fell with the last of the Senate" if caesar.is_out else f"tied on {senators(caesar.senators)}"
    if any(each.talents == caesar.talents for each in level):
        return f"{tie}, was level on money, and wins as the later in play order"
    return f"{tie} and wins on money, with {talents(caesar.talents or 0)}"
