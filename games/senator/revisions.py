"""What earlier revisions of the rules did. See "Mending a rule" in docs/engine.md."""

from games.core import Outcome, formerly
from games.senator.rules.turn import end_game
from games.senator.state import Senator

REVISION = 2


@formerly(end_game, up_to=1)
def forum_is_shuffled_once_more(state: Senator) -> None:
    """It changes no result, but a preview stops at any draw of chance, and so cannot name the winner."""
    state.forum = state.chance.shuffled(state.forum)
    state.finish(Outcome.ranked([player.merit for player in state.players]))
