"""The catch-up: what the opponent did, in a few words, and what it did to the reader."""

from collections.abc import Sequence

from games.core import Brief, Event, Impact, Seat
from games.core.wording import counted, listed
from games.duel import events as ev
from games.duel.cards import COMPONENTS, Kind, Perk, names_of, tally_of
from games.duel.cards.effects import Shields
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.state import rival_of
from games.duel.view import View
from games.duel.words.cards import badged, coins, rules_text, title
from games.duel.words.log import built, sway

_LEFT_TO_THE_LOG = (
    ev.TurnedUp,
    ev.Gained,
    ev.Lost,
    ev.Marched,
    ev.Saw,
    ev.DecreeRevealed,
    ev.KeptConspiracies,
    ev.ChoseGod,
)
_CUBE_EVENTS = (ev.CubePlaced, ev.CubeMoved, ev.CubeRemoved)
(_LEVY,) = (decree for decree in names_of(Kind.DECREE) if tally_of((decree,))[Perk.HELD_SHIELD])


def brief(event: Event, reader: Seat | None) -> Brief | None:
    if isinstance(event, _LEFT_TO_THE_LOG):
        return Brief()
    if attack := _attack(event):
        # Its victim has it as an impact.
        return Brief("" if attack.seat != reader and reader is not None else attack.text, attack.seat)
    return _with_a_card(event) or _in_the_senate(event) or _in_the_pantheon(event)


def _with_a_card(event: Event) -> Brief | None:
    match event:
        case ev.Drafted(seat, wonder):
            return Brief(f"drafted {wonder}", seat)
        case ev.StarterChosen(seat, starter):
            return Brief(f"chose to go {'first' if seat == starter else 'second'}", seat)
        case ev.Built(seat, card) | ev.BuiltFree(seat, card):
            return Brief(built(card), seat)
        case ev.WonderBuilt(seat, wonder, card):
            return Brief(f"built ✨ {wonder} (using up {title(card)})", seat)
        case ev.Discarded(seat, card) | ev.Removed(seat, card):
            return Brief(f"discarded {badged(card)}", seat)
        case ev.Replayed(seat):
            return Brief("played again", seat)
        case ev.MilitaryTokenUsed(seat, token):
            return Brief(f"used the {token} token", seat)
        case ev.TookToken(seat, token) if COMPONENTS[token].kind is Kind.PROGRESS:
            return Brief(f"took {token} (“{rules_text(token).removesuffix('.')}”)", seat)
        case ev.TookToken(seat, token):
            return Brief(f"picked up the {title(token)}", seat)
    return None


def _attack(event: Event) -> Brief | None:
    match event:
        case ev.Destroyed(seat, name) | ev.Sabotaged(seat, name):
            return Brief(f"destroyed {badged(name)}", seat)
        case ev.Stole(seat, name):
            return Brief(f"took {badged(name)}", seat)
        case ev.Blackmailed(seat, taken):
            return Brief(f"took {coins(taken)}", seat)
        case ev.Swapped(seat, given, taken):
            return Brief(f"swapped {badged(given)} for {badged(taken)}", seat)
    return None


def _in_the_senate(event: Event) -> Brief | None:
    match event:
        case ev.CubePlaced(seat, chamber, changes):
            return Brief(f"placed in Chamber {chamber + 1}{sway(seat, changes)}", seat)
        case ev.CubeMoved(seat, origin, target, changes):
            return Brief(f"moved a cube {origin + 1} → {target + 1}{sway(seat, changes, origin)}", seat)
        case ev.CubeRemoved(seat, chamber, changes):
            return Brief(f"removed a cube from Chamber {chamber + 1}{sway(seat, changes)}", seat)
        case ev.Conspired(seat, on_top):
            return Brief("drew two Conspiracies" if on_top is None else "drew a Conspiracy", seat)
        case ev.Prepared(seat, card):
            return Brief(f"prepared a Conspiracy (using up {title(card)})", seat)
        case ev.Triggered(seat, conspiracy):
            return Brief(f"triggered 🗡️ {conspiracy}", seat)
        case ev.DecreeMoved(seat, origin, target):
            return Brief(f"moved a Decree {origin + 1} → {target + 1}", seat)
        case ev.ProgressBuried(seat, token):
            return Brief(f"removed {token or 'a boxed Progress token'} from the game", seat)
    return None


def _in_the_pantheon(event: Event) -> Brief | None:
    match event:
        case ev.GodPlaced(seat, _, space):
            return Brief(f"hid a god on space {space}", seat)
        case ev.Activated(seat, god):
            return Brief(f"called on ⚡ {god}", seat)
        case ev.SnakePlaced(seat, card):
            return Brief(f"put the Snake on {card}", seat)
        case ev.WonderUnbuilt(seat, wonder):
            return Brief(f"made {wonder} unbuilt", seat)
        case ev.MinervaPlaced(seat):
            return Brief("blocked a space of the military track", seat)
        case ev.MilitaryTokenDiscarded(seat, token):
            return Brief(f"threw away a {token} token", seat)
    return None


def impact(event: Event, earlier: Sequence[Event], swing: int, view: View) -> Impact | None:
    if view.seat is None:
        return None
    rival = rival_of(view.seat)
    mover, cause = _cause(event, earlier)
    match event:
        case ev.Gained(seat, gained, source) if seat == view.seat and mover == rival:
            return Impact(f"gained {coins(gained)}", source, welcome=True)
        case ev.Marched(seat, steps) if seat == view.seat and mover == rival:
            return Impact(f"pushed the pawn {counted(steps, 'step')}", _named(_LEVY), welcome=True)
        case ev.Marched() if not _has_shields(cause):
            cause = _LEVY
    text = _harm(event, swing, view, cause)
    if not text and swing and mover == rival:
        text = "gained points" if swing > 0 else "lost points"
    # A card's few words are told by its colour, and a Military token's by the text.
    is_quoted = cause and COMPONENTS[cause].kind in (Kind.WONDER, Kind.CONSPIRACY, Kind.GOD, Kind.DECREE)
    clause = rules_text(cause) if is_quoted else ""
    return Impact(text, cause and _named(cause), rival, clause) if text else None


def _named(name: str) -> str:
    return title(name) + " Decree" * (COMPONENTS[name].kind is Kind.DECREE)


def _cause(event: Event, earlier: Sequence[Event]) -> tuple[Seat | None, str]:
    """Who last set something going, and with what. A discard or a prepared Conspiracy has no name."""
    for each in reversed([*earlier, event]):
        match each:
            case ev.MilitaryTokenUsed(seat, name) if isinstance(event, _CUBE_EVENTS):
                return seat, name
            case ev.Discarded(seat) | ev.Prepared(seat):
                return seat, ""
            case (
                ev.Built(seat, name)
                | ev.BuiltFree(seat, name)
                | ev.WonderBuilt(seat, name)
                | ev.Drafted(seat, name)
                | ev.Triggered(seat, name)
                | ev.Activated(seat, name)
            ):
                return seat, name
    return None, ""


def _has_shields(name: str) -> bool:
    return bool(name) and any(isinstance(each, Shields) for each in COMPONENTS[name].effects)


def _harm(event: Event, swing: int, view: View, cause: str) -> str:
    me, rival = view.buyer, rival_of(view.buyer)
    match event:
        case ev.Lost(seat, lost, source) if seat == me:
            return f"lost {coins(lost)}" + f" to {source}" * (source != cause)
        case ev.Blackmailed(seat, taken) if seat == rival and taken:
            return f"lost {coins(taken)}"
        case ev.Marched(seat, steps, pawn) if seat == rival:
            left = CAPITAL - pawn * FORWARD[rival]
            return f"fell back {counted(steps, 'step')}" + f", {left} from defeat" * (0 < left < CAPITAL)
        case ev.Destroyed(seat, name) | ev.Stole(seat, name) | ev.Sabotaged(seat, name) if seat == rival:
            return f"lost {badged(name)}"
        case ev.Swapped(seat, given, taken) if seat == rival:
            return f"lost {badged(taken)} and got {badged(given)}"
        # The event does not say whose token it was. One that was worth points shows in the score.
        case ev.ProgressBuried(seat, token) if seat == rival and swing < 0:
            return f"lost {token}"
        case ev.WonderUnbuilt(seat, wonder) if seat == rival and (swing < 0 or wonder in view.mine.unbuilt):
            return f"must build {wonder} again"
        case ev.CubePlaced(seat) | ev.CubeMoved(seat) | ev.CubeRemoved(seat) if seat == rival:
            return _chambers_swayed(event, me)
        case ev.DecreeMoved(seat, origin, target) if seat == rival and view.agora:
            held = {
                origin: f"have no Decree left in your Chamber {origin + 1}",
                target: f"have another Decree in your Chamber {target + 1}",
            }
            return listed(text for at, text in held.items() if view.agora.chambers[at].controller == me)
    return ""


def _chambers_swayed(event: ev.CubePlaced | ev.CubeMoved | ev.CubeRemoved, me: Seat) -> str:
    """What an opponent's cube did. A tie is a loss to the reader unless the cube has left that Chamber."""
    left = event.origin if isinstance(event, ev.CubeMoved) else None
    told = [f"lost a cube in Chamber {event.chamber + 1}"] if isinstance(event, ev.CubeRemoved) else []
    for each in event.changes:
        chamber = f"Chamber {each.chamber + 1}" + f" ({listed(each.decrees)})" * bool(each.decrees)
        if each.controller == me:
            told.append(f"won {chamber}")
        elif each.controller is None and each.chamber != left:
            told = [f"lost {chamber}"] if isinstance(event, ev.CubeRemoved) else [*told, f"lost {chamber}"]
    return listed(told)
