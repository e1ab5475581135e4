"""What some events have changed, for the pictures to mark."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Self

from games.core import Event, Seat
from games.duel import events as ev
from games.duel.rules.base.military import FORWARD
from games.duel.state import rival_of


@dataclass(slots=True)
class Changes:
    coins: Counter[Seat] = field(default_factory=Counter)
    """By how much each seat's funds have risen."""
    steps: int = 0
    """How far the pawn has gone towards seat 1's capital."""
    shown: set[str] = field(default_factory=set)
    """The cards and gods that were turned up."""
    holdings: set[tuple[Seat, str]] = field(default_factory=set)
    """What a city has gained or lost."""
    chambers: set[int] = field(default_factory=set)
    spaces: set[int] = field(default_factory=set)
    """Of the Pantheon."""
    plotters: set[Seat] = field(default_factory=set)
    """Those who drew, prepared or triggered a Conspiracy."""

    @classmethod
    def by(cls, events: Iterable[Event]) -> Self:
        changes = cls()
        for event in events:
            changes._count_coins(event)
            changes._note_holdings(event)
            changes._note_boards(event)
        return changes

    def of_city(self, seat: Seat) -> set[str]:
        return {name for owner, name in self.holdings if owner == seat}

    def _count_coins(self, event: Event) -> None:
        match event:
            case (
                ev.Built(seat, paid=coins)
                | ev.WonderBuilt(seat, paid=coins)
                | ev.Activated(seat, paid=coins)
                | ev.Lost(seat, coins)
            ):
                self.coins[seat] -= coins
            case ev.Discarded(seat, coins=coins) | ev.Gained(seat, coins):
                self.coins[seat] += coins
            case ev.Blackmailed(seat, coins):
                self.coins.update({seat: coins, rival_of(seat): -coins})

    def _note_holdings(self, event: Event) -> None:
        match event:
            case (
                ev.Built(seat, name)
                | ev.BuiltFree(seat, name)
                | ev.WonderBuilt(seat, name)
                | ev.Drafted(seat, name)
                | ev.TookToken(seat, name)
                | ev.Activated(seat, name)
            ):
                self.holdings.add((seat, name))
            case ev.Destroyed(seat, name) | ev.Sabotaged(seat, name):
                self.holdings.add((rival_of(seat), name))
            case ev.Stole(seat, name) | ev.WonderUnbuilt(seat, name):
                self.holdings |= {(seat, name), (rival_of(seat), name)}
            case ev.Swapped(seat, given, taken):
                self.holdings |= {(each, name) for each in (seat, rival_of(seat)) for name in (given, taken)}

    def _note_boards(self, event: Event) -> None:
        match event:
            case ev.Marched(seat, steps):
                self.steps += steps * FORWARD[seat]
            case ev.TurnedUp(names) | ev.GodsRevealed(names):
                self.shown.update(names)
            case ev.CubePlaced(_, chamber) | ev.CubeRemoved(_, chamber):
                self.chambers.add(chamber)
            case ev.CubeMoved(_, origin, target) | ev.DecreeMoved(_, origin, target):
                self.chambers |= {origin, target}
            case ev.GodPlaced(space=space):
                self.spaces.add(space)
            case ev.Conspired(seat) | ev.Prepared(seat) | ev.Triggered(seat):
                self.plotters.add(seat)


NO_CHANGES = Changes()
