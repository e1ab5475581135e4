"""The numbers behind the rules of thumb. They were settled by self-play; most are in Victory Points."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Hunches:
    spite: float = 0.45
    """How much a loss to every rival counts as a gain."""
    blur: float = 0.24
    """The lead, in cubes or Seats, that is in doubt when scoring is at hand."""
    blur_by_round: float = 0.25
    """How the doubt grows, with the root of the rounds to go."""
    opening_blur: float = 0.35
    """The further doubt in Round 0, while everyone still places cubes freely."""
    opening_card: float = 0.5
    """The weight of a card there: cards can be had later, and free Seats and Favor cannot."""
    opening_whim: float = 2.0
    """Or every game would open alike."""
    later: float = 0.8
    """The weight of each Recess after the next."""
    card: float = 1.8
    """A card, with all the time in the world to use it."""
    full_hand: float = 0.75
    """The turns that each card already in hand will take up."""
    wanted_icon: float = 0.45
    cube: float = 0.17
    scarce_cube: float = 0.9
    seat: float = 0.9
    seat_depth: float = 0.5
    """A cube that guards a Seat."""
    orator: float = 8.5
    """What the most Favor brings, besides its scoring."""
    later_support: float = 0.9
    """The weight of what a token scores after the next Recess: there is time to win another."""
    patience: float = 0.8
    """What a second action must gain beyond its token, since it could wait for the next turn."""
    corruption: float = 1.7
    agenda: float = 1.0
    will: float = 4.3
    whim: float = 0.4
    """Up to this much is added to each guess, so that close calls go either way."""


HUNCHES = Hunches()
