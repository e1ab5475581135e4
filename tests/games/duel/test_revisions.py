"""What the rules do now, beside what they do in games that began under the first revision."""

import pytest

from games.core import BadOption, Chance
from games.duel.cards import Kind, Victory, names_of
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.rules import set_up
from games.duel.rules.base.attacks import DestroyCard
from games.duel.rules.base.turn import Build, BuildWonder
from tests.games.duel.scenes import ANN, BOB, SPARE, coins, scene, winners
from tests.games.kit import asked, play

BOBS_CHAMBER = ("000000", "100000")


@pytest.mark.parametrize(("revision", "left"), [(2, 1), (1, 0)])
def test_the_wonder_tax_is_paid_after_the_appian_ways_fine(revision, left):
    match = scene(
        wonders=(["The Appian Way"], []),
        coins=(30, 1),
        agora=True,
        decrees={0: "Wonder Tax"},
        cubes=BOBS_CHAMBER,
    )
    match.state.revision = revision
    play(match, BuildWonder("The Appian Way"), SPARE[0])
    assert coins(match)[BOB] == left


def test_the_red_tax_is_paid_after_the_coins_lost_to_poliorcetics():
    setting = {"agora": True, "pantheon": True, "decrees": {0: "Red Tax"}, "cubes": BOBS_CHAMBER}
    match = scene("Guard Tower", ann=["Poliorcetics"], coins=(30, 0), **setting)
    play(match, Build("Guard Tower"))
    assert coins(match)[BOB] == 1


def about_to_win(wonder, revision=2, minerva=None):
    targets = ["Press", "Glassworks", "Quarry", "Clay Pool"]
    match = scene(wonders=([wonder], []), bob=targets, pawn=8, pantheon=True)
    match.state.revision, match.state.pantheon.minerva = revision, minerva
    play(match, BuildWonder(wonder), SPARE[0])
    return match


@pytest.mark.parametrize("wonder", ["Circus Maximus", "The Statue of Zeus"])
def test_a_wonder_that_wins_by_its_shield_asks_nothing(wonder):
    assert winners(about_to_win(wonder)) == (Victory.MILITARY, (ANN,))


@pytest.mark.parametrize("setting", [{"revision": 1}, {"minerva": 9}])
def test_it_still_asks_in_an_older_game_and_if_minerva_bars_the_way(setting):
    assert isinstance(asked(about_to_win("Circus Maximus", **setting)).step, DestroyCard)


@pytest.mark.parametrize("progress", [(), ("Economy", None, "Masonry")])
def test_tokens_that_a_deal_draws_stay_off_the_board(progress):
    deal = Deal(progress=progress, draws=[["Law"], ["Theology", "Strategy"]])
    for seed in range(20):
        state = set_up(2, DuelOptions(agora=False), Chance(str(seed)), deal)
        assert {"Law", "Theology", "Strategy"} <= {*state.spare_progress.faces}
        assert all(given in (None, dealt) for given, dealt in zip(progress, state.progress, strict=False))


def test_a_deal_cannot_draw_more_tokens_than_the_box_holds():
    options = DuelOptions(agora=False)
    tokens = names_of(Kind.PROGRESS, options.expansions)
    with pytest.raises(BadOption, match="than the box holds"):
        set_up(2, options, Chance("any"), Deal(draws=[tokens[:3], tokens[3:6]]))
