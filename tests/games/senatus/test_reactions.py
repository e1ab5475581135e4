"""Out-of-turn cards, lasting effects and agendas revealed early."""

from random import Random

import pytest

from games.core import IllegalAnswer
from games.senatus.effects.flags import (
    Attack,
    Ballot,
    CastAVote,
    ClaimSeat,
    EmperorsFavor,
    ResolveTheVote,
    WillOfTheSenate,
)
from games.senatus.effects.hands import Recover
from games.senatus.effects.influence import RemoveInfluence, Zone
from games.senatus.effects.lasting import Barred, Deed, ExtraVotes, RecessPrice, Until, Whenever
from games.senatus.effects.standing import Blame, Corruption, Scapegoat
from games.senatus.effects.tracks import AdjustTrack
from games.senatus.pieces import Box, SenateSeat
from games.senatus.rules.actions import CallInFavor, Contact, ControlSenator, Subterfuge, TakeAction
from games.senatus.rules.agendas import RevealAgendas
from games.senatus.rules.asides import HoldBack, RevealEarly
from games.senatus.rules.recess import BuyAction, Recess
from games.senatus.triggers import Trigger
from tests.games.kit import asked, play, story, words
from tests.games.senatus.scenes import (
    ANN,
    ARTIFEX,
    BOB,
    CAT,
    DAN,
    PLEBEIANS,
    corrupt,
    give,
    give_agendas,
    is_done,
    options,
    place,
    points,
    resolving,
    run,
    seat_in_senate,
    table,
    turn_of,
)

RETORT = "Retort"


def waiting_for(trigger, holder=BOB):
    """A table with something of everything, and two copies of a card worth 7 VP at the trigger."""
    card = f'''[[scolaris]]
name = "{RETORT}"
copies = 2
icons = ["scolaris", "scolaris"]
when = "{trigger}"
effects = [{{ do = "points", amount = 7 }}]'''
    state = table(more=card, senators=["Marius Priscus"])
    give(state, holder, RETORT, RETORT)
    give(state, ANN, "Saturnalia")
    corrupt(state, 4)
    place(state, ARTIFEX, 1, 2)
    seat_in_senate(state, BOB, 2)
    state.will_deck = ["Public Inquiry"]
    return state


def acting(*answers):
    return lambda state: play(turn_of(state), *answers)


def causing(effect, *answers):
    return lambda state: play(resolving(state, effect), *answers)


def passing_a_bill(state):
    place(state, Box.YES, 1)
    state.board.bill = "Act of Oblivion"
    resolving(state, ResolveTheVote())


# What Ann does to bring about each moment, and whose moment it then is.
MOMENTS = {
    Trigger.TURN_BEGINS: (acting(), {ANN}),
    Trigger.RECESS_BEGINS: (lambda state: run(state, Recess()), {ANN, BOB}),
    Trigger.BILL_PASSES: (passing_a_bill, {ANN, BOB}),
    Trigger.BILL_FAILS: (causing(ResolveTheVote()), {ANN, BOB}),
    Trigger.CARD_PLAYED: (acting(CallInFavor("Saturnalia")), {ANN}),
    Trigger.SUBTERFUGE_USED: (lambda state: paying(turn_of(state), Subterfuge.FAVORS), {ANN}),
    Trigger.BRIBERY_USED: (lambda state: paying(turn_of(state), Subterfuge.BRIBERY), {ANN}),
    Trigger.EXTORTION_USED: (lambda state: paying(turn_of(state), Subterfuge.EXTORTION), {ANN}),
    Trigger.REBELLION_USED: (lambda state: paying(turn_of(state), Subterfuge.REBELLION), {ANN}),
    Trigger.SENATOR_CONTROLLED: (acting(ControlSenator("Marius Priscus")), {ANN}),
    Trigger.RIVAL_CONTROLS_SENATOR: (acting(ControlSenator("Marius Priscus")), {BOB}),
    Trigger.SCAPEGOATED: (causing(Scapegoat(1), Blame(BOB, 1)), {BOB}),
    Trigger.SEAT_ATTACKED: (causing(RemoveInfluence(count=1, source=Zone.SENATE)), {BOB}),
    Trigger.CUBES_TAKEN: (causing(RemoveInfluence(count=3, source=ARTIFEX)), {BOB}),
    Trigger.TRACK_FALLS: (causing(AdjustTrack(-1, ARTIFEX)), {BOB}),
    Trigger.POOL_GROWS: (causing(Corruption(6)), {ANN}),
    Trigger.WILL_SUFFERED: (causing(WillOfTheSenate()), {ANN}),
}


def paying(match, scheme):
    play(match, scheme)
    if asked(match).can_go_back:
        play(match, ("Saturnalia",))
    if scheme in (Subterfuge.EXTORTION, Subterfuge.REBELLION):
        play(match, asked(match).default)


@pytest.mark.parametrize("trigger", Trigger)
def test_one_copy_plays_itself_at_its_moment_and_only_for_those_it_concerns(trigger):
    bring_about, concerned = MOMENTS[trigger]
    for holder in (ANN, BOB):
        state = waiting_for(trigger, holder)
        bring_about(state)
        plays = holder in concerned
        assert (points(state)[holder], state.secrets[holder].hand.count(RETORT)) == (5 + 7 * plays, 2 - plays)


def test_one_subterfuge_does_not_set_off_what_waits_for_another():
    state = waiting_for(Trigger.EXTORTION_USED, ANN)
    paying(turn_of(state), Subterfuge.BRIBERY)
    assert points(state)[ANN] == 5


def test_near_misses_set_nothing_off():
    for trigger, effect in (
        (Trigger.TRACK_FALLS, AdjustTrack(1, ARTIFEX)),
        (Trigger.POOL_GROWS, Corruption(9)),
        (Trigger.BILL_PASSES, ResolveTheVote()),
    ):
        state = waiting_for(trigger)
        resolving(state, effect, seat=BOB)
        assert points(state)[BOB] == 5


def test_the_seat_flag_is_an_attack_too():
    state = waiting_for(Trigger.SEAT_ATTACKED)
    seat_in_senate(state, ANN, *[1] * 9)
    match = resolving(state, ClaimSeat(1))
    play(match, Attack(SenateSeat(0), BOB, 2, 1))
    assert story(match)[1:] == ["Bob played ⚡ Retort.", "Bob gained 7 VP."]


def test_an_out_of_turn_card_is_no_action_but_its_icons_pay_and_it_never_comes_back():
    state = waiting_for(Trigger.SCAPEGOATED)
    match = turn_of(state, BOB)
    assert CallInFavor(RETORT) not in options(match)
    play(match, Subterfuge.FAVORS)
    assert state.board.spent[BOB] == [RETORT] and is_done(resolving(state, Recover(), seat=BOB))
    assert state.secrets[BOB].hand == [RETORT]


def test_a_card_held_back_waits_until_it_is_released():
    state = waiting_for(Trigger.SCAPEGOATED)
    for held, after in ((True, 5), (False, 12)):
        match = turn_of(state, BOB)
        play(match, HoldBack((RETORT,), held))
        assert asked(match).step == TakeAction(BOB, second=False)
        assert ("held back" in str(words(match, BOB).hand())) == held
        play(resolving(state, Scapegoat(1)), Blame(BOB, 1))
        assert points(state)[BOB] == after


def test_holding_back_leaves_no_trace_for_anyone_else():
    match = turn_of(waiting_for(Trigger.SCAPEGOATED), BOB)
    before = [match.view(reader) for reader in (None, ANN)]
    play(match, HoldBack((RETORT,), True))
    assert [match.view(reader) for reader in (None, ANN)] == before and match.take_log() == []
    assert match.redeal(ANN, Random(0)).state.secrets[BOB].held_back == []
    assert match.redeal(BOB, Random(0)).state.secrets[BOB].held_back == [RETORT]


def test_many_out_of_turn_cards_share_one_button():
    state = table()
    hand = ("Broker's Cut", "Sacrosanct", "Scaffolding", "Tu Quoque")
    give(state, ANN, *hand)
    assert [each for each in asked(turn_of(state)).asides if isinstance(each, HoldBack)] == [
        HoldBack(hand, True)
    ]


def test_a_lasting_effect_happens_once_a_turn_and_cannot_set_itself_off():
    state = table()
    resolving(state, *[Whenever(when=Trigger.POOL_GROWS, effects=(Corruption(10),))] * 2)
    resolving(state, Corruption(10))
    assert state.board.corruption[ANN] == 20
    turn_of(state, BOB)
    resolving(state, Corruption(10))
    assert state.board.corruption[ANN] == 40
    run(state, Recess())
    resolving(state, Corruption(10))
    assert state.board.corruption[ANN] == 60


def test_an_effect_until_the_recess_holds_for_its_actions_and_ends_before_its_vote():
    state = table()
    resolving(state, Barred(deed=Deed.RECESS_ACTIONS, until=Until.RECESS), ExtraVotes(by=1))
    state.board.round = 6
    match = run(state, Recess())
    assert "Until the next Recess vote, you cannot buy a Recess action." in str(words(match).table())
    for seat in (BOB, CAT, DAN):
        match.answer(seat, False)
    assert story(match)[4:6] == ["Test ran out for Ann.", "Lex Theatralis failed, 0 Yes to 0 No."]
    assert [each.ability for each in state.board.reminders[ANN]] == [ExtraVotes(by=1)]


@pytest.mark.parametrize(
    ("deed", "action"),
    [(Deed.SENATORS, ControlSenator("Marius Priscus")), (Deed.SUBTERFUGE, Subterfuge.FAVORS)],
)
def test_a_barred_action_is_not_offered(deed, action):
    state = waiting_for(Trigger.SCAPEGOATED)
    resolving(state, Barred(deed=deed))
    assert action not in options(turn_of(state)) and action in options(turn_of(state, BOB))


def test_second_actions_and_flags_can_be_barred():
    state = table()
    state.board.support[ANN] = 2
    seat_in_senate(state, ANN, 1)
    bars = (Barred(deed=deed) for deed in (Deed.SECOND_ACTIONS, Deed.VOTE_FLAGS, Deed.FAVOR_FLAGS))
    assert is_done(resolving(state, *bars, CastAVote(), EmperorsFavor()))
    match = turn_of(state)
    play(match, Contact((ARTIFEX,)))
    assert is_done(match)


@pytest.mark.parametrize(("by", "most"), [(2, 3), (-1, 0), (-2, 0)])
def test_extra_votes_add_to_the_seats(by, most):
    state = table()
    seat_in_senate(state, ANN, 1)
    match = resolving(state, ExtraVotes(by=by), CastAVote())
    assert options(match)[0] == Ballot(most, 0) if most else is_done(match)


@pytest.mark.parametrize(("by", "price"), [(2, 5), (-2, 1), (-5, 0)])
def test_the_price_of_a_recess_action_can_change_but_not_below_nothing(by, price):
    state = table()
    corrupt(state, 4)
    resolving(state, RecessPrice(by=by))
    play(run(state, BuyAction(ANN, final=False)), True)
    assert state.board.corruption[ANN] == 4 + price


HASTE = """
[[agenda]]
name = "Haste"
goals = [{ need = "most", of = "artifex" }]
points = 9
early = 4
"""


def test_an_agenda_is_revealed_early_only_while_met_and_if_it_says_so_and_scores_once():
    state = table(more=HASTE)
    give_agendas(state, ANN, "Haste", "Mos Maiorum")
    state.board.support[ANN] = 1
    match = turn_of(state)
    with pytest.raises(IllegalAnswer):
        play(match, RevealEarly("Haste"))
    play(match, Contact((ARTIFEX,)))
    assert RevealEarly("Mos Maiorum") not in asked(match).asides
    play(match, RevealEarly("Haste"))
    assert asked(match).step == TakeAction(ANN, second=True)
    assert story(match, BOB)[-1] == "Ann revealed Haste (control of Artifex): met, for 4 VP."
    run(state, RevealAgendas())
    assert points(state)[ANN] == 5 + 4 + state.cards.agendas["Mos Maiorum"].points


def test_a_bill_cannot_call_or_withdraw_its_own_vote():
    bill = (
        '[[bill]]\nname = "Again"\nyes = 1\neffects = [{ do = "resolve_the_vote" }, { do = "withdraw_bill" }]'
    )
    state = table(more=bill, bill="Again")
    assert is_done(resolving(state, ResolveTheVote()))
    assert (state.board.gone, state.board.tracks[PLEBEIANS]) == (["Again", "Free Baths"], 8)
