from games.core import Chance, Match
from games.duel import GAME
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.plans import RankWonders
from games.duel.rules import set_up
from tests.games.duel.scenes import ANN, BOB
from tests.games.kit import Table, asked

FIRST_FOUR = SPHINX, PIRAEUS, COLOSSUS, PYRAMIDS = "The Sphinx", "Piraeus", "The Colossus", "The Pyramids"


def draft():
    return Table(Match(GAME, set_up(2, DuelOptions(), Chance("scene"), Deal(wonders=FIRST_FOUR))))


def test_both_picks_take_the_best_wonders_left():
    table = draft()
    table.plan(BOB, RankWonders, PYRAMIDS, SPHINX, COLOSSUS)
    assert table.offers(BOB) == {}
    table.play(SPHINX)
    assert [city.unbuilt for city in table.match.state.cities] == [[SPHINX, PIRAEUS], [PYRAMIDS, COLOSSUS]]
    assert (table.standing(BOB), list(table.offers(ANN))) == ([], ["Rank these Wonders"])


def test_a_ranking_with_nothing_left_lapses():
    table = draft()
    table.plan(BOB, RankWonders, SPHINX)
    table.play(SPHINX)
    assert asked(table.match).seat == BOB
    assert table.remarks(BOB) == ["Your plan lapsed: Draft The Sphinx. No Wonder that you ranked was left."]
