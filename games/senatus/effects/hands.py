"""Effects on a player's Faction cards and Hidden Agendas."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, ClassVar

from games.core import Decision, OneOf, Question, Seat, SomeOf, revised
from games.core.wording import counted
from games.senatus import events
from games.senatus.effects.base import Choice, Choose, Effect, RoutineChoice, one_of
from games.senatus.effects.influence import Whose
from games.senatus.pieces import FACTIONS, Faction
from games.senatus.rules.agendas import GiveUpAgenda, OfferAgenda, restock_agendas
from games.senatus.vocabulary import Count

if TYPE_CHECKING:
    from games.senatus.board import Board
    from games.senatus.state import Senatus


@dataclass(frozen=True, slots=True)
class Drawing:
    deck: Faction
    count: int


_drawing = cache(Drawing)


@dataclass(frozen=True)
class Draw(RoutineChoice):
    """From the named deck, or else from one that the player picks. The cards can be used at once."""

    count: Count
    deck: Faction | None = None
    joined: bool = False
    """Only from a Faction where the player has a cube."""

    def text(self) -> str:
        if self.deck:
            return f"draw {counted(self.count, f'{self.deck.title()} card')}"
        return (
            f"draw {counted(self.count, 'card')} from {'a Faction you are in' if self.joined else 'one deck'}"
        )

    def is_routine(self, board: Board, seat: Seat) -> bool:
        return self.deck is not None

    def options(self, board: Board, seat: Seat) -> list[Drawing]:
        decks = (self.deck,) if self.deck else FACTIONS
        return [_drawing(deck, self.count) for deck in decks if board.cubes[deck][seat] or not self.joined]

    def take(self, state: Senatus, step: Choose, drawing: Drawing) -> None:
        left = len(state.faction_decks[drawing.deck])
        state.draw(step.seat, [drawing.deck] * min(drawing.count, left))


@dataclass(frozen=True)
class Discard(Effect):
    count: Count

    def text(self) -> str:
        return f"discard {counted(self.count, 'card')}"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        hand = state.secrets[seat].hand
        if len(hand) > self.count:
            state.then(PickDiscards(seat, self.count, cause))
        elif hand:
            state.discard(seat, sorted(hand))

    def part_payable(self, state: Senatus, seat: Seat) -> float:
        return min(1, len(state.secrets[seat].hand) / self.count)


@dataclass(slots=True)
class PickDiscards(Decision["Senatus"]):
    """Asked even of a hand of like cards, since skipping it would show them to be alike."""

    count: int
    cause: str

    def ask(self, state: Senatus) -> Question | None:
        hand = sorted(state.secrets[self.seat].hand)
        if self.count == 1:
            return one_of(self, list(dict.fromkeys(hand)))
        return SomeOf(self, hand, self.count, self.count, default=tuple(hand[: self.count]))

    def resolve(self, state: Senatus, cards: str | tuple[str, ...]) -> None:
        state.discard(self.seat, (cards,) if isinstance(cards, str) else cards)


@dataclass(frozen=True, slots=True)
class Recovery:
    card: str
    spender: Seat


@revised
def keep_the_tally(state: Senatus, spender: Seat) -> None:
    tally = state.board.recovered_from
    tally[spender] = tally.get(spender, 0) + 1


@dataclass(frozen=True)
class Recover(Choice):
    """A card that recovers or plays itself cannot be recovered, or it could come back for ever."""

    exception: ClassVar[str] = " (none that recovers or plays itself)"
    hint = "Any card that was played or paid. Everyone sees which you take."
    whose: Whose = Whose.OWN

    def text(self) -> str:
        spender = {Whose.OWN: "you", Whose.RIVALS: "a rival", Whose.ANYONE: "anyone"}[self.whose]
        return f"recover a card {spender} spent{self.exception}"

    def options(self, board: Board, seat: Seat) -> list[Recovery]:
        spenders = {card: owner for owner in self.whose.owners(board, seat) for card in board.spent[owner]}
        return [
            Recovery(card, spender)
            for card, spender in sorted(spenders.items())
            if board.cards.faction_cards[card].can_be_recovered
        ]

    def question(self, board: Board, step: Choose) -> Question | None:
        """With nothing to take, an only answer plays itself, so that the log can say why."""
        return super().question(board, step) or OneOf(step, (False,), default=False)

    def take(self, state: Senatus, step: Choose, recovery: Recovery | bool) -> None:
        if isinstance(recovery, bool):
            state.note(events.NothingRecovered(step.seat))
            return
        keep_the_tally(state, recovery.spender)
        state.board.spent[recovery.spender].remove(recovery.card)
        state.board.shown[step.seat].append(recovery.card)
        state.secrets[step.seat].hand.append(recovery.card)
        state.note(events.CardRecovered(step.seat, recovery.card))


@dataclass(frozen=True)
class DrawAgenda(Effect):
    corruption: int = 0
    """The price of keeping it."""

    def text(self) -> str:
        return "draw a Hidden Agenda" + f" (+{self.corruption} Corruption to keep)" * (self.corruption > 0)

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        if not state.agenda_deck:
            restock_agendas(state)
        if state.agenda_deck:
            state.secrets[seat].offered.append(state.agenda_deck.pop())
            state.then(OfferAgenda(seat, self.corruption))


@dataclass(frozen=True)
class LoseAgenda(Effect):
    def text(self) -> str:
        return "discard a Hidden Agenda"

    def happen(self, state: Senatus, seat: Seat, cause: str) -> None:
        state.then(GiveUpAgenda(seat, cause))

    def part_payable(self, state: Senatus, seat: Seat) -> float:
        return min(1, len(state.secrets[seat].agendas))
