"""Drawing afresh what a seat cannot know."""

from random import Random

from games.core import Seat
from games.senators.cards import RESOURCE_DECKS, RESOURCES, Deck
from games.senators.money import credit
from games.senators.rules.setup import starting_talents
from games.senators.state import Senators

_USUAL_PURSE = 12
_USUAL_SEALED_BID = 4


def redeal(state: Senators, seat: Seat | None, rng: Random) -> None:
    if state.outcome:
        return  # The end of the game lays everything open.
    redeal_cards(state, seat, rng)
    for rival, player in enumerate(state.players):
        if rival != seat and player.out_on_turn is None:
            _redeal_money(state, rival, rng)


def redeal_cards(state: Senators, seat: Seat | None, rng: Random) -> None:
    state.events.sort()
    rng.shuffle(state.events)
    rivals = [rival for rival in range(state.seats) if rival != seat]
    for deck in state.market:
        _redeal_deck(state, deck, seat, rivals, rng)


def _redeal_deck(state: Senators, deck: Deck, seat: Seat | None, rivals: list[Seat], rng: Random) -> None:
    """Shuffle a deck together with the rivals' starting cards that bear its back."""
    pile = state.market[deck]
    picking = state.picking_lots and seat == state.active and deck in RESOURCE_DECKS and len(pile.cards) > 1
    seen = 2 if picking else int(seat in pile.top_known_to)
    unseen = len(pile.cards) - seen
    places = [
        (state.players[rival].dealt, place)
        for rival in rivals
        for place, card in enumerate(state.players[rival].dealt)
        if RESOURCES[card].deck is deck
    ]
    pool = sorted(pile.cards[:unseen] + [cards[place] for cards, place in places])
    rng.shuffle(pool)
    for cards, place in places:
        cards[place] = pool.pop()
    pile.cards[:unseen] = pool
    # All saw who put the top card back. Whether an earlier holder of Mercadores still knows it is a secret.
    pile.top_known_to = tuple(each for each in pile.top_known_to if each in (seat, pile.top_known_to[-1]))


def _redeal_money(state: Senators, rival: Seat, rng: Random) -> None:
    player = state.players[rival]
    promised = state.promised().get(rival, 0)
    if state.turn <= 1:
        usual = starting_talents(rival, state.options)
        guess = rng.triangular(usual / 2, usual * 3 / 2)
    else:
        guess = rng.triangular(0, 3 * _USUAL_PURSE, _USUAL_PURSE / 2)
    player.talents = max(round(guess), promised - credit(player.senators))
    if rival in state.sealed_bids:
        state.sealed_bids[rival] = min(round(rng.triangular(0, 3 * _USUAL_SEALED_BID, 0)), player.talents)
