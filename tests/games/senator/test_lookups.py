"""The standings, the secrets shown after a game, and the catalogue."""

from games.core import Item
from games.senator import GAME
from tests.games.kit import play, words
from tests.games.senator.scenes import ANN, BOB, CAT, IMPERIAL, TAXES, TRADE, WAR, cards, fresh, scene, win

CATALOGUE = {entry.name: entry for entry in GAME.catalogue(None)}


def test_the_standings_count_claimed_and_completed_agendas():
    match = scene(claimed={BOB: [TRADE, TRADE]}, completed={BOB: [TAXES], CAT: [IMPERIAL]})
    assert all(words(match, reader).standings().scores == [0, 3, 1] for reader in (None, ANN, BOB))
    win(match, WAR)
    play(match, None, BOB)
    assert words(match).standings().scores == [0, 1, 1]


def test_the_end_shows_the_unseen_events_and_the_forum():
    hands = {ANN: "1", BOB: "", CAT: ""}
    match = scene([IMPERIAL, WAR], turn=3, event="Hannibal", hands=hands, claimed={BOB: [TRADE, TRADE]})
    assert words(match).revealed() == []
    play(match, IMPERIAL, cards("1"))
    events, forum = words(match).revealed()
    assert len(events.items) == 5 and "Hannibal" not in repr(events)
    assert forum.items[0].text == "5 Public Works, 5 Rebellion, 4 War, 3 Trade, 5 Taxes and 4 Imperial"
    assert words(match).standings().scores == [1, 2, 0]


def test_the_catalogue_has_each_component_once_and_briefly():
    named = {each for each in GAME.census(fresh()) if isinstance(each, str)}
    influence = {"Assassin", "Influence 1", "Influence 2", "Influence 5"}
    assert named | influence | {"Consul", "Veto"} == CATALOGUE.keys()
    assert len(GAME.catalogue(None)) == len(CATALOGUE)
    assert all(0 < sum(len(i.name + i.text) for i in entry.items) < 1500 for entry in CATALOGUE.values())


def test_an_agenda_gives_its_power_and_what_it_opposes():
    power, opposed, _ = CATALOGUE["War"].items
    assert power == Item("Power", "Name a card: each rival discards one.")
    assert opposed.name == "Opposes Rebellion and Trade"
    assert CATALOGUE["Veto"].items[1].name == "Win Taxes"
