"""The board with its marks, the hand as cards, and the faces that `/card` shows."""

from dataclasses import replace
from io import BytesIO
from itertools import islice
from random import Random

import pytest
from PIL import Image

from games.computer import PLAYERS
from games.core import Match, OneOf
from games.drawing import FULL_SIZE_HEIGHT
from games.senatus import GAME, events
from games.senatus.cards import original_set
from games.senatus.effects.hands import PickDiscards
from games.senatus.picture import senate, senators
from games.senatus.picture.changes import Changes, changes_from
from games.senatus.pieces import FACTIONS, Box, Move, Tally
from games.senatus.rules.actions import PayIcons, Subterfuge, TakeAction
from tests.games.drawing.proofs import faults, lettered
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    AUGURS,
    BOB,
    CAT,
    give,
    give_agendas,
    place,
    seat_in_senate,
    table,
)

NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve", "Fay"]
MOVE = '{ do = "move_influence", count = 3, from = "mercator", to = "plebeians", whose = "anyone" }'
WORDY = f"effects = [{', '.join([MOVE] * 5)}]\ncorruption = -12\n"
LONG_NAMES = ["W" * 23, "Законопроект для ЖЖЖЖЖЖ", "元老院" * 7]
WORDY_SENATORS = "".join(
    f'\n[[senator]]\nname = "{name}"\n{WORDY}cost = ["augurs", "augurs", "artifex", "mercator"]\n'
    'flags = ["resolve", "favor", "will"]\n'
    for name in LONG_NAMES
)
WORDY_CARDS = "".join(
    f'\n[[augurs]]\nname = "{name[:-1]}!"\n{WORDY}icons = ["augurs", "artifex"]\nflags = ["vote", "will"]\n'
    for name in LONG_NAMES
)
WORDY_SET = (
    f'{WORDY_SENATORS}{WORDY_CARDS}\n[[bill]]\nname = "{"M" * 23}"\nyes = 3\n{WORDY.splitlines()[0]}\n'
)


def words(state, seat=ANN):
    return GAME.presenter(GAME.view(state, seat), NAMES[: state.seats])


def height(picture):
    return Image.open(BytesIO(picture.draw())).height


def says(picture, *texts):
    """Whatever the line breaks."""
    said = lettered(picture.draw).replace(" ", "")
    return all(text.replace(" ", "") in said for text in texts)


def stretches(seats, seed):
    """Of a random game: the board before, the public events of a dozen answers, and the match after."""
    match, rng = Match.start(GAME, seats, seed, {"legions": "yes"} if seats == 6 else {}), Random(seed)
    while not match.outcome:
        match.take_log()
        before = match.view(None).board
        for _ in range(12):
            if not match.outcome:
                seat = next(iter(match.questions))
                match.answer(seat, PLAYERS["random"](match, seat, rng))
        yield before, [entry.event for entry in match.take_log() if entry.is_for(None)], match


@pytest.mark.parametrize("seats", [3, 4, 6])
def test_the_marks_are_the_difference_between_the_two_boards(seats):
    for before, recent, match in stretches(seats, "marks"):
        now = match.view(None).board
        changes = changes_from(recent, now)
        for measure in (*FACTIONS, Box.FAVOR, Tally.SEATS, Tally.POINTS, Tally.CORRUPTION):
            gains = {seat: now.measure(measure, seat) - before.measure(measure, seat) for seat in now.players}
            assert changes.by_seat(measure) == {seat: by for seat, by in gains.items() if by}, measure
        assert changes.tracks == {each: was for each, was in before.tracks.items() if was != now.tracks[each]}
        assert changes.cards == {*now.senators, now.bill} - {*before.senators, before.bill, None}


def test_a_marked_board_can_be_read_at_six_seats():
    for _, recent, match in islice(stretches(6, "legible"), 0, None, 4):
        (board,) = words(match.state).marked_pictures(recent)
        assert not faults(board.draw)


def test_marks_are_written_out_with_a_key_and_a_quiet_board_has_neither():
    state = table()
    place(state, ARTIFEX, 0, 5)
    state.board.tracks[AUGURS] = 8
    recent = [
        events.CubesMoved(BOB, (Move(ANN, ARTIFEX, None, 3),)),
        events.Contacted(BOB, (ARTIFEX, ARTIFEX)),
        events.TracksMoved(((AUGURS, 5, 6),)),
        events.TracksMoved(((AUGURS, 6, 8),)),
        events.SenatorsArrived(("Tacitus",)),
    ]
    (marked,), (quiet,) = words(state).marked_pictures(recent), words(state).pictures()
    assert says(marked, "Artifex 5 VP 5 +2 0 −3", "Augurs 5 8", "Tacitus new", "since your last move")
    assert marked.title == "Board" and not says(quiet, "since") and not says(quiet, "new")


def test_an_attack_that_was_logged_without_its_place_is_marked_too():
    state = table()
    seat_in_senate(state, CAT, 3)
    seat_in_senate(state, BOB, 1)
    attack = events.SeatAttacked(BOB, ANN, removed=2, left=0, placed=1)
    assert changes_from([attack], state.board).by_seat(Tally.SEATS) == {ANN: -1, BOB: 1}


def test_the_fullest_board_of_the_built_in_cards_is_one_picture_with_each_senators_text():
    state = table(6, legions=True)
    board, cards = state.board, state.cards
    all_new = Changes(cards=set(cards.senators))
    board.senators = sorted(
        cards.senators, key=lambda name: senators.strip(replace(board, senators=[name]), all_new).height
    )[-3:]
    board.bill, board.rider = max(
        ((bill, rider) for bill in cards.bills for rider in cards.riders),
        key=lambda pair: senate.bill(replace(board, bill=pair[0], rider=pair[1]), all_new).height,
    )
    (picture,) = words(state).pictures()
    assert says(
        picture, cards.bills[board.bill].text, *(cards.senators[name].text for name in board.senators)
    )


def test_an_owners_wordy_senators_move_to_a_picture_of_their_own():
    state = table(6, "M" * 23, senators=LONG_NAMES, more=WORDY_SET, legions=True)
    recent = [events.SenatorsArrived(tuple(LONG_NAMES)), events.BillProposed("M" * 23, "Free Baths")]
    board, rest = words(state).marked_pictures(recent)
    text = state.cards.senators[LONG_NAMES[0]].text
    assert len(text) > 200 and says(board, text) and says(rest, text, *LONG_NAMES)
    assert rest.title == "Senators" and not faults(board.draw) | faults(rest.draw)


def test_a_hand_shows_copies_and_what_is_new_held_back_or_face_down():
    state = table()
    give(state, ANN, "Vox Populi", "Vox Populi", "Tu Quoque", "Dacian Gold")
    state.secrets[ANN].held_back.append("Tu Quoque")
    state.secrets[ANN].arriving += state.top_cards([ARTIFEX, ARTIFEX])
    recent = [events.CardsSeen(("Vox Populi",)), events.CardRecovered(BOB, "Dacian Gold")]
    (hand,) = words(state).hand_pictures(recent)
    assert hand.title == "My cards" and not faults(hand.draw)
    assert says(
        hand, "2 × Vox Populi 1 new Vote Add 1 cube to Plebeians. −3", "Dacian Gold Vote Support limit"
    )
    assert says(hand, "Tu Quoque held back Plays itself when you are scapegoated", "turn ends: 2 Artifex")
    assert "(new, Plebeians icon)" in hand.alt and "Add 1 cube to Plebeians." in hand.alt
    assert words(state, None).hand_pictures(recent) == []


def test_an_agenda_says_whether_it_is_met():
    state = table()
    give_agendas(state, ANN, "Merchant Prince")
    assert says(words(state).hand_pictures(())[0], "Merchant Prince not met 9 VP")
    place(state, FACTIONS[2], 1)
    assert says(words(state).hand_pictures(())[0], "Merchant Prince met for now 9 VP")


def test_agendas_are_on_offer_until_one_is_kept():
    match = Match.start(GAME, 3, "offer")
    offered, question = match.view(ANN).offered, match.questions[ANN]
    shown = words(match.state)
    assert says(shown.hand_pictures(())[0], *(f"{name} Agenda on offer" for name in offered))
    assert len(offered) == 3 and shown.picture_beside(question) == "My cards"
    match.answer(ANN, question.default)
    assert not says(words(match.state).hand_pictures(())[0], "on offer")


@pytest.mark.parametrize(("count", "most_pictures"), [(0, 1), (4, 1), (12, 1), (40, 4)])
def test_every_card_of_a_hand_is_whole_on_one_of_few_pictures(count, most_pictures):
    state = table()
    names = Random(count).sample(sorted(state.cards.faction_cards), count)
    give(state, ANN, *names)
    pictures = words(state).hand_pictures([events.CardsSeen(tuple(names[:2]))])
    assert [each.title for each in pictures] == ["My cards", "My cards 2", "My cards 3", "My cards 4"][
        : len(pictures)
    ]
    assert 1 <= len(pictures) <= most_pictures
    said = " ".join(lettered(each.draw) for each in pictures)
    for name in names:
        assert name in said and state.cards.faction_cards[name].text in said
        assert any(name in each.alt for each in pictures)
    for each in pictures:
        assert not faults(each.draw) and height(each) <= FULL_SIZE_HEIGHT and len(each.alt) <= 1024


def test_an_owners_wordy_cards_are_whole_in_the_hand_and_on_their_faces():
    state = table(more=WORDY_SET)
    names = [f"{name[:-1]}!" for name in LONG_NAMES]
    give(state, ANN, *names)
    text = state.cards.faction_cards[names[0]].text
    (hand,) = words(state).hand_pictures([events.CardsSeen(tuple(names))])
    assert says(hand, text, *names) and not faults(hand.draw)
    faces = {card.name: card.face for card in GAME.catalogue(state.cards)}
    for name in (*names, *LONG_NAMES, "M" * 23):
        assert says(faces[name], name, text) and not faults(faces[name].draw)


def test_the_cards_are_shown_where_they_are_paid_or_discarded_and_else_the_board():
    shown = words(table())
    steps = (
        PayIcons(ANN, False, Subterfuge.FAVORS),
        PickDiscards(ANN, 1, "Fine"),
        TakeAction(ANN, second=False),
    )
    titles = [shown.picture_beside(OneOf(step, [1], default=1)) for step in steps]
    assert titles == ["My cards", "My cards", "Board"]


@pytest.mark.parametrize("every", [12, pytest.param(1, marks=pytest.mark.slow)])
def test_every_card_has_a_face_that_can_be_read(every):
    in_the_box = GAME.census(table(decks="both"))
    terms = ("Faction", "Flag", "Subterfuge", "Effect", "Office", "Token", "Expansion")
    cards = [
        card for card in GAME.catalogue(original_set()) if card.name in in_the_box and card.kind not in terms
    ]
    assert len(cards) > 250 and all(card.face for card in cards)
    for card in cards[::every]:
        assert not faults(card.face.draw) and says(card.face, card.name, card.kind)


def test_a_faction_shows_what_a_passing_rider_would_add():
    """The Bill has one Yes of its own, and its Rider raises every track by 1."""
    state = table(bill="Lex Sumptuaria", rider="Spoils of Victory")
    assert says(words(state).pictures()[0], "Artifex 5 (+1)")
    state.board.cubes[Box.NO][ANN] = 1
    assert says(words(state).pictures()[0], "Artifex 5 VP")
