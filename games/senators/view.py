"""What one seat, or a spectator, may know."""

from dataclasses import dataclass

from games.core import Seat
from games.senators.cards import RESOURCE_DECKS, RESOURCES, Card, Deck, in_order
from games.senators.options import SenatorsOptions
from games.senators.rules.auction import PlaceBids, pairs_to_pick_from
from games.senators.rules.cash_in import CashIn, JoinCashIn, PickThree
from games.senators.state import Lot, Offer, Phase, Player, Senators

_REPLIES = (PlaceBids, JoinCashIn)


@dataclass(frozen=True, slots=True)
class Faction:
    """A player, as the viewer sees them."""

    senators: int
    talents: int | None
    """None while they are behind a screen."""
    face_up: tuple[Card, ...]
    face_down: tuple[Card, ...]
    """Those whose faces the viewer may look at."""
    backs: tuple[Deck, ...]
    """The other face-down cards."""
    out_on_turn: int | None

    @property
    def cards(self) -> tuple[Card, ...]:
        return self.face_up + self.face_down

    @property
    def is_out(self) -> bool:
        return self.out_on_turn is not None


@dataclass(frozen=True, slots=True)
class Aftermath:
    """What the end of the game lays open, besides the factions."""

    never_shown: tuple[tuple[Card, ...], ...]
    """By seat, the starting cards that were not sold."""
    next_events: tuple[Card, ...]
    """In the order that they would have come."""
    next_lots: tuple[Card, ...]


@dataclass(frozen=True, slots=True)
class View:
    seat: Seat | None
    options: SenatorsOptions
    turn: int
    active: Seat
    phase: Phase
    wars: int
    caesar: Seat | None
    factions: tuple[Faction, ...]
    event: Card | None
    events_left: tuple[Card, ...]
    """In no order. Anyone can work them out from those drawn."""
    deck_sizes: dict[Deck, int]
    discards: tuple[Card, ...]
    draft: tuple[Card, ...]
    lots: tuple[Lot, ...]
    offer: Offer | None
    sealed_bid: int | None
    known_tops: tuple[Card, ...]
    pairs: tuple[tuple[Card, ...], ...]
    """The cards that the viewer is choosing between with Mercadores."""
    played_quaestor: bool
    """The viewer has, in the Cash In that they are taking."""
    yet_to_reply: bool
    """The viewer has still to bid in this Auction, or to say whether they join this Cash In."""
    aftermath: Aftermath | None

    @property
    def own(self) -> Faction:
        assert self.seat is not None
        return self.factions[self.seat]

    @property
    def purse(self) -> int:
        assert self.own.talents is not None
        return self.own.talents

    @property
    def rivals(self) -> list[Faction]:
        return [each for seat, each in enumerate(self.factions) if seat != self.seat and not each.is_out]

    def lot_of(self, card: Card) -> Lot:
        return next(lot for lot in self.lots if lot.card == card)


def view(state: Senators, seat: Seat | None) -> View:
    over = state.outcome is not None
    return View(
        seat=seat,
        options=state.options,
        turn=state.turn,
        active=state.active,
        phase=state.phase,
        wars=state.wars,
        caesar=state.outcome.winners[0] if state.outcome else None,
        factions=tuple(_faction(player, over or owner == seat) for owner, player in enumerate(state.players)),
        event=state.drawn_events[-1] if state.drawn_events else None,
        events_left=tuple(sorted(state.events)),
        deck_sizes={deck: len(pile.cards) for deck, pile in state.market.items()},
        discards=in_order(state.discards),
        draft=tuple(state.draft),
        lots=tuple(state.lots),
        offer=state.offer,
        sealed_bid=None if seat is None else state.sealed_bids.get(seat),
        known_tops=tuple(pile.cards[-1] for pile in state.market.values() if seat in pile.top_known_to),
        pairs=pairs_to_pick_from(state) if state.picking_lots and seat == state.active else (),
        played_quaestor=any(_played_quaestor(step, seat) for step in state.steps),
        yet_to_reply=any(isinstance(step, _REPLIES) and step.seat == seat for step in state.steps),
        aftermath=_aftermath(state) if over else None,
    )


def _aftermath(state: Senators) -> Aftermath:
    return Aftermath(
        never_shown=tuple(in_order(player.dealt) for player in state.players),
        next_events=tuple(reversed(state.events)),
        next_lots=tuple(pile.cards[-1] for pile in state.market.values() if pile.cards),
    )


def _played_quaestor(step: object, seat: Seat | None) -> bool:
    match step:
        case CashIn(any_three=True) | PickThree():
            return step.seat == seat
    return False


def _faction(player: Player, open_to_viewer: bool) -> Faction:
    face_up = in_order(player.face_up)
    face_down = player.dealt + player.turned if player.out_on_turn is None else []
    if open_to_viewer:
        return Faction(player.senators, player.talents, face_up, in_order(face_down), (), player.out_on_turn)
    backs = tuple(deck for deck in RESOURCE_DECKS for card in face_down if RESOURCES[card].deck is deck)
    return Faction(player.senators, None, face_up, (), backs, player.out_on_turn)
