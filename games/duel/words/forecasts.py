"""What a choice would come to, as far as the viewer can see."""

from games.core import Seat
from games.core.wording import counted, listed, sentence
from games.duel.cards import COMPONENTS, Kind, Perk
from games.duel.cards import effects as fx
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.state import rival_of
from games.duel.view import View

_WINS = "Wins the game!"
_MOST_SHIELDS = 3
"""On one card."""


def forecast(name: str, view: View) -> str:
    """What gaining this would do for the viewer right now."""
    component, city = COMPONENTS[name], view.mine
    for effect in component.effects:
        match effect:
            case fx.Science() if effect.symbol in city.symbols:
                return "Makes a pair: take a Progress token." if view.progress else "Makes a pair."
            case fx.Science():
                count = len(set(city.symbols)) + 1
                return _WINS if count == SYMBOLS_TO_WIN else f"Symbol {count} of {SYMBOLS_TO_WIN}."
            case fx.Shields():
                extra = city.tally[Perk.EXTRA_SHIELD] if component.kind is Kind.RED else 0
                return _march(view, effect.count + extra)
            case fx.CoinsPer():
                itself = effect.each * (component.kind in effect.of)
                return f"Pays {yield_of(effect, city.tally, view.theirs.tally) + itself} now."
            case fx.SenateActions():
                return f"You get {counted(senate_actions(city.tally), 'action')}."
    return ""


def _path(view: View, seat: Seat, shields: int) -> list[int]:
    path = [view.pawn + FORWARD[seat] * step for step in range(1, shields + 1)]
    minerva = view.pantheon.minerva if view.pantheon else None
    return path[: path.index(minerva)] if minerva in path else path


def takes_capital(view: View, seat: Seat, shields: int) -> bool:
    return CAPITAL * FORWARD[seat] in _path(view, seat, shields)


def _march(view: View, shields: int) -> str:
    if takes_capital(view, view.buyer, shields):
        return _WINS
    tokens = [view.military[place] for place in _path(view, view.buyer, shields) if place in view.military]
    return f"Earns the Military token {listed(tokens)}." if tokens else ""


def danger(view: View) -> str:
    """The supremacies that the opponent is close to, which the score does not show."""
    rival, threats = rival_of(view.buyer), []
    if (steps := CAPITAL - view.pawn * FORWARD[rival]) <= _MOST_SHIELDS + view.theirs.tally[
        Perk.EXTRA_SHIELD
    ]:
        threats.append(counted(steps, "more shield"))
    if len(set(view.theirs.symbols)) == SYMBOLS_TO_WIN - 1:
        threats.append("1 more science symbol")
    if view.agora and sum(each.controller != rival for each in view.agora.chambers) == 1:
        threats.append("1 more Chamber")
    return sentence(f"your opponent wins with {listed(threats, 'or')}") if threats else ""
