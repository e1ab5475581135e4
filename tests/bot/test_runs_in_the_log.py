"""Several passes in a row, or one player's turn, are told in one line."""

from bot.tables import Outlook
from games.core.saving import dump_event
from games.senator.cards import CONSUL
from games.senators.rules.embezzling import Aside, Reply
from games.senators.rules.turn import Action
from games.senatus.effects.flags import Ballot
from games.senatus.effects.standing import Blame
from games.senatus.rules.actions import CallInFavor, Contact, Subterfuge
from persistence import LogLine
from tests.games.kit import entries, play, words
from tests.games.senator.scenes import ANN, CAT, act, scene
from tests.games.senators.scenes import bid, drawing, table, taking
from tests.games.senatus import scenes as senatus


def log(match, reader=None):
    lines = [
        LogLine(position=position, audience=entry.audience, event=dump_event(entry.event))
        for position, entry in enumerate(entries(match))
        if entry.is_for(reader)
    ]
    outlook = Outlook(None, match.game, None, reader, words(match, reader), {}, (), None)
    return [line.text for line in outlook.tell(lines)]


def test_a_bid_parts_one_run_of_withdrawals_from_the_next():
    match = scene(seats=5)
    play(match, CONSUL)
    act(match, "-", "-", "1", "-", "-")
    assert log(match)[1:4] == ["Ann and Bob withdrew.", "Cat bid 1.", "Dan and Eve withdrew."]


def test_a_withdrawal_that_was_played_for_the_reader_keeps_its_own_line():
    match = scene(seats=4, hands={CAT: ""})
    play(match, CONSUL)
    act(match, "1", "-", "-")
    assert log(match, ANN)[2] == "Bob, Cat and Dan withdrew."
    assert log(match, CAT)[2:5] == [
        "Bob withdrew.",
        "Cat withdrew. (Your only choice, so it was played for you.)",
        "Dan withdrew.",
    ]


def test_laps_of_passing_on_a_new_senator_name_each_player_once():
    match = drawing("New Senator", table())
    play(match, *[Reply.REFUSE] * 5, Reply.PAY)
    assert log(match)[2:] == [
        "Ann, Bob and Cat passed, from 15 down to 11.",
        "Cat won the new Senator for 10 Talents.",
    ]


def test_those_who_stay_out_of_a_cash_in_share_a_line():
    match = taking(Action.CASH_IN, table(edition="later"))
    play(match, Reply.REFUSE, Reply.REFUSE)
    assert log(match) == ["Ann chose to Cash In.", "Bob and Cat did not join."]


def test_those_who_embezzle_alike_are_named_together():
    match = drawing("War", table(talents=[0, 0, 0]))
    bid(match, 5, 6, 1)
    assert log(match)[3] == (
        "Ann and Cat each embezzled 5 Talents and lost 1 Senator. "
        "Bob embezzled 10 Talents and lost 2 Senators."
    )


def test_embezzling_again_and_again_is_added_up():
    match = taking(Action.CASH_IN, table())
    play(match, *[Aside.EMBEZZLE] * 3)
    assert log(match)[1:] == ["Ann embezzled 15 Talents and lost 3 Senators."]


def test_a_senatus_turn_is_one_line_and_its_secrets_another():
    state = senatus.table()
    state.board.support[ANN] = 1
    senatus.seat_in_senate(state, ANN, 1, 1)
    senatus.give(state, ANN, "Inflation")
    senatus.on_top(state.faction_decks[senatus.ARTIFEX], "Connections", "Connections")
    match = senatus.turn_of(state)
    play(match, CallInFavor("Inflation"), Ballot(2, 0), Contact((senatus.ARTIFEX,) * 2))
    turn = (
        "Ann played Inflation · voted 2 Yes · +1 Corruption · acted again (−1 Support) · "
        "contacted Artifex (2 cubes)."
    )
    assert log(match) == [turn]
    assert log(match, ANN) == [turn, "You drew Connections ×2."]


def test_what_befalls_a_rival_in_that_line_bears_their_name():
    state = senatus.table()
    senatus.corrupt(state, 2, 9)
    senatus.give(state, ANN, "Saturnalia")
    match = senatus.turn_of(state)
    play(match, Subterfuge.REBELLION, Blame(senatus.BOB, 2))
    assert log(match) == [
        "Ann used Rebellion, paying Saturnalia · made a scapegoat of Bob · −2 Corruption · "
        "Bob +2 Corruption (1 cube into the Pool)."
    ]
