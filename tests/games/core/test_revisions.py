"""A game keeps the revision of the rules that it began with."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from games.core import BadOption, Match, UnreadableSave, formerly, revised
from games.core.saving import revision_in
from tests.games.example import TRIBUTE

THIRD = replace(TRIBUTE, revision=3)


@revised
def toll(carts, state):
    return 5 * carts


@formerly(toll, up_to=3)
def cheaper_toll(carts, state):
    return 2 * carts


@formerly(toll, up_to=1)
def no_toll(carts, state):
    return 0


def test_each_revision_gets_the_rule_that_was_in_force():
    assert [toll(2, SimpleNamespace(revision=number)) for number in (1, 2, 3, 4)] == [0, 4, 4, 10]


@pytest.mark.parametrize(("asked", "played"), [(None, 3), (1, 1), (2, 2)])
def test_a_game_begins_with_the_latest_rules_unless_told_otherwise_and_keeps_them(asked, played):
    match = Match.start(THIRD, 3, "seed", revision=asked)
    assert match.copy().state.revision == Match.load(THIRD, match.save()).state.revision == played
    assert revision_in(match.save()) == revision_in(match.save()[:60]) == played


def test_rules_that_this_version_lacks_are_refused():
    with pytest.raises(UnreadableSave, match="revision 3"):
        Match.load(TRIBUTE, Match.start(THIRD, 3, "seed").save())
    for revision in (0, 4):
        with pytest.raises(BadOption, match=f"no revision {revision}"):
            Match.start(THIRD, 3, "seed", revision=revision)
