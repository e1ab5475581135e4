"""What the rivals who are still in a debate could do."""

from games.core import Seat
from games.senator.cards import Card
from games.senator.state import Player
from games.senator.view import View


def rivals_left(view: View) -> dict[Seat, Player]:
    return {seat: rival for seat, rival in view.rivals.items() if not rival.withdrawn}


def rivals_reach(view: View) -> int:
    """The highest that any rival could bid, were no event to limit them."""
    return max(rival.bid + sum(rival.hand) for rival in rivals_left(view).values())


def assassin_lurks(view: View) -> bool:
    return any(Card.ASSASSIN in rival.hand for rival in rivals_left(view).values())
