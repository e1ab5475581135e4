"""The standings, the secrets shown after a game, and the catalogue."""

from random import Random

import pytest

from games.core import Match, Standings
from games.duel import GAME
from games.duel.cards import COMPONENTS
from games.duel.rules.agora.conspiring import Trigger
from games.duel.rules.base.turn import Build
from games.duel.rules.pantheon.board import Enthrone
from games.duel.state import census
from tests.games.duel.scenes import ANN, BOB, COVERED, options, scene
from tests.games.kit import play, words

CATALOGUE = GAME.catalogue(GAME.read_cards())


def revealed(match):
    return {
        section.title: {item.name: item.text for item in section.items} for section in words(match).revealed()
    }


def looked_up(name):
    (card,) = (card for card in CATALOGUE if card.name == name)
    return card.kind, {item.name: item.text for item in card.items}


def test_everyone_reads_the_same_score_as_it_stands():
    match = scene(
        agora=True, ann=["Altar"], bob=["The Pyramids"], coins=(7, 2), pawn=3, cubes=("001000", "100000")
    )
    altar, coins, pawn, third_chamber, pyramids, first_chamber = 3, 2, 5, 3, 9, 1
    scores = [altar + coins + pawn + third_chamber, pyramids + first_chamber]
    for world in (match, match.redeal(None, Random(0))):
        for reader in (ANN, BOB, None):
            assert words(world, reader).standings() == Standings("Score as it stands", "points", scores)


def test_the_last_standings_are_the_final_score():
    match = scene(rows=[["Altar"]], age=3, bob=["Philosophy"], coins=(3, 0))
    play(match, Build("Altar"))
    assert words(match).standings() == Standings("Final score", "points", [3 + 1, 7])


def test_the_secrets_come_out_when_the_game_ends_and_no_sooner():
    match = scene(
        rows=[["Palace"], ["Altar", "Conspirator 1"], ["Guard Tower", "Baths", "Tavern"]],
        agora=True,
        pawn=8,
        decrees={1: "Oratory", 3: "Salvage"},
        cubes=("010001", "000000"),
        conspiracies=["Coup", "Treason", "Swindle", "Sabotage"],
        prepared=["Coup"],
        unprepared=["Treason"],
        boxed=["Press", "Quarry", "Stable", "Walls"],
    )
    assert not any(words(match, reader).revealed() for reader in (ANN, BOB, None))
    play(match, Trigger("Coup"))
    secrets = revealed(match)
    assert list(secrets.pop("Conspiracies that Ann never triggered")) == ["Treason"]
    assert secrets == {
        "Never turned up": {
            "Face down on the table": "Altar and Conspirator",
            "Left in the box": "Press, Quarry and Stable",
            "Next Conspiracies": "Swindle and Sabotage",
            "Decree in Chamber 4": "Salvage",
        }
    }
    assert revealed(match.redeal(None, Random(0))) == revealed(match)


def test_a_hidden_god_and_a_token_under_obscurantism_come_out():
    match = scene(
        rows=[["Palace", "Town Hall", "Guard Tower"], *COVERED[1:]],
        agora=True,
        pantheon=True,
        pawn=-8,
        prepared=["Obscurantism"],
        tokens={3: "Greek token 1"},
    )
    play(match, Trigger("Obscurantism"), "Masonry", Build("Baths"))
    god = options(match)[0].god
    play(match, Enthrone(god, 2), Build("Theater"), Build("Altar"), Build("Guard Tower"))
    hidden = revealed(match)["Never turned up"]
    assert (hidden["Under Obscurantism"], hidden["Pantheon space 2"]) == ("Masonry", god)


@pytest.mark.parametrize("both", ["true", "false"])
def test_all_that_is_dealt_can_be_looked_up(both):
    match = Match.start(GAME, 2, "catalogue", {"agora": both, "pantheon": both})
    dealt = {COMPONENTS[name].title for name in census(match.state) if name in COMPONENTS}
    assert len(dealt) > 90 and dealt <= {card.name for card in CATALOGUE}


def test_the_catalogue_has_each_component_once_and_briefly():
    base, agora, pantheon = 73 + 12 + 10 + 2, 4 + 2 + 2 + 2 + 16 + 16, 16 + 5 + 5 + 3 + 2 + 3
    assert len({card.name for card in CATALOGUE}) == len(CATALOGUE) == base + agora + pantheon
    for card in CATALOGUE:
        assert card.kind[0].isupper()
        assert 0 < sum(len(item.name + item.text) for item in card.items) < 1400


def test_a_card_shows_its_cost_and_both_ends_of_its_chain():
    assert looked_up("Statue") == (
        "Age II card",
        {
            "Colour": "🏛️ Blue",
            "Cost": "2 clay, or free with Theater",
            "Effect": "4 points.",
            "Makes free": "Gardens",
        },
    )


def test_a_wonder_shows_what_drafting_it_does_and_a_senator_how_many_there_are():
    assert looked_up("Knossos")[1]["When drafted"] == "Place a cube."
    kind, facts = looked_up("Conspirator")
    assert (kind, facts["Cost"], facts["Copies"]) == ("Senator", "1 coin per Senator you have", "6")
