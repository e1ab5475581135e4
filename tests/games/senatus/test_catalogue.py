"""What `/card` can show."""

from games.core import Item
from games.senatus import GAME
from games.senatus.cards import original_set
from games.senatus.pieces import Faction
from games.senatus.rules.actions import Subterfuge
from tests.games.senatus.scenes import table


def entries(cards):
    return {entry.name: entry for entry in GAME.catalogue(cards)}


def test_every_name_that_can_come_up_has_one_short_entry():
    state = table(decks="both")
    catalogue = GAME.catalogue(state.cards)
    in_the_box = {name for name in GAME.census(state) if isinstance(name, str)}
    terms = {*map(str.title, (*Faction, *Subterfuge)), "Orator", "Seat", "Favor", "Vote", "Resolve", "Will"}
    assert len(in_the_box) > 300 and in_the_box | terms <= {entry.name for entry in catalogue}
    assert len({(entry.name, entry.kind) for entry in catalogue}) == len(catalogue)
    assert all(0 < sum(len(item.name + item.text) for item in entry.items) < 1500 for entry in catalogue)


def test_paris_reads_in_the_order_that_he_is_resolved():
    paris = entries(original_set())["Paris"]
    assert paris.kind == "Senator"
    assert paris.items == [
        Item("Cost", "🔨 Artifex, 💰 Mercator and 🦅 Augurs"),
        Item("Text", "Remove 1 cube from each of 3 Seats."),
        Item("🚩 Seat 3", "Put that many cubes on an empty Seat, or attack one if all are taken."),
        Item("Then", "+2 Corruption"),
        Item("Last", "+1 Support"),
    ]


def test_an_owners_card_can_be_looked_up_even_if_it_does_nothing():
    cards = table(more='\n[[will]]\nname = "Reprieve"\n').cards
    assert entries(cards)["Reprieve"].items == [Item("", "No effect.")]
