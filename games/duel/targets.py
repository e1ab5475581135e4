"""Whether an effect would find anything to act on, as far as a seat can see."""

from games.duel.cards import COMPONENTS, Back, Deed, Kind
from games.duel.cards import effects as fx
from games.duel.view import View


def lacks_target(name: str, view: View) -> bool:
    """Whether the main effect of a Wonder, Conspiracy or god would be wasted if the viewer used it now."""
    return not all(_has_target(effect, view) for effect in COMPONENTS[name].effects)


def _has_target(effect: fx.Effect, view: View) -> bool:
    mine, theirs = view.mine, view.theirs
    match effect:
        case fx.Destroy():
            return bool(theirs.held(effect.kind))
        case fx.Steal():
            return bool(theirs.held(*effect.kinds))
        case fx.Do(do=Deed.TAKE_HALF_COINS):
            return theirs.coins > 0
        case fx.Do(do=Deed.SWAP_CARDS):
            return any(mine.held(kind) and theirs.held(kind) for kind in (Kind.BLUE, Kind.GREEN))
        case fx.Do(do=Deed.PLACE_SNAKE):
            return bool(theirs.held(Kind.GREEN))
        case fx.Do(do=Deed.STEAL_WONDER):
            return bool(theirs.unbuilt)
        case fx.Do(do=Deed.DESTROY_WONDER):
            return bool(theirs.held(Kind.WONDER))
        case fx.Do(do=Deed.UNBUILD_WONDER):
            return bool(mine.held(Kind.WONDER) or theirs.held(Kind.WONDER))
        case fx.Do(do=Deed.BUILD_DISCARDED):
            return bool(view.discards)
        case fx.Do(do=Deed.FREE_WONDER):
            return bool(view.discards and mine.unbuilt)
        case fx.Do(do=Deed.BUILD_FROM_FAR_ROW):
            return any(each.row == 1 and each.back is not Back.SENATOR for each in view.structure)
        case fx.Do(do=Deed.SPEND_MILITARY):
            return bool(view.military)
    return True
