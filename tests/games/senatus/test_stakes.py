"""What a passing Bill, a Will and the Pool would do, where the board alone does not say."""

from bot.tables import Now
from bot.tables.change import Change
from games.core.keys import key_of
from games.core.previews import previews
from games.registry import GAMES
from games.senatus.effects.influence import AddInfluence, Zone
from games.senatus.pieces import Box, Category, Move
from games.senatus.rules.actions import CallInFavor, Contact, Plain, Subterfuge
from tests.games.kit import NAMES, asked, play, words
from tests.games.panels import captions, controls, outlook_of
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    DAN,
    SCOLARIS,
    corrupt,
    give,
    give_agendas,
    place,
    resolving,
    seat_in_senate,
    table,
    turn_of,
)

CARDS = """
    [[augurs]]
    name = "Clerk"
    when = "bill_passes"
    effects = [{ do = "points", amount = 1, per = "scolaris" }]

    [[augurs]]
    name = "Ballot Box"
    flags = ["vote"]
    effects = [{ do = "points", amount = 4 }]

    [[augurs]]
    name = "Gamble"
    flags = ["will"]
    corruption = 2

    [[bill]]
    name = "Lex Inanis"
    yes = 1
    effects = [{ do = "each_player", effects = [{ do = "support", amount = -1 }] }]

    [[bill]]
    name = "Lex Invidiosa"
    yes = 1
    effects = [{ do = "each_player", having = { need = "most", of = "favor" }, effects = [
        { do = "remove_influence", count = 2, from = "favor", whose = "own" },
    ] }]

    [[will]]
    name = "Smudge"
    effects = [{ do = "corruption", amount = 1 }]
"""


def worth_of(match, choice):
    return previews(match, ANN, NAMES[:4])[key_of(choice)]


def test_a_card_that_waits_for_the_bill_has_its_figure_beside_the_standings():
    state = table(bill="Lex Inanis", more=CARDS)
    give(state, ANN, "Clerk")
    place(state, SCOLARIS, 2, 9)
    match = turn_of(state)
    stake = words(match, ANN).hand_beside(asked(match))[0].items[1].text
    assert stake.endswith("your ⚡ Clerk would give +2, not yet counted")
    assert worth_of(match, Contact((SCOLARIS,))).footnote == "and +1 besides from ⚡ Clerk"


def test_the_standings_count_cubes_that_a_passing_bill_is_sure_to_remove():
    """Bob falls from 4 to 2, so Ann's 3 are the most."""
    state = table(bill="Lex Invidiosa", more=CARDS)
    place(state, Box.FAVOR, 3, 4, 1, 1)
    parts = words(turn_of(state), ANN).standing_parts()
    assert parts["most Favor under Lex Invidiosa"] == (5, -5, 0, 0)


def test_a_vote_is_priced_without_the_rest_of_its_card():
    """Lex Theatralis pays 1 VP a Seat."""
    state = table(more=CARDS)
    give(state, ANN, "Ballot Box")
    seat_in_senate(state, ANN, 1)
    match = turn_of(state)
    play(match, CallInFavor("Ballot Box"))
    assert captions(controls(match).rows["usual"]) == ["1 Yes (+1 VP)", "1 No (±0 VP)"]
    assert (
        words(match, ANN).prompt(asked(match)).items[-1].text == "+4 VP. The figures are for the vote alone."
    )


def test_a_will_is_tried_on_the_board_that_its_card_leaves():
    """The card's 2 Corruption tie Ann with Bob, so only then does 1 more make her the most corrupt."""
    state = table(more=CARDS)
    give(state, ANN, "Gamble")
    place(state, Box.FAVOR, 1)
    corrupt(state, 0, 2)
    state.board.gone += [card for card in state.will_deck if card != "Smudge"]
    state.will_deck = ["Smudge"]
    preview = worth_of(turn_of(state), CallInFavor("Gamble"))
    assert preview.swing[ANN] == 0 and preview.surprise_range == (-5, -5)


def test_a_pool_that_is_waived_is_not_told_as_one_that_is_emptied():
    """From 13 to 10, Ann keeps her cube in the Pool, but is then the least corrupt."""
    state = table()
    give(state, ANN, "Saturnalia")
    place(state, Box.FAVOR, 1)
    corrupt(state, 13, 12, 15, 15)
    assert worth_of(turn_of(state), Subterfuge.BRIBERY).reckonings[ANN] == {"Pool waived as least corrupt": 4}


def test_an_agenda_undone_by_a_reply_is_not_put_down_to_whoever_replied():
    """Cincinnatus needs control of a Faction."""
    state = table()
    give_agendas(state, ANN, "Cincinnatus")
    place(state, ARTIFEX, 1)
    match = resolving(state, AddInfluence(1, Zone.ONE_FACTION), seat=BOB)
    change = Change(outlook_of(match, ANN).table, GAMES, Now(0, 0, 0))
    change.match = match
    change.play(BOB, Move(BOB, None, ARTIFEX))
    (told,) = change.outlook(ANN).tell([line for line in change.additions.log if "Setback" in line.event])
    assert told.text == "Your agenda Cincinnatus was no longer met."


def test_a_tie_in_the_final_score_shows_what_broke_it():
    state = table()
    corrupt(state, 1, 2)
    state.gain_points(DAN, Category.CARDS, 1)
    said = words(turn_of(state), ANN)
    assert said.score(BOB).tie_break.startswith("2 Corruption") and not said.score(DAN).tie_break


def test_a_card_that_a_move_might_draw_is_not_counted_on():
    state = table(bill="Lex Inanis", more=CARDS.replace('name = "Clerk"', 'name = "Clerk"\ncopies = 9'))
    deck = state.faction_decks[AUGURS]
    state.board.spent[BOB] += [card for card in deck if card != "Clerk"]
    deck[:] = [card for card in deck if card == "Clerk"]
    place(state, SCOLARIS, 2)
    assert worth_of(turn_of(state), Contact((AUGURS,))).footnote == ""


def test_a_discard_for_cubes_is_priced_with_those_cubes_back():
    """With no supply, Tutor could add nothing. With three cubes back, it takes the Scolaris for 5."""
    more = """
        [[augurs]]
        name = "Tutor"
        effects = [{ do = "add_influence", count = 1, to = "scolaris" }]
    """
    state = table(more=CARDS + more)
    give(state, ANN, "Tutor", "Gamble")
    place(state, ARTIFEX, 30)
    match = turn_of(state)
    play(match, Plain.REMOVE_INFLUENCE, (Move(ANN, ARTIFEX, None),) * 3)
    gamble, tutor = (each.label for each in controls(match).menus[0].options)
    assert tutor == "Tutor ⇒ if played: you +5 VP" and gamble.endswith("before a Will")


def test_an_example_tries_every_mix_of_seats():
    """Emptying Bob's three weak Seats ties him with Cat and Dan, so he loses 3 and the 9 for the most."""
    more = """
        [[augurs]]
        name = "Purge"
        effects = [{ do = "remove_influence", count = 3, from = "senate", whose = "rivals" }]
    """
    state = table(more=more)
    give(state, ANN, "Purge")
    seat_in_senate(state, CAT, 2, 2)
    seat_in_senate(state, DAN, 2, 2)
    seat_in_senate(state, BOB, 2, 2, 1, 1, 1)
    assert worth_of(turn_of(state), CallInFavor("Purge")).swing == (0, -3 - 9, 0, 0)


def test_paying_with_a_card_that_the_rider_would_set_off_says_what_that_gives_up():
    more = """
        [[artifex]]
        name = "Prop"
        icons = ["artifex", "artifex"]
        when = "track_falls"
        effects = [{ do = "points", amount = 2 }]

        [[rider]]
        name = "Slump"
        tracks = { artifex = -2 }
    """
    state = table(bill="Lex Inanis", rider="Slump", more=CARDS + more)
    give(state, ANN, "Prop")
    place(state, ARTIFEX, 1)
    assert worth_of(turn_of(state), Subterfuge.FAVORS).footnote == "and −2 besides from ⚡ Prop"
