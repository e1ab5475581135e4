"""/card, and the names that it suggests."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from discord.app_commands import Choice

from bot.commands.call import Call
from bot.commands.matching import best_matches, folded
from bot.screens.controls import token_of
from bot.screens.pages import card_page
from bot.screens.text import clipped
from bot.tables import Refusal
from games.core import AnyGame, CardText

_MOST_SUGGESTED = 25


@dataclass(frozen=True, slots=True)
class _Entry:
    card: CardText
    source: str

    @property
    def token(self) -> str:
        return token_of((self.source, self.card.name, self.card.kind))


async def show_card(call: Call, typed: str) -> None:
    """`typed` is a suggestion's token, or else whatever the user wrote."""
    await call.begin_private()
    entries = await _entries(call)
    found = [entry for entry in entries if entry.token == typed] or await asyncio.to_thread(
        _search, entries, typed
    )
    if not found or not folded(typed):
        raise Refusal(
            f'No card is called "{clipped(typed, 60)}". Type its first letters, and pick it from the list.'
        )
    namesakes = [entry for entry in found if entry.card.name == found[0].card.name]
    await call.show(card_page([(entry.source, entry.card) for entry in namesakes]))


async def suggest(call: Call, typed: str) -> list[Choice[str]]:
    found = await asyncio.to_thread(_search, await _entries(call), typed)
    return [
        Choice(
            name=clipped(f"{entry.card.name} · {entry.card.kind} · {entry.source}", 100), value=entry.token
        )
        for entry in found[:_MOST_SUGGESTED]
    ]


async def _entries(call: Call) -> list[_Entry]:
    """Those of this channel's game come first, from the very card file that it is played with.
    Elsewhere, as in a DM, the user may be asking about any of their games."""
    keeper = call.services.keeper
    table = await keeper.store.in_channel(call.channel_id)
    here = (await keeper.scene(table.id)).cards if table and table.cards_id else None
    own = {each.cards_id: each for each in await call.services.directory.live_for_user(call.user_id)}
    in_use = [(each.game, (await keeper.scene(each.id)).cards) for each in own.values() if each.cards_id]
    entries: list[_Entry] = []
    for game in sorted(keeper.games.values(), key=lambda game: table is None or game.id != table.game):
        is_here = table is not None and game.id == table.game and here is not None
        texts = [game.built_in_cards, game.owners_cards, *(text for each, text in in_use if each == game.id)]
        for text in [here] if is_here else dict.fromkeys([texts[0], *filter(None, texts)]):
            source = game.title + _which_cards(game, text)
            cards = await asyncio.to_thread(_catalogue, game, text)
            entries += (_Entry(card, source) for card in cards)
    return entries


def _which_cards(game: AnyGame, text: str | None) -> str:
    if not game.is_own_edition(text):
        return ", owner's cards"
    return ", earlier edition" * (text not in (None, game.built_in_cards))


def _search(entries: Sequence[_Entry], typed: str) -> list[_Entry]:
    names = best_matches(typed, (entry.card.name for entry in entries))
    return [entry for name in names for entry in entries if entry.card.name == name]


@lru_cache(maxsize=16)
def _catalogue(game: AnyGame, cards: str | None) -> Sequence[CardText]:
    return game.catalogue(game.read_cards(cards))
