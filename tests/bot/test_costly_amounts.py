"""A typed amount that means embezzling counts only once it is confirmed."""

from random import Random

from games.computer import PLAYERS
from games.senators.rules.auction import PlaceBids
from games.senators.rules.event_cards import SealedBid


async def play_until(world, kind):
    """Returns the purse of someone who is asked this kind of question, that person and their panel."""
    people = {person.id: person for person in await world.begin("senators", ["Ann", "Bob", "Cat"])}
    rng = Random(0)
    while True:
        scene = await world.services.keeper.scene((await world.table()).id)
        seat, question = next(iter(scene.match.questions.items()))
        person = people[scene.table.players[seat].user_id]
        if isinstance(question.step, kind):
            return scene.match.state.players[seat].talents, person, await person.command("hand")
        answer, serial = PLAYERS["easy"](scene.match, seat, rng), scene.match.serial(seat)
        await world.services.referee.answer(scene.table.id, person.id, seat, serial, lambda *_, a=answer: a)


async def test_a_bid_beyond_the_purse_waits_for_a_yes_that_outlasts_a_restart_and_counts_once(world):
    purse, person, panel = await play_until(world, SealedBid)
    moves = (await world.table()).moves
    doubt = await (await person.open_form(panel, "Type a bid")).submit(str(purse + 6))
    assert "Win or lose, you embezzle the rest and lose 2 Senators." in doubt.text
    assert doubt == panel and "Back" in doubt.labels, "a second message would cost the turn a fifth call"
    assert (await world.table()).moves == moves
    await world.restart()
    go_ahead = doubt.id_of("Go ahead")
    assert f"You sealed a bid of {purse + 6} Talents" in (await person.tap(doubt, "Go ahead")).text
    assert "nothing changed" in (await person.replay_click(doubt, go_ahead)).text
    assert (await world.table()).moves == moves + 1


async def test_a_slip_can_be_typed_again_and_the_whole_purse_needs_no_yes(world):
    purse, person, panel = await play_until(world, SealedBid)
    doubt = await (await person.open_form(panel, "Type a bid")).submit(str(purse + 1))
    receipt = await (await person.open_form(doubt, "Type it again")).submit(str(purse))
    assert f"You sealed a bid of {purse} Talents." in receipt.text


async def test_auction_bids_are_added_up_and_placed_as_typed(world):
    purse, person, panel = await play_until(world, PlaceBids)
    first, last = purse // 2 + 1, purse - purse // 2
    doubt = await (await person.open_form(panel, "Place bids")).submit(str(first), "", "", str(last))
    assert f"Your bids come to {purse + 1} Talents, and you have {purse}." in doubt.text
    await person.tap(doubt, "Go ahead")
    scene = await world.services.keeper.scene((await world.table()).id)
    assert [lot.bid for lot in scene.match.state.lots] == [first, 0, 0, last]
