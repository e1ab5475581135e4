"""The log's sentences."""

from collections.abc import Sequence

from games.core import Event, Seat
from games.core.wording import counted, listed
from games.duel import events as ev
from games.duel.cards import COMPONENTS, Kind, Victory
from games.duel.rules.base.military import CAPITAL, leader
from games.duel.state import rival_of
from games.duel.words.cards import badged, coins, for_price, rules_text, title, titles

AGES = ("", "Age I", "Age II", "Age III")
SUPREMACIES = {
    Victory.MILITARY: "Military Supremacy",
    Victory.SCIENTIFIC: "Scientific Supremacy",
    Victory.POLITICAL: "Political Supremacy",
}

_ORIGINS = {
    ev.Origin.DISCARDS: "the discard pile",
    ev.Origin.FAR_ROW: "the top row",
    ev.Origin.BOX: "the box",
}


def track_place(position: int, names: Sequence[str]) -> str:
    ahead = leader(position)
    if ahead is None:
        return "the centre"
    capital = f"{names[rival_of(ahead)]}'s capital"
    return (
        capital if abs(position) == CAPITAL else f"{counted(CAPITAL - abs(position), 'step')} from {capital}"
    )


def _pushed(seat: Seat, steps: int, pawn: int, names: Sequence[str]) -> str:
    way = "back " if leader(pawn) != seat else ""
    return f"{names[seat]} pushed the pawn {way}{counted(steps, 'step')}, to {track_place(pawn, names)}."


def built(card: str) -> str:
    return f"{'recruited a' if COMPONENTS[card].kind is Kind.SENATOR else 'built'} {badged(card)}"


def sway(seat: Seat, changes: Sequence[ev.Control], origin: int | None = None) -> str:
    """What a player's cube did to the control of Chambers, as the end of a sentence."""
    verbs = {seat: "winning", None: "tying", rival_of(seat): "handing over"}
    told = []
    for each in sorted(changes, key=lambda each: each.chamber != origin):
        verb = "losing" if each.chamber == origin and each.controller is None else verbs[each.controller]
        decrees = f" ({listed(each.decrees)})" if each.decrees else ""
        told.append(f"{verb} {'it' if origin is None else each.chamber + 1}{decrees}")
    return f", {listed(told)}" if told else ""


def tell(event: Event, names: Sequence[str]) -> str:
    told = _base(event, names) or _agora(event, names) or _pantheon(event, names)
    if told is None:
        raise TypeError(f"no sentence for {type(event).__name__}")
    return told


def _base(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case ev.DraftBegan():
            return "The Wonder draft"
        case ev.AgeBegan(age):
            return AGES[age]
        case ev.Drafted(seat, wonder):
            return f"{names[seat]} drafted {wonder}."
        case ev.StarterChosen(seat, starter):
            return f"{names[seat]} chose to go {'first' if seat == starter else 'second'}."
        case ev.Built(seat, card, chained=True):
            return f"{names[seat]} {built(card)} for free, by its chain from {COMPONENTS[card].chain}."
        case ev.Built(seat, card, paid):
            return f"{names[seat]} {built(card)} {for_price(paid)}."
        case ev.BuiltFree(seat, card, origin):
            return f"{names[seat]} {built(card)} from {_ORIGINS[origin]}."
        case ev.WonderBuilt(seat, wonder, card, paid):
            return f"{names[seat]} built ✨ {wonder} {for_price(paid)}, using up {title(card)}."
        case ev.WonderRetired(wonder):
            return f"With seven Wonders standing, {wonder} left the game."
        case ev.Discarded(seat, card, gained):
            return f"{names[seat]} discarded {badged(card)} and took {coins(gained)}."
        case ev.TurnedUp(cards):
            return f"Turned up: {listed(map(badged, cards))}."
        case ev.Replayed(seat):
            return f"{names[seat]} earned another turn."
        case ev.Gained(seat, gained, source):
            return f"{names[seat]} gained {coins(gained)} from {source}."
        case ev.Lost(seat, lost, source):
            return f"{names[seat]} lost {coins(lost)} to {source}."
        case ev.Marched(seat, steps, pawn):
            return _pushed(seat, steps, pawn, names)
        case ev.MilitaryTokenUsed(seat, token):
            return f"{names[seat]} used the Military token {token}: “{rules_text(token)}”"
        case ev.TookToken(seat, token) if COMPONENTS[token].kind is Kind.PROGRESS:
            return f"{names[seat]} took the Progress token {token}: “{rules_text(token)}”"
        case ev.TookToken(seat, token):
            return f"{names[seat]} picked up the {title(token)}."
        case ev.Saw(seen):
            return f"In the box you saw {titles(seen)}."
        case ev.Destroyed(seat, card):
            return f"{names[seat]} destroyed {names[rival_of(seat)]}'s {badged(card)}."
        case ev.Stole(seat, name):
            return f"{names[seat]} took {badged(name)} from {names[rival_of(seat)]}."
        case ev.Removed(seat, card):
            return f"{names[seat]} sent {badged(card)} to the discard pile."
        case ev.Supremacy(winners, victory):
            return f"{listed(names[seat] for seat in winners)} achieved {SUPREMACIES[victory]}."
        case ev.Scored((first, second)):
            return f"{names[0]} scored {counted(first, 'point')} and {names[1]} scored {second}."
    return None


def _agora(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case ev.CubePlaced(seat, chamber, changes):
            return f"{names[seat]} placed a cube in Chamber {chamber + 1}{sway(seat, changes)}."
        case ev.CubeMoved(seat, origin, target, changes):
            swayed = sway(seat, changes, origin)
            return f"{names[seat]} moved a cube from Chamber {origin + 1} to {target + 1}{swayed}."
        case ev.CubeRemoved(seat, chamber, changes):
            return f"{names[seat]} removed an opposing cube from Chamber {chamber + 1}{sway(seat, changes)}."
        case ev.DecreeRevealed(chamber, decree):
            return f"Chamber {chamber + 1} revealed {decree}: “{rules_text(decree)}”"
        case ev.Conspired(seat, None):
            return f"{names[seat]} drew two Conspiracies and kept both."
        case ev.Conspired(seat, on_top):
            return (
                f"{names[seat]} kept a Conspiracy and put one {'on top of' if on_top else 'under'} the deck."
            )
        case ev.KeptConspiracies(kept):
            return f"You kept {listed(kept)}."
        case ev.Prepared(seat, card):
            return f"{names[seat]} prepared a Conspiracy, using up {title(card)}."
        case ev.Triggered(seat, conspiracy):
            return f"{names[seat]} triggered 🗡️ {conspiracy}."
        case ev.Blackmailed(seat, taken):
            return f"{names[seat]} took {coins(taken)} from {names[rival_of(seat)]}."
        case ev.Swapped(seat, given, taken):
            return f"{names[seat]} swapped {badged(given)} for {names[rival_of(seat)]}'s {badged(taken)}."
        case ev.DecreeMoved(seat, origin, target):
            return f"{names[seat]} moved the Decree of Chamber {origin + 1} to Chamber {target + 1}."
        case ev.ProgressBuried(seat, token):
            return f"{names[seat]} removed {token or 'a boxed Progress token'} from the game."
        case ev.Sabotaged(seat, wonder):
            return f"{names[seat]} destroyed {wonder}."
    return None


def _pantheon(event: Event, names: Sequence[str]) -> str | None:
    match event:
        case ev.GodPlaced(seat, mythology, space):
            return f"{names[seat]} hid one of the {mythology} gods on Pantheon space {space}."
        case ev.ChoseGod(god):
            return f"Your god there is {god}."
        case ev.GodsRevealed(gods):
            return f"Gods revealed: {listed(gods)}."
        case ev.EnkiOffered(tokens):
            return f"Enki drew {listed(tokens)}."
        case ev.Activated(seat, god, paid, offerings):
            spent = f", with the {listed(offerings)}" if offerings else ""
            return f"{names[seat]} called on ⚡ {god} {for_price(paid)}{spent}."
        case ev.SnakePlaced(seat, card):
            return f"{names[seat]} put the Snake on {card}, to share its {COMPONENTS[card].symbol}."
        case ev.WonderUnbuilt(seat, wonder):
            return f"{names[seat]} made {wonder} unbuilt again."
        case ev.MinervaPlaced(seat, position):
            return f"{names[seat]} placed Minerva at {track_place(position, names)}."
        case ev.MinervaHalted():
            return "Minerva halted the pawn and left the track."
        case ev.MilitaryTokenDiscarded(seat, token):
            return f"{names[seat]} threw away the Military token {token}."
    return None
