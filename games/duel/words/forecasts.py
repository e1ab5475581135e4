"""What a choice would come to, as far as the viewer can see."""

from games.core import Seat
from games.core.wording import counted, listed
from games.duel.cards import COMPONENTS, Component, Deed, Kind, Perk, tally_of
from games.duel.cards import effects as fx
from games.duel.rules.agora.senators import senate_actions
from games.duel.rules.base.coins import yield_of
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.state import rival_of
from games.duel.targets import lacks_target
from games.duel.view import CityView, View
from games.duel.words.cards import rules_text


def forecast(name: str, view: View) -> str:
    """What gaining this would do for the viewer right now."""
    component, city = COMPONENTS[name], view.mine
    if wins(name, view, view.buyer):
        return "Wins the game!"
    for effect in component.effects:
        match effect:
            case fx.Science() if effect.symbol in city.symbols:
                return "Makes a pair: take a Progress token." if view.progress else "Makes a pair."
            case fx.Science():
                return f"You would have {len(set(city.symbols)) + 1} of the {SYMBOLS_TO_WIN} that win."
            case fx.Shields():
                return _march(view, _shields(effect, component, city))
            case fx.CoinsPer():
                return f"Pays {_yield_with(effect, component, view)} now."
            case fx.PointsPer():
                return f"Worth {_yield_with(effect, component, view)} now."
            case fx.SenateActions():
                return f"You get {counted(senate_actions(city.tally), 'action')}."
            case fx.Discount(on=Kind.WONDER) | fx.Grant(do=Perk.WONDER_REPLAY) if not city.unbuilt:
                return "You have no Wonder left to build."
    return ""


def does_nothing(name: str, view: View) -> bool:
    """Whether a Conspiracy or a god would find nothing to act on, with any of its effects."""
    component = COMPONENTS[name]
    cubes = [each.cubes for each in view.agora.chambers] if view.agora else []
    mine, theirs = (sum(each[seat] for each in cubes) for seat in (view.buyer, rival_of(view.buyer)))
    if Deed.COINS_BY_CUBES in component.deeds:
        return not (mine or (theirs and view.theirs.coins))
    can_move = Deed.MOVE_CUBE in component.deeds and mine > 0
    return component.kind is not Kind.WONDER and lacks_target(name, view) and not can_move


def wins(name: str, view: View, seat: Seat) -> bool:
    """Whether the shields or the symbol on this would end the game in that seat's hands."""
    component, city = COMPONENTS[name], view.cities[seat]
    for effect in component.effects:
        match effect:
            case fx.Science() if len({*city.symbols, effect.symbol}) == SYMBOLS_TO_WIN:
                return True
            case fx.Shields() if takes_capital(view, seat, _shields(effect, component, city)):
                return True
    return False


def _shields(effect: fx.Shields, source: Component, city: CityView) -> int:
    return effect.count + (city.tally[Perk.EXTRA_SHIELD] if source.kind is Kind.RED else 0)


def _yield_with(effect: fx.PerHolding, source: Component, view: View) -> int:
    """A component may count itself."""
    return yield_of(effect, tally_of((*view.mine.holdings, source.name)), view.theirs.tally)


def _path(view: View, seat: Seat, shields: int) -> list[int]:
    path = [view.pawn + FORWARD[seat] * step for step in range(1, shields + 1)]
    minerva = view.pantheon.minerva if view.pantheon else None
    return path[: path.index(minerva)] if minerva in path else path


def takes_capital(view: View, seat: Seat, shields: int) -> bool:
    return CAPITAL * FORWARD[seat] in _path(view, seat, shields)


def _march(view: View, shields: int) -> str:
    tokens = [view.military[place] for place in _path(view, view.buyer, shields) if place in view.military]
    if len(tokens) == 1:
        return f"Earns {tokens[0]}: {rules_text(tokens[0])}"
    return f"Earns the Military tokens {listed(tokens)}." if tokens else ""
