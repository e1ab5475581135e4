"""Standings, the recap, /card and /stats."""

from dataclasses import replace

import pytest

from bot.commands.matching import best_matches
from bot.tables.ratings import Tally, careers, leaderboard
from games.core import CardText, Item
from games.senatus import GAME as SENATUS
from games.senatus.cards import original_file
from persistence import Cover, Player, Table
from tests.bot.world import GALLERY
from tests.games.example import TRIBUTE, Turn


async def play_a_game(world, host, guest, winner, computers=0):
    """The winner alone bids, and so scores 5."""
    lobby = await host.command("newgame", game="tribute")
    await guest.tap(lobby, "Join")
    for _ in range(computers):
        await host.tap(lobby, "Add computer")
    await host.tap(lobby, "Start")
    for person in (host, guest):
        await person.choose(person.dm, "9" if person is winner else "0")
    while awaited := await world.awaited():
        await awaited[0].tap(await awaited[0].command("hand"), "Pass")


async def test_boards_and_panels_say_who_is_ahead(world, pair):
    first, second = pair
    await first.choose(first.dm, "0")
    await second.choose(second.dm, "1")
    line = f"Points: 🟦\u00a0{second.name}\u00a0**5** · 🔴\u00a0{first.name}\u00a0**0**"
    assert line in world.board.text
    assert f"Points: 🟦\u00a0{second.name}\u00a0**5** · **🔴\u00a0you\u00a00**" in first.dm.text


async def test_the_recap_charts_the_game_and_shows_its_secrets_but_only_at_the_end(world, after_bids):
    first, second = after_bids
    gifts = [line.split("**")[1].split()[1] for line in first.dm.text.splitlines() if "**Gift" in line]
    spectator, early = world.person("Cat"), f"read:{(await world.table()).id}:0:0:recap"
    assert "played to its end" in (await spectator.replay_click(world.board, early)).text
    await first.tap(first.dm, "Beg")
    await first.tap(first.dm, "Undo")
    for person in after_bids:
        await person.tap(person.dm, "Pass")
    recap = await spectator.tap(world.board, "Recap")
    assert f"**{first.name}** · {gifts[0]}, {gifts[1]} and {gifts[2]}" in recap.text
    (chart,) = recap.parts(GALLERY)[0]["items"]
    assert f"{first.name} 6" in chart["description"] and f"{second.name} 0" in chart["description"]
    assert (await recap.handle.attachments[0].read()).startswith(b"\x89PNG")


async def test_a_game_that_mended_rules_would_play_otherwise_gets_no_wrong_chart(
    world, after_bids, monkeypatch
):
    for person in after_bids:
        await person.tap(person.dm, "Pass")
    monkeypatch.setattr(Turn, "ask", lambda *_: None)
    recap = await person.tap(world.board, "Recap")
    assert "Gifts kept" in recap.text and not recap.parts(GALLERY)


@pytest.mark.parametrize("typed", ["Élysée", "elysee", "ELYS", "elisee", "Elysée  ", "elsyee"])
def test_names_are_found_despite_case_accents_and_typos(typed):
    assert best_matches(typed, ["Senate", "Élysée", "Eagle"]) == ["Élysée"]


def test_a_name_that_starts_with_the_text_beats_one_that_merely_holds_it():
    names = ["Hall of Records", "Stonewall", "Great Wall", "Walls", "Wall"]
    assert best_matches("wall", names) == ["Wall", "Walls", "Great Wall", "Stonewall", "Hall of Records"]


async def test_a_card_is_shown_from_a_suggestion_or_from_typed_text(world):
    twin = replace(
        TRIBUTE,
        id="twin",
        title="Twin",
        catalogue=lambda _: [CardText("Bread", "Food", [Item("", "*Stale*")])],
    )
    await world.restart(games={"twin": twin, "tribute": TRIBUTE})
    (ann,) = await world.lobby("tribute", ["Ann"])
    suggested = await ann.member.autocomplete(world.channel, "card", "name", "braed")
    assert [each["name"] for each in suggested] == ["Bread · Way to spend · Tribute", "Bread · Food · Twin"]
    picked = await ann.command("card", name=suggested[1]["value"])
    assert picked.text == "## Bread\n-# Food · Twin\n\\*Stale\\*"
    assert (await ann.command_in_dms("card", name="BREAD")).text.count("## Bread") == 2
    for nonsense in ("Xylophone", "???"):
        assert "No card is called" in (await ann.command("card", name=nonsense)).text


async def test_a_card_shows_its_face_and_keeps_its_text(world):
    shown = await world.person("Ann").command("card", name="Guild Charter")
    (gallery,) = shown.parts(GALLERY)
    assert "Guild Charter" in gallery["items"][0]["description"] and "Artifex track" in shown.text
    assert len(shown.stored.attachments) == 1


async def test_a_player_of_the_first_edition_finds_its_cards_in_their_dms(world):
    await world.restart(
        games={"senatus": replace(SENATUS, card_file=replace(SENATUS.card_file, built_in=original_file))}
    )
    (ann,) = await world.begin("senatus", ["Ann"], computers=2)
    await world.restart()
    shown = await ann.command_in_dms("card", name="Dacian Gold")
    assert "Senatus, earlier edition" in shown.text and "Support limit" in shown.text
    assert "Support limit" not in (await world.person("Bob").command_in_dms("card", name="Dacian Gold")).text


async def test_stats_count_games_with_computers_apart(world):
    ann, bob = world.person("Ann"), world.person("Bob")
    assert "No finished game yet" in (await ann.command("stats")).text
    await play_a_game(world, ann, bob, winner=bob)
    await play_a_game(world, ann, bob, winner=ann, computers=1)
    await ann.command("newgame", game="tribute")
    text = (await bob.command("stats", member=ann.member, game="tribute")).text
    assert "0 wins in 1 game, rated" in text and "(number 2 of 2) · with computers: 1 win in 1 game" in text
    assert text.index("1\\. **Bob**") < text.index("2\\. **Ann**")


def finished(day, *places, **last_player):
    players = [Player(f"user {id}", id, place=place, won=place == 1) for id, place in places]
    players[-1] = replace(players[-1], **last_player)
    return Table("id", "tribute", 1, 1, 1, 0, 0, players=players, finished_at=day)


def test_a_win_over_a_proven_player_is_worth_more():
    proving = [finished(day, (1, 1), (2, 2)) for day in range(5)]
    found = careers([finished(9, (3, 1), (1, 2)), finished(9, (4, 1), (2, 2)), *proving])
    assert found[3].rating > found[4].rating > 1000 > found[2].rating
    assert found[1].among_people == Tally(games=6, wins=5) and leaderboard(found)[-1] == 2


def test_a_tie_rates_both_alike_and_a_stand_in_makes_a_game_unrated():
    found = careers([finished(0, (1, 1), (2, 1)), finished(1, (1, 1), (3, 2), cover=Cover.SEAT)])
    assert found[1].rating == found[2].rating and found[3].rating is None
    assert found[1].with_computers == Tally(1, 1)


def test_a_forgotten_rival_leaves_a_game_rated():
    assert careers([finished(0, (1, 1), (None, 2))])[1].rating > 1000
