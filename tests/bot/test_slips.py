"""A menu pick that can be neither undone nor gone back on waits for one more tap."""

LAVISH = ["Lavish: on"]


async def at_a_turn(world, names=("Ann", "Ben"), computers=0):
    """The first seat's person, with forty gifts, once the bids are out."""
    await world.begin("tribute", names, computers, LAVISH)
    for person in await world.awaited():
        await person.choose(person.dm, "0")
    (person,) = await world.awaited()
    return person


async def moves_made(world):
    return (await world.table()).moves


async def test_a_pick_that_draws_a_card_is_shown_and_waits(world):
    person = await at_a_turn(world)
    panel = await person.tap(person.dm, "Barter")
    gift, before = panel.entries[0], await moves_made(world)
    await person.choose(panel, gift, confirming=False)
    assert f"**{gift}**" in panel.text and "cannot be undone" in panel.text
    assert panel.labels[-2:] == ["Confirm", "Back"] and not panel.entries
    assert await moves_made(world) == before

    await person.tap(panel, "Back")
    assert gift in panel.entries and await moves_made(world) == before

    await person.choose(panel, gift, confirming=False)
    await world.restart()
    confirm = panel.id_of("Confirm")
    await person.tap(panel, "Confirm")
    assert "Your move is in" in panel.text and await moves_made(world) == before + 1
    await person.replay_click(panel, confirm)
    assert await moves_made(world) == before + 1


async def test_a_pick_that_can_be_undone_counts_at_once(world):
    first, _ = await world.begin("tribute", ("Ann", "Ben"), options=LAVISH)
    await first.choose(first.dm, "7", confirming=False)
    assert "Change my answer" in first.dm.labels


async def test_the_last_sealed_bid_waits_since_it_opens_them_all(world):
    first, second = await world.begin("tribute", ("Ann", "Ben"), options=LAVISH)
    await first.choose(first.dm, "7")
    await second.choose(second.dm, "2", confirming=False)
    assert "Confirm" in second.dm.labels and await moves_made(world) == 1


async def test_settings_turns_the_asking_off(world):
    person = await at_a_turn(world)
    assert "counts at once" in (await person.command("settings", confirm="off")).text
    panel = await person.tap(person.dm, "Barter")
    await person.choose(panel, panel.entries[0], confirming=False)
    assert "Your move is in" in panel.text
