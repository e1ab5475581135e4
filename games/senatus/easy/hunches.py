"""The numbers behind the rules of thumb. They were settled by self-play; most are in Victory Points."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Hunches:
    spite: float = 1.0
    """How much a loss to every rival counts as a gain."""
    blur: float = 0.35
    """The lead, in cubes or Seats, that is in doubt when scoring is at hand."""
    blur_by_round: float = 0.6
    """How the doubt grows, with the root of the rounds to go."""
    later: float = 0.8
    """The weight of each Recess after the next."""
    card: float = 2.5
    """A card, with all the time in the world to use it."""
    full_hand: float = 0.8
    """The turns that each card already in hand will take up."""
    cube: float = 0.15
    scarce_cube: float = 1.2
    weariness: float = 0.15
    """For each cube already in a Faction, so that two rivals do not pour in all they have."""
    seat: float = 1.0
    seat_depth: float = 0.4
    """A cube that guards a Seat."""
    orator: float = 3.0
    """What the most Favor brings, besides its scoring."""
    later_support: float = 0.55
    """The weight of what a token scores after the next Recess: there is time to win another."""
    patience: float = 1.5
    """What a second action must gain beyond its token, since it could wait for the next turn."""
    corruption: float = 1.0
    agenda: float = 1.0
    will: float = 3.0
    whim: float = 0.4
    """Up to this much is added to each guess, so that close calls go either way."""


HUNCHES = Hunches()
