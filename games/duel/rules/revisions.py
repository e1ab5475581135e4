"""The rules as they were, for games that began under them. See "Mending a rule" in docs/engine.md."""

from games.core import Seat, formerly
from games.duel.cards import Component
from games.duel.rules.agora import pay_tax
from games.duel.rules.base.building import wins_by_its_shields
from games.duel.state import Duel


@formerly(pay_tax, up_to=1)
def a_tax_is_paid_first(state: Duel, collector: Seat, decree: str, built: Component) -> None:
    state.gain(collector, state.age, decree)


@formerly(wins_by_its_shields, up_to=1)
def shields_wait_their_turn(state: Duel, seat: Seat, wonder: str) -> bool:
    return False
