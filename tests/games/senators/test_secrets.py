from random import Random

import pytest

from games.computer import PLAYERS
from games.core import Match
from games.senators import GAME
from games.senators.cards import RESOURCES, Deck
from games.senators.rules.cash_in import CashIn
from games.senators.rules.embezzling import Reply
from games.senators.rules.turn import Action
from tests.games.kit import asked, play, story, words
from tests.games.senators.scenes import ANN, BOB, CAT, bid, drawing, table, taking

NO_BIDS = (None,) * 4
TOPS = ["Wood 1", "Wine 5", "Grain 9", "Wood 2", "Wine 6", "Grain 8", "Wood 3", "Wine 4", "Grain 7"]


def worlds(match, seat, count=20):
    rng = Random(0)
    return [match.redeal(seat, rng).state for _ in range(count)]


def shown(match, reader):
    screen = words(match, reader)
    return repr([match.view(reader), story(match, reader), screen.table(), screen.pictures()[0].alt])


@pytest.mark.parametrize("reader", [None, ANN, CAT])
def test_a_purse_and_private_cards_show_to_nobody_else_until_the_end(reader):
    state = table(talents=[20, 777, 20], face_down={BOB: ["Olives 8"]})
    match = drawing("War", state)
    bid(match, 0, 0, 0)
    assert "777" not in shown(match, reader) and "Olives 8" not in shown(match, reader)
    assert match.view(reader).factions[BOB].backs == (Deck.HIGH,)
    assert "777 Talents" in repr(words(match, BOB).hand())
    state.wars = 3
    match = drawing("War", state)
    assert "777" in shown(match, reader) and "Olives 8" in shown(match, reader)


@pytest.mark.parametrize("seed", range(5))
def test_the_public_log_is_the_same_however_much_is_left_in_the_purses(seed):
    poor, rich = (Match.start(GAME, 4, str(seed), {"support": "true", "edition": "later"}) for _ in range(2))
    for match, talents in ((poor, 500), (rich, 900)):
        for player in match.state.players:
            player.talents = talents
    rng = Random(seed)
    for _ in range(30):
        seat, question = next(iter(poor.questions.items()))
        answer = question.default if isinstance(question.step, CashIn) else PLAYERS["easy"](poor, seat, rng)
        for match in (poor, rich):
            match.answer(seat, answer)
        assert (story(poor), poor.view(None)) == (story(rich), rich.view(None))


def test_the_deal_is_told_to_its_owner_alone():
    match = Match.start(GAME, 3, "deal")
    card = match.state.players[BOB].dealt[0]
    assert [card in shown(match, reader) for reader in (None, ANN, BOB)] == [False, False, True]


def test_redeal_varies_purses_hands_and_decks_but_not_your_own():
    match = Match.start(GAME, 3, "vary")
    others = worlds(match, ANN)
    assert all(world.players[ANN] == match.state.players[ANN] for world in others)
    assert len({world.players[BOB].talents for world in others}) > 3
    assert len({tuple(world.players[BOB].dealt) for world in others}) > 3
    assert len({world.events[-1] for world in others}) > 3
    for deck in Deck:
        assert len({world.market[deck].cards[-1] for world in others}) > 3
    for world in others:
        assert [RESOURCES[card].deck for card in world.players[BOB].dealt] == ["I", "II", "III"]


def test_a_redealt_purse_owes_nothing_to_the_real_one():
    poor, rich = (drawing("New Senator", table(talents=[20, talents, 20])) for talents in (0, 99))
    assert worlds(poor, ANN) == worlds(rich, ANN)


def test_a_sealed_bid_is_hidden_and_redealt():
    match = drawing("War", table())
    bid(match, 11, 19)
    assert not any("bid of 19" in line for line in story(match, ANN))
    others = worlds(match, ANN)
    assert {world.sealed_bids[ANN] for world in others} == {11}
    assert len({world.sealed_bids[BOB] for world in others}) > 3
    assert all(world.sealed_bids[BOB] <= world.players[BOB].limit for world in others)


def test_a_redealt_rival_can_honour_their_bids():
    match = taking(Action.AUCTION, table(talents=[0, 60, 0], senators=[5, 2, 5]))
    play(match, (20, 20, 15, None))
    assert all(world.players[BOB].limit >= 55 for world in worlds(match, CAT))


def test_a_redealt_rival_can_honour_their_offer():
    match = taking(Action.EXTORTION, table(talents=[70, 0, 0], face_up={BOB: ["Wood 7"]}))
    play(match, "Wood 7", 70)
    assert all(world.players[ANN].limit >= 70 for world in worlds(match, BOB))


def test_a_card_turned_down_by_extortion_leaves_the_view_but_is_not_redealt():
    match = taking(Action.EXTORTION, table(face_up={BOB: ["Wood 7"]}))
    play(match, "Wood 7", 1, Reply.PAY)
    assert "Wood 7" not in repr(match.view(CAT))
    assert all(world.players[BOB].cards == ["Wood 7"] for world in worlds(match, CAT))


def mercadores_auction():
    return taking(Action.AUCTION, table(face_up={ANN: ["Mercadores"]}, tops=TOPS))


def test_only_the_holder_of_mercadores_knows_what_went_back():
    match = mercadores_auction()
    assert all(match.redeal(ANN, Random(seed)).questions == match.questions for seed in range(5))
    play(match, ("Wood 1", "Wine 5", "Grain 8"))
    assert match.view(ANN).known_tops == ("Wood 2", "Wine 6", "Grain 9")
    assert "Wood 2, Wine 6 and Grain 9" in repr(words(match, ANN).hand())
    assert "Wood 2" not in shown(match, BOB)
    assert {world.market[Deck.LOW].cards[-1] for world in worlds(match, ANN)} == {"Wood 2"}
    assert len({world.market[Deck.LOW].cards[-2] for world in worlds(match, ANN)}) > 3
    assert len({world.market[Deck.LOW].cards[-1] for world in worlds(match, BOB)}) > 3


def bobs_auction_after_anns_mercadores(bob_takes_the_card):
    match = mercadores_auction()
    play(match, ("Wood 1", "Wine 5", "Grain 9"), NO_BIDS, NO_BIDS, Reply.PAY)
    if bob_takes_the_card:
        match.state.players[ANN].face_up.remove("Mercadores")
        match.state.players[BOB].face_up.append("Mercadores")
    assert asked(match).seat == BOB
    play(match, Action.AUCTION)
    return match


def test_the_next_auction_uses_up_what_mercadores_knew():
    match = bobs_auction_after_anns_mercadores(bob_takes_the_card=False)
    assert [lot.card for lot in match.state.lots][:3] == ["Wood 2", "Wine 6", "Grain 8"]
    assert match.view(ANN).known_tops == ()


def test_a_former_holder_knows_only_the_cards_that_went_back_again():
    match = bobs_auction_after_anns_mercadores(bob_takes_the_card=True)
    play(match, ("Wood 3", "Wine 6", "Grain 8"))
    assert match.view(ANN).known_tops == ("Wood 2",)
    assert match.view(BOB).known_tops == ("Wood 2", "Wine 4", "Grain 7")
    assert all(world.market[Deck.LOW].top_known_to == (BOB,) for world in worlds(match, CAT))
