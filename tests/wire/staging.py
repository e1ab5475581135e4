"""Puts games that are well under way into the store, which is far cheaper than clicking up to them."""

import json
import secrets
import time
from random import Random

from games.computer import PLAYERS
from games.core import Match
from games.core.card_files import card_file_id
from games.core.saving import dump_event
from persistence import Additions, LogLine, Move, Player, Status, Table


def random_game(game, seats, seed):
    """The seat and answer of each move of a whole game."""
    match, rng, script = Match.start(game, seats, seed), Random(seed), []
    while not match.outcome:
        seat = next(iter(match.questions))
        script.append((seat, PLAYERS["random"](match, seat, rng)))
        match.answer(*script[-1])
    return script


async def store_game(store, game, players, seed, script, *, guild_id, channel_id, due=True):
    """Unless it is `due`, the bot takes the game's messages to be up to date."""
    match, moves, log = Match.start(game, len(players), seed), [], []

    def take_log():
        for event, audience in match.take_log():
            log.append(LogLine(len(log), audience, dump_event(event)))

    take_log()
    for seat, answer in script:
        moves.append(Move(len(moves), seat, json.dumps(match.questions[seat].encode(answer))))
        match.answer(seat, answer)
        players[seat].last_move_at = len(log)
        take_log()

    now = time.time()
    for seat, player in enumerate(players):
        if outcome := match.outcome:
            player.place, player.won = outcome.places[seat], seat in outcome.winners
        elif seat in match.questions:
            player.waiting, player.turn, player.clock_from = True, 1, now
    host_id = next(player.user_id for player in players if player.user_id)
    table = Table(secrets.token_hex(5), game.id, guild_id, channel_id, host_id, now, now, players=players)
    table.status = Status.FINISHED if match.outcome else Status.PLAYING
    table.seed, table.snapshot, table.moves, table.log_length = seed, match.save(), len(moves), len(log)
    if cards := game.built_in_cards:
        table.cards_id = card_file_id(cards)
        await store.keep_card_file(table.cards_id, cards)
    await store.add(table)
    table.due_at = now if due else None
    await store.save(table, Additions(moves, log))
    return table


async def stage(store, party, moves, computers=()):
    """The party's game after the first `moves` of a random one; a negative number counts from its end."""
    players = [Player(person.user.name, person.user.id) for person in party.people]
    players += [Player(f"Computer {number}", computer=kind) for number, kind in enumerate(computers, 1)]
    script = random_game(party.game, len(players), party.seed)[:moves]
    party.staged_moves = len(script)
    where = {"guild_id": party.channel.guild.id, "channel_id": party.channel.id}
    return await store_game(store, party.game, players, party.seed, script, **where)
