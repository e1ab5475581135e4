"""Legions: recruited a cube at a time, sent to war in the Recess, and then disbanded."""

from dataclasses import dataclass

from games.core import Decision, Question, Seat, Step
from games.senatus import events
from games.senatus.board import Board
from games.senatus.effects import steps_of
from games.senatus.effects.base import one_of
from games.senatus.effects.flags import WillOfTheSenate
from games.senatus.pieces import FACTIONS, Box, Category, Faction, Move
from games.senatus.state import Senatus

TRIUMPH_POINTS = 3


def can_recruit(board: Board, seat: Seat) -> bool:
    return board.with_legions and board.supply[seat] > 0


def recruit(state: Senatus, seat: Seat) -> None:
    state.board.make(Move(seat, None, Box.LEGIONS))
    state.note(events.LegionRecruited(seat, state.board.cubes[Box.LEGIONS][seat]))


@dataclass(slots=True)
class GoToWar(Step[Senatus]):
    """For whoever alone has the most Legions."""

    def run(self, state: Senatus) -> None:
        general = state.board.controller(Box.LEGIONS)
        if general is not None:
            if state.faction_decks[Faction.SCELERATUS]:
                _reveal(state, general, Faction.SCELERATUS)
            elif any(state.faction_decks.values()):
                state.then(PickWarDeck(general))
            else:
                state.note(events.WentToWar(general, None, 0))
                state.gain_points(general, Category.LEGIONS, TRIUMPH_POINTS)
        state.then(Disband())


@dataclass(slots=True)
class PickWarDeck(Decision[Senatus]):
    public = True

    def ask(self, state: Senatus) -> Question | None:
        return one_of(self, [deck for deck in FACTIONS if state.faction_decks[deck]])

    def resolve(self, state: Senatus, deck: Faction) -> None:
        _reveal(state, self.seat, deck)


def _reveal(state: Senatus, general: Seat, deck: Faction) -> None:
    (card,) = state.top_cards([deck])
    state.faction_decks[deck].insert(0, card)
    state.board.buried.setdefault(deck, []).insert(0, card)
    wills = [flag for flag in state.cards.faction_cards[card].flags if isinstance(flag, WillOfTheSenate)]
    state.note(events.WentToWar(general, card, len(wills)))
    state.then(*steps_of(wills, general, card))
    if not wills:
        state.gain_points(general, Category.LEGIONS, TRIUMPH_POINTS)


@dataclass(slots=True)
class Disband(Step[Senatus]):
    def run(self, state: Senatus) -> None:
        for seat, legions in enumerate(state.board.cubes[Box.LEGIONS]):
            state.board.make(Move(seat, Box.LEGIONS, None, legions))
