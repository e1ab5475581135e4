"""A game of Senatus: the board, the cards that lie face down, and the small things done to both."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Annotated, Any

from pydantic import Field

from games.core import Seat, State
from games.senatus import events
from games.senatus.board import Board
from games.senatus.cards import CardSet
from games.senatus.pieces import Category, Faction, Move, OptionalDeck, SenateSeat, bounded_track
from games.senatus.rules.reactions import reactions
from games.senatus.triggers import Trigger

REVISION = 2
"""Of the rules. `rules/revisions.py` keeps the earlier ones."""

_LOSSES = (Trigger.SEAT_ATTACKED, SenateSeat), (Trigger.CUBES_TAKEN, Faction)


@dataclass(slots=True)
class Secrets:
    """One player's face-down cards. The backs show how many there are, and from which decks."""

    hand: list[str] = field(default_factory=list)
    held_back: list[str] = field(default_factory=list)
    """The names of out-of-turn cards that are not to play themselves."""
    arriving: list[str] = field(default_factory=list)
    """Drawn by Contact a Faction. Not even their owner sees them before the turn ends."""
    discarded: list[str] = field(default_factory=list)
    agendas: list[str] = field(default_factory=list)
    offered: list[str] = field(default_factory=list)
    """Hidden Agendas that the player is looking at."""
    keeping: list[str] = field(default_factory=list)
    """The sealed choice among those offered at set-up."""
    abandoned: list[str] = field(default_factory=list)
    """Hidden Agendas refused or lost."""


@dataclass(slots=True, kw_only=True)
class Senatus(State):
    """The top of each deck is its end."""

    board: Board
    secrets: list[Secrets]
    faction_decks: dict[Faction, list[str]]
    senator_deck: list[str]
    bill_deck: list[str]
    rider_deck: list[str]
    agenda_deck: list[str]
    will_deck: list[str]
    two_part_decks: dict[OptionalDeck, list[str]]
    """Those in play."""
    openings: Annotated[list[Any], Field(exclude=True)] = field(default_factory=list, compare=False)
    """Each chance to play out of turn since the state was loaded. Only `secrets` reads it."""
    is_trial: Annotated[bool, Field(exclude=True)] = field(default=False, compare=False)
    """A copy on which an effect is being tried out."""

    @property
    def cards(self) -> CardSet:
        return self.board.cards

    def turn_order(self) -> list[Seat]:
        return self.clockwise_from(self.board.orator)

    def trigger(self, trigger: Trigger, *seats: Seat) -> None:
        """Scheduled whatever the seats hold, so that the waiting steps tell nothing of their hands."""
        if (trigger in self.board.cards.awaited or self.board.optional_decks) and not self.is_trial:
            self.scheduled += reactions(trigger, seats)

    def move_cubes(self, seat: Seat, *moves: Move) -> None:
        losses = set()
        for move in moves:
            self.board.make(move)
            if move.owner != seat:
                losses.add((move.owner, type(move.source)))
        if moves:
            self.note(events.CubesMoved(seat, moves))
        if losses:
            for trigger, kind in _LOSSES:
                self.trigger(trigger, *[rival for rival in self.turn_order() if (rival, kind) in losses])

    def adjust_tracks(self, changes: Mapping[Faction, int]) -> None:
        tracks, moved, losers = self.board.tracks, [], []
        for faction, by in changes.items():
            before = tracks[faction]
            tracks[faction] = bounded_track(before + by)
            moved.append((faction, before, tracks[faction]))
            if tracks[faction] < before:
                losers.append(self.board.controller(faction))
        self.note(events.TracksMoved(tuple(moved)))
        if losers:
            self.trigger(Trigger.TRACK_FALLS, *[seat for seat in self.turn_order() if seat in losers])

    def gain_support(self, seat: Seat, amount: int) -> None:
        board = self.board
        before = board.support[seat]
        now = board.support[seat] = max(0, min(board.support_caps[seat], before + amount))
        if amount > 0 or now != before:
            self.note(events.SupportChanged(seat, now - before, now, max(0, before + amount - now)))

    def gain_points(self, seat: Seat, category: Category, points: int) -> None:
        if points:
            self.board.points[category][seat] += points
            self.note(events.PointsGained(seat, points))

    def top_cards(self, decks: Iterable[Faction]) -> list[str]:
        """Take a card off each of these decks. An empty deck gives none, and is not reshuffled."""
        cards = []
        for deck in decks:
            if pile := self.faction_decks[deck]:
                cards.append(pile.pop())
        for deck, buried in self.board.buried.items():
            del buried[len(self.faction_decks[deck]) :]
        return cards

    def draw(self, seat: Seat, decks: Iterable[Faction]) -> None:
        if cards := self.top_cards(decks):
            self.note(events.CardsDrawn(seat, self.cards.backs(cards)))
            self.take_into_hand(seat, cards)

    def take_into_hand(self, seat: Seat, cards: Sequence[str]) -> None:
        self.secrets[seat].hand += cards
        self.whisper(seat, events.CardsSeen(tuple(cards)))

    def spend(self, seat: Seat, cards: Iterable[str]) -> None:
        """Lay cards face up, for their effect or for their icons."""
        shown = self.board.shown[seat]
        for card in cards:
            self.secrets[seat].hand.remove(card)
            self.board.spent[seat].append(card)
            if card in shown:
                shown.remove(card)

    def discard(self, seat: Seat, cards: Sequence[str]) -> None:
        """Put cards out of the game face down."""
        secrets, backs = self.secrets[seat], self.cards.backs(cards)
        for card in cards:
            secrets.hand.remove(card)
        secrets.discarded += cards
        # Any card with such a back may be the one that went, so the table is no longer sure of it.
        shown = self.board.shown[seat]
        shown[:] = [card for card in shown if self.cards.deck_of[card] not in backs]
        self.note(events.CardsDiscarded(seat, backs))
        self.whisper(seat, events.OwnCardsDiscarded(tuple(cards)))


def census(state: Senatus) -> Counter[Hashable]:
    """Every card by name, and every player's cubes. Support comes from an endless supply."""
    board = state.board
    piles = [
        *state.faction_decks.values(),
        *state.two_part_decks.values(),
        *(state.senator_deck, state.bill_deck, state.rider_deck, state.agenda_deck, state.will_deck),
        *(board.senators, board.gone, *board.controlled, *board.spent, *board.revealed),
        [card for card in (board.bill, board.rider) if card],
    ]
    for own in state.secrets:
        piles += [own.hand, own.arriving, own.discarded, own.agendas, own.offered, own.abandoned]
    box: Counter[Hashable] = Counter(chain.from_iterable(piles))
    for seat in board.players:
        box[seat] = sum(cubes[seat] for cubes in (board.supply, board.pledged, *board.cubes.values()))
    for _, holding in board.held_seats():
        box[holding.player] += holding.cubes
    return box
