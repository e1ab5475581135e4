"""The vocabulary's page is whole and true, and any cards made from its words can be played to the end."""

import re
import tomllib
from dataclasses import fields
from pathlib import Path
from random import Random

import pytest

from games.computer import PLAYERS
from games.core import BadCards, Match
from games.senatus import GAME
from games.senatus.cards import (
    Agenda,
    Bill,
    FactionCard,
    Rider,
    Senator,
    TwoPartCard,
    Will,
    original_file,
    read_card_set,
)
from games.senatus.cards.card_set import BoardNumbers, Contents
from games.senatus.effects import Effect
from games.senatus.effects.influence import Whose, Zone
from games.senatus.effects.lasting import Deed, Until
from games.senatus.effects.tracks import Which
from games.senatus.goals import Goal
from games.senatus.pieces import Box, Faction, OptionalDeck, Tally
from games.senatus.triggers import Trigger
from tests.games.kit import story, words

PAGE = (Path(__file__).parents[3] / "docs/games/senatus-effects.md").read_text(encoding="utf-8")
EFFECTS = re.findall(r"`(\{ do = .*?\})`", PAGE)
GOALS = re.findall(r"`(\{ need = .*?\})`", PAGE)
FLAGS = re.findall(r"`(flags = .*?)`", PAGE)
TRIGGERS = re.findall(r"`(when = .*?)`", PAGE)
CARDS = re.findall(r"```toml\n(.*?)```", PAGE, re.DOTALL)


@pytest.mark.parametrize("family", [Effect, Goal])
def test_every_effect_and_goal_has_a_row_with_an_example_and_all_its_fields(family):
    for word, kind in family.vocabulary().items():
        (row,) = [line for line in PAGE.split("\n") if f'`{{ {family.keyword} = "{word}"' in line]
        for field in fields(kind):
            assert f"`{field.name.replace('source', 'from')}`" in row, word


def test_every_other_word_is_on_the_page():
    models = (Contents, BoardNumbers, FactionCard, Senator, Bill, Rider, Agenda, Will, TwoPartCard)
    known = [name for model in models for name in model.model_fields if name != "board"]
    known += [each for kind in (Faction, Box, Tally, Zone, Whose, Which, Until, Deed) for each in kind]
    assert [word for word in known if f"`{word}`" not in PAGE] == []
    assert [tomllib.loads(example)["when"] for example in TRIGGERS] == list(Trigger)
    assert len(set(FLAGS)) == 5


def test_every_example_is_valid():
    cards = [f'[[sceleratus]]\nname = "Line {n}"\n{line}' for n, line in enumerate(FLAGS + TRIGGERS)]
    cards += [f'[[will]]\nname = "Effect {n}"\neffects = [{effect}]' for n, effect in enumerate(EFFECTS)]
    cards += [f'[[agenda]]\nname = "Goal {n}"\npoints = 1\ngoals = [{goal}]' for n, goal in enumerate(GOALS)]
    read = read_card_set("\n".join([original_file(), *CARDS, *cards]))
    assert len(read.wills) == 30 + 1 + len(Effect.vocabulary())
    assert set(re.findall(r"\[\[(\w+)\]\]", "".join(CARDS))) >= set(read.deck_sizes) - set(Faction)


@pytest.mark.parametrize(
    ("effect", "complaint"),
    [
        ('{ do = "add_influence", count = 1, to = "legions" }', "only recruited"),
        ('{ do = "remove_influence", count = 1, from = "legions" }', "only recruited"),
        (
            '{ do = "each_player", effects = [{ do = "each_player", effects = [{ do = "swap_tracks" }] }] }',
            "within",
        ),
        (
            '{ do = "whenever", when = "bill_pases", effects = [{ do = "swap_tracks" }] }',
            'nearest is "bill_passes"',
        ),
    ],
)
def test_what_the_page_forbids_is_refused(effect, complaint):
    with pytest.raises(BadCards, match=complaint):
        read_card_set(f'{original_file()}\n[[favor]]\nname = "Nero"\nleast = [{effect}]')


def jumbled_file(rng):
    """Decks of a few cards or none, with the page's examples in any place and wrapped in each other."""

    def effects(pool=EFFECTS):
        wrappers = (
            [f'do = "whenever", {when}' for when in TRIGGERS] + ['do = "each_player"'] * 6 + [None] * 12
        )
        chosen = []
        for effect in rng.sample(pool, 2):
            wrapper = None if "each_player" in effect else rng.choice(wrappers)
            chosen.append(f"{{ {wrapper}, effects = [{effect}] }}" if wrapper else effect)
        return f"[{', '.join(chosen)}]"

    extras = FLAGS * 3 + TRIGGERS
    for_senators = [effect for effect in EFFECTS if "activate" not in effect and "sway" not in effect]
    bodies = {
        **dict.fromkeys(
            Faction,
            lambda: f'copies = 3\nicons = ["augurs"]\n{rng.choice(extras)}\neffects = {effects()}',
        ),
        "senator": lambda: f"{rng.choice(FLAGS)}\neffects = {effects(for_senators)}",
        "bill": lambda: f"yes = 2\neffects = {effects()}",
        "rider": lambda: "tracks = { augurs = -3 }",
        "will": lambda: f"effects = {effects()}",
        **dict.fromkeys(OptionalDeck, lambda: f"most = {effects()}\nleast = {effects()}"),
    }
    sizes = {deck: rng.choice([0, 1, 4, 9]) for deck in bodies} | {"agenda": 18}
    bodies["agenda"] = lambda: f"points = 5\nearly = 2\ngoals = [{rng.choice(GOALS)}]"
    lines = [f"{deck} = []" for deck, size in sizes.items() if not size]
    lines.append("[board]\nseats = 4\nextra_seats = 1\nfirst_change_point = 2\nchange_point_gap = 1")
    lines += [
        f'[[{deck}]]\nname = "{deck} {n}"\n{bodies[deck]()}' for deck in sizes for n in range(sizes[deck])
    ]
    return "\n".join(lines)


@pytest.mark.parametrize("seed", range(8))
def test_any_jumble_of_the_vocabulary_plays_to_the_end(seed):
    rng = Random(seed)
    text, chosen = jumbled_file(rng), {"short": "true", "legions": "true", "decks": "both"}
    match = Match.start(GAME, 3 + seed % 4, str(seed), chosen, text)
    box = GAME.census(match.state)
    while not match.outcome:
        seat, question = next(iter(match.questions.items()))
        if rng.random() < 0.1:
            match = Match.load(GAME, match.save(), text)
            presenter = words(match, seat)
            assert presenter.prompt(question) and presenter.table() and presenter.hand()
            assert all(presenter.label(question, each).text for each in (*question.options, *question.asides))
        match.answer(seat, PLAYERS["random" if seat else "easy"](match, seat, rng))
    assert GAME.census(match.state) == box and all(story(match))
