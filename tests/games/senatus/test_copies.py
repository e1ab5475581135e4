"""`copies`, in the decks whose built-in cards are all different."""

from random import Random

import pytest

from games.computer import PLAYERS
from games.core import BadCards, Match
from games.senatus import GAME
from games.senatus.cards import read_card_set
from games.senatus.effects.hands import LoseAgenda
from games.senatus.pieces import Faction, OptionalDeck
from tests.games.kit import asked, play, words
from tests.games.senatus.scenes import ANN, give_agendas, options, resolving, table

DECKS = {
    "senator": 'flags = ["will", "resolve"]\neffects = [{ do = "draw_agenda" }]',
    "bill": 'yes = 3\neffects = [{ do = "activate_senator" }]',
    "rider": "tracks = { augurs = 1 }",
    "agenda": 'points = 2\nearly = 1\ngoals = [{ need = "orator" }]',
    "will": 'effects = [{ do = "lose_agenda" }]',
    "corruption": 'most = [{ do = "points", amount = -1 }]',
    "favor": 'most = [{ do = "points", amount = 1 }]',
    **dict.fromkeys(Faction, 'icons = ["augurs"]'),
}


def one_card_a_deck(copies):
    board = "[board]\nseats = 5\nextra_seats = 0\nfirst_change_point = 9\nchange_point_gap = 9\n"
    cards = (f'[[{deck}]]\nname = "A {deck}"\ncopies = {copies}\n{rest}\n' for deck, rest in DECKS.items())
    return board + "".join(cards)


@pytest.mark.parametrize("player", ["random", "easy"])
def test_every_copy_is_dealt_none_is_lost_and_no_choice_is_offered_twice(player):
    chosen, rng = list(GAME.options.combinations())[-1], Random(0)
    match = Match.start(GAME, 3, "copies", chosen, one_card_a_deck(18))
    while match.questions:
        box = GAME.census(match.state)
        assert [box[f"A {deck}"] for deck in DECKS] == [18] * len(DECKS)
        seat, question = next(iter(match.questions.items()))
        choices = [*question.asides, *([] if hasattr(question, "most") else question.options)]
        assert len({words(match, seat).label(question, each) for each in choices}) == len(choices)
        match.answer(seat, PLAYERS[player](match, seat, rng))


def test_copies_count_towards_the_limits_of_a_deck():
    with pytest.raises(BadCards, match="agenda: There must be at least 18"):
        read_card_set(one_card_a_deck(17))
    with pytest.raises(BadCards, match="The will deck has 121 cards"):
        read_card_set(one_card_a_deck(99) + '[[will]]\nname = "More"\ncopies = 22')


def test_copies_of_an_optional_card_last_through_all_the_recesses():
    chosen = {"decks": "corruption", "way": "gentle"}
    board = Match.start(GAME, 3, "copies", chosen, one_card_a_deck(18)).state.board
    board.round = 15
    assert board.replaces_scoring(OptionalDeck.CORRUPTION)


def test_giving_up_one_of_two_like_agendas_is_asked_lest_the_table_learn_that_they_are_alike():
    state = table(more=f'\n[[agenda]]\nname = "Twin"\ncopies = 2\n{DECKS["agenda"]}')
    give_agendas(state, ANN, "Twin", "Twin")
    match = resolving(state, LoseAgenda())
    assert asked(match).seat == ANN and options(match) == ["Twin"]
    play(match, "Twin")
    assert state.secrets[ANN].agendas == ["Twin"]
