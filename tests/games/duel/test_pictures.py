"""The pictures: what they hold, what they mark, and that all of it can be read."""

from io import BytesIO
from random import Random
from unittest.mock import patch

import pytest
from PIL import Image

from games.computer import PLAYERS
from games.core import Match
from games.drawing import BODY, FULL_SIZE_HEIGHT, Canvas
from games.duel import GAME
from games.duel.cards import COMPONENTS, Kind, names_of
from games.duel.picture import Changes
from games.duel.picture.chips import Chip, flow
from games.duel.rules.agora.senate import Place
from games.duel.rules.base.turn import Build, Discard
from games.duel.words.cards import badged
from tests.games.drawing.proofs import faults
from tests.games.duel.scenes import ANN, BOB, SPARE, label, scene, with_conspiracy, with_god
from tests.games.kit import asked, entries, play, words


def lettering(picture):
    """Each piece of text in the order written, with its size."""
    written, text = [], Canvas.text

    def note(canvas, x, y, line, font, *rest, **named):
        written.extend([(line, font.size)] * bool(line))
        return text(canvas, x, y, line, font, *rest, **named)

    with patch.object(Canvas, "text", note):
        picture.draw()
    return written


def marked(match, title, reader=BOB):
    recent = [entry.event for entry in entries(match) if entry.audience is None]
    (picture,) = (each for each in words(match, reader).marked_pictures(recent) if each.title == title)
    return [line for line, _ in lettering(picture)]


def assert_readable(picture):
    assert not faults(picture.draw)
    assert min(size for _, size in lettering(picture)) >= BODY.size
    assert Image.open(BytesIO(picture.draw())).height <= FULL_SIZE_HEIGHT


def whole_game(seed, **options):
    """The match at each question, with the public events of the answer before."""
    match, rng = Match.start(GAME, 2, seed, options), Random(seed)
    while not match.outcome:
        yield match, [entry.event for entry in match.take_log() if entry.audience is None]
        play(match, PLAYERS["random"](match, asked(match).seat, rng))


@pytest.mark.parametrize(
    ("setting", "titles"),
    [
        ({}, ["Cards", "Cities"]),
        ({"agora": True}, ["Cards", "Cities", "Senate"]),
        ({"pantheon": True}, ["Cards", "Cities", "Gods"]),
    ],
)
def test_each_expansion_has_a_picture_of_its_own(setting, titles):
    assert [picture.title for picture in words(scene(**setting)).pictures()] == titles


def test_the_first_picture_has_what_a_turn_needs():
    match = scene(rows=[["Walls"], ["Baths", "Tavern"]], coins=(5, 1), ann=["Quarry"])
    written = " | ".join(marked(match, "Cards"))
    assert "5 coins" in written and "1 coin" in written
    # Ann's Quarry makes Bob's stone cost 3: twice that for the covered Walls.
    assert "pay 6" in written
    assert "A | Baths | 3 points. | B | Tavern | +4 coins. | pay 3 | free" in written


def test_a_question_about_cubes_comes_with_the_senate():
    match = scene("Left Politician 1", agora=True)
    assert words(match, ANN).picture_beside(asked(match)) == "Cards"
    play(match, Build("Left Politician 1"))
    assert words(match, ANN).picture_beside(asked(match)) == "Senate"


def test_a_card_keeps_its_letter_and_one_that_is_uncovered_gets_another():
    match = scene(rows=[["Altar", "Theater"], ["Baths", "Tavern", "Stable"]])
    play(match, Discard("Baths"))
    assert label(match, Build("Stable")).text.startswith("C ")
    play(match, Discard("Tavern"))
    assert match.view(None).available == {"Altar": "D", "Stable": "C"}


def test_no_letter_is_used_for_two_cards_of_an_age():
    cards = {}
    for match, _ in whole_game("letters"):
        view = match.view(None)
        for card, letter in view.available.items():
            assert cards.setdefault((view.age, letter), card) == card
    assert len({(age, card) for (age, _), card in cards.items()}) == len(cards) > 25


def test_a_card_that_makes_a_resource_has_that_resources_emoji():
    signs = {
        "🪵": {"Lumber Yard", "Logging Camp", "Sawmill"},
        "🧱": {"Clay Pool", "Clay Pit", "Brickyard"},
        "🪨": {"Quarry", "Stone Pit", "Shelf Quarry"},
        "🔮": {"Glassworks", "Glassblower"},
        "📜": {"Press", "Drying Room"},
    }
    for sign, cards in signs.items():
        assert {name for name in COMPONENTS if badged(name).startswith(sign)} == cards


def test_a_turn_marks_the_purse_and_the_card_turned_up():
    match = scene(rows=[list(SPARE), ["Altar"], ["Baths", "Stable"]], coins=(9, 4))
    play(match, Discard("Stable"))
    match.take_log()
    assert not {"new", "was 4"} & set(marked(match, "Cards"))
    play(match, Build("Baths"))
    written = marked(match, "Cards", ANN)
    assert written[written.index("Altar") + 1] == "new"
    assert written[written.index("was 4") - 1] == "2"


def test_only_the_chamber_that_was_played_in_is_marked():
    match = scene("Left Politician 1", agora=True, decrees={0: "Salvage"})
    play(match, Build("Left Politician 1"), Place(0))
    written = marked(match, "Senate")
    assert written.count("changed") == 1 and written[written.index("changed") - 1] == "Salvage"


def test_a_card_that_is_destroyed_is_marked_in_its_owners_city():
    match = with_conspiracy("Expropriation", bob=["Statue"])
    assert Changes.by(entry.event for entry in entries(match)).holdings == {(BOB, "Statue")}


def test_coins_taken_by_blackmail_or_laid_on_astarte_are_counted():
    def coins(match):
        return Changes.by(entry.event for entry in entries(match)).coins

    assert coins(with_conspiracy("Blackmail", coins=(0, 9))) == {ANN: 5, BOB: -5}
    assert coins(with_god("Astarte")) == {ANN: 7 - 3}


@pytest.mark.parametrize("seed", "abc")
def test_the_marks_account_for_every_coin_and_every_step(seed):
    funds, pawn = [7, 7], 0
    for match, recent in whole_game(seed, pantheon="true"):
        changes, state = Changes.by(recent), match.state
        funds, pawn = [had + changes.coins[seat] for seat, had in enumerate(funds)], pawn + changes.steps
        assert (funds, pawn) == ([city.funds for city in state.cities], state.pawn)


@pytest.mark.parametrize(("seed", "every"), [("a", 25), pytest.param("b", 2, marks=pytest.mark.slow)])
@pytest.mark.parametrize("expansions", ["false", "true"])
def test_marked_pictures_can_be_read_on_a_phone_and_a_desktop(seed, every, expansions):
    for number, (match, recent) in enumerate(whole_game(seed, agora=expansions, pantheon=expansions)):
        if number % every == 0:
            for picture in words(match, asked(match).seat).marked_pictures(recent):
                assert_readable(picture)


def test_an_overflowing_city_still_fits_its_picture():
    hoard = [*names_of(Kind.PROGRESS), *names_of(Kind.GOD), *names_of(Kind.OFFERING)]
    match = scene(agora=True, pantheon=True, ann=hoard, wonders=(names_of(Kind.WONDER)[:5], []))
    assert_readable(words(match).pictures()[1])


@pytest.mark.parametrize("every", [12, pytest.param(1, marks=pytest.mark.slow)])
def test_each_component_has_a_face_that_can_be_read(every):
    for card in GAME.catalogue(None)[::every]:
        assert_readable(card.face)
        assert lettering(card.face)[0][0] == card.name


def test_chips_that_find_no_room_are_counted():
    chips = [Chip("Architecture")] * 7
    lines = flow(chips, 2 * chips[0].pitch, most_lines=2)
    assert [chip.text for line in lines for chip in line] == ["Architecture"] * 3 + ["and 4 more"]
