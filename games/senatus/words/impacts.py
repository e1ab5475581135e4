"""What an event did to the reader, and which card did it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from games.core import Event, Impact, Seat
from games.core.wording import counted, listed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.cards import Playable
from games.senatus.effects import rules_text
from games.senatus.effects.flags import ClaimSeat
from games.senatus.pieces import VOTE_POOLS, Box, Faction, Move, Place, SenateSeat
from games.senatus.rules.scoring import ANY_SEAT, MOST_CORRUPTION, MOST_SEATS
from games.senatus.words.naming import Naming, scheme_name

_FLAG = r"Seat \d"
_SCORING = (events.Scored, events.ScoringEnded, events.AgendaRevealed)
_OFF_THE_BOARD = (events.CardsDrawn, events.CardsSeen, events.SenatorsArrived, events.BillProposed)


@dataclass(frozen=True, slots=True)
class _Harm:
    text: str
    keyword: str
    """A pattern that the text of any card able to do this has."""
    welcome: bool = False


@dataclass(frozen=True, slots=True)
class _Cause:
    name: str = ""
    by: Seat | None = None
    text: str = ""
    is_nested: bool = False
    """It interrupts a move, so what comes after it may belong to that move again."""


def impact(event: Event, earlier: Sequence[Event], swing: int, say: Naming) -> Impact | None:
    reader = say.view.seat
    if isinstance(event, events.PlayedOutOfTurn) and event.seat == reader:
        return Impact(f"played ⚡ {event.card}", "by itself", clause=say.card_text(event.card), welcome=True)
    if reader is None or not (
        harm := _direct(event, reader, say.board, swing) or _indirect([*earlier, event], swing, say)
    ):
        return None
    cause = _cause([*earlier, event], harm, say)
    if earlier and isinstance(rider := earlier[-1], events.RiderApplied):
        cause = _Cause(f"the Rider {rider.rider}")
    elif isinstance(event, events.CubesMoved | events.SeatAttacked) and not cause.name:
        cause = _Cause(by=event.seat)
    if cause.by == reader:
        return None
    clauses = (each for each in re.split(r"(?<=\.) ", cause.text) if re.search(harm.keyword, each))
    return Impact(harm.text, cause.name, cause.by, " ".join(dict.fromkeys(clauses)), harm.welcome)


def _direct(event: Event, reader: Seat, board: Board, swing: int) -> _Harm | None:
    match event:
        case events.SeatAttacked(rival=rival, removed=removed, left=left) if rival == reader:
            return _Harm(f"lost {counted(removed, 'cube')} from a Seat" if left else _seat_lost(swing), _FLAG)
        case events.CubesMoved(moves=moves):
            lost = [move for move in moves if move.owner == reader and move.source]
            return _cubes_taken(lost, board) if lost else None
        case events.CorruptionChanged(seat=seat, by=by, now=now, pool_by=pool_by) if seat == reader and by:
            text = f"{'gained' if by > 0 else 'shed'} {abs(by)} Corruption"
            text += f", for {now} in all and a cube in the Pool" * (pool_by > 0)
            return _Harm(text, "Corruption|[Ss]capegoat", welcome=by < 0)
        case events.SupportChanged(seat=seat, by=by) if seat == reader and by:
            return _Harm(_changed(by, "Support"), "Support", welcome=by > 0)
        case events.PointsGained(seat=seat, points=by) if seat == reader and by:
            return _Harm(_changed(by, "VP"), "VP", welcome=by > 0)
        case events.CardsDiscarded(seat=seat, decks=decks) if seat == reader:
            return _Harm(f"discarded {counted(len(decks), 'card')}", "[Dd]iscard")
        case events.AgendaLost(seat=seat) if seat == reader:
            return _Harm("lost a Hidden Agenda", "Agenda")
    return None


def _seat_lost(swing: int) -> str:
    """A Seat by itself is worth 1, so a larger loss says why."""
    if swing == -1 - ANY_SEAT:
        return "lost your last Seat"
    return "lost a Seat and your lead" if swing == ANY_SEAT - MOST_SEATS - 1 else "lost a Seat"


def _cubes_taken(lost: Sequence[Move], board: Board) -> _Harm:
    sources = [move.source for move in lost if move.source]
    seats = {each for each in sources if isinstance(each, SenateSeat)}
    keyword = r"cube|Seat(?! \d)" if seats else "cube"
    if seats == {*sources} and not any(board.cubes_at(each, lost[0].owner) for each in seats):
        return _Harm("lost a Seat" if len(seats) == 1 else f"lost {len(seats)} Seats", keyword)
    places, cubes = dict.fromkeys(map(_where, sources)), counted(sum(move.count for move in lost), "cube")
    fate = f"had {cubes} moved" if all(move.target for move in lost) else f"lost {cubes}"
    targets = {move.target for move in lost}
    whither = f" to {_where(target)}" if len(targets) == 1 and (target := targets.pop()) else ""
    whence = listed(places) if len(places) <= 3 else f"{len(places)} places"
    return _Harm(f"{fate} from {whence}{whither}", keyword)


def _where(place: Place) -> str:
    return "the Senate" if isinstance(place, SenateSeat) else place.title()


def _changed(by: int, what: str) -> str:
    return f"{'gained' if by > 0 else 'lost'} {abs(by)} {what}"


def _indirect(told: Sequence[Event], swing: int, say: Naming) -> _Harm | None:
    """Nothing of the reader's moved, but it would now score less."""
    if swing >= 0 or told[-1].heading or isinstance(told[-1], _SCORING):
        return None
    match next((each for each in reversed(told) if not isinstance(each, _OFF_THE_BOARD)), None):
        case events.Contacted(seat=mover, factions=factions):
            return _Harm(_outnumbered(factions, mover, say), "cube")
        case events.CubesMoved(seat=mover, moves=moves):
            places = [place for move in moves for place in (move.target, move.source) if place]
            if all(place in VOTE_POOLS for place in places):
                yes, no = say.board.votes()
                return _Harm(f"lost points now that the Bill {'passes' if yes > no else 'fails'}", "[Vv]otes")
            if all(isinstance(place, SenateSeat) for place in places):
                return _Harm("lost your lead in Seats", "Seat")
            return _Harm(_outnumbered(places, mover, say), "Favor" if {*places} == {Box.FAVOR} else "cube")
        case events.SeatAttacked():
            return _Harm("lost your lead in Seats", _FLAG)
        case events.TracksMoved(tracks=tracks):
            own = [each.title() for each, _, _ in tracks if say.board.cubes[each][say.view.seat or 0]]
            where = f"the {own[0]} track" if len(own) == 1 else "the tracks"
            return _Harm(f"lost points on {where}", "track")
        case events.CorruptionChanged():
            text = "became the most corrupt" if swing == MOST_CORRUPTION else "lost ground on Corruption"
            return _Harm(text, "Corruption")
        case events.VoteResolved() | events.BillWithdrawn():
            return _Harm("no longer stand to gain by the Bill", "Resolve|Bill")
    return _Harm("lost ground", "cube")


def _outnumbered(places: Sequence[Place], mover: Seat, say: Naming) -> str:
    """By rival cubes that came to these places or left them."""
    reader, board = say.view.seat or 0, say.board
    factions = [each for each in dict.fromkeys(places) if isinstance(each, Faction)]
    lost = [each for each in factions if board.cubes[each][reader] and board.controller(each) != reader]
    caught_up = [each for each in lost if 0 <= board.cubes[each][mover] - board.cubes[each][reader] <= 1]
    if len(caught_up) > 1:
        return f"lost your lead in {listed(each.title() for each in caught_up)}"
    lost = caught_up or lost
    if len(lost) == 1 or len(factions) == len({*places}) == 1:
        faction = (lost or factions)[0]
        return f"lost {'ground' if board.tracks.get(faction, 1) < 0 else 'your lead'} in {faction.title()}"
    return f"lost ground in {listed(dict.fromkeys(map(_where, lost or places)), 'or')}"


def _cause(told: Sequence[Event], harm: _Harm, say: Naming) -> _Cause:
    """The latest interruption whose text could have done it, or else the move that is under way."""
    bill_is_done = False
    for since, event in enumerate(reversed(told)):
        bill_is_done |= isinstance(event, events.RiderApplied | events.BillProposed) and since > 0
        if bill_is_done and isinstance(event, events.VoteResolved):
            continue
        if isinstance(event, events.WillDrawn):
            reach = 1 if event.seat == say.view.seat else len(say.names)
            if since > reach * len(say.cards.wills[event.card].effects):
                continue  # It has done all that it can.
        cause = _as_a_cause(event, say)
        if cause and (not cause.is_nested or re.search(harm.keyword, cause.text)):
            return cause
    return _Cause()


def _face(card: Playable) -> str:
    flags = (f"🚩 {flag.text()}{' attacks' * isinstance(flag, ClaimSeat)}." for flag in card.flags)
    return " ".join([*flags, card.text])


def _as_a_cause(event: Event, say: Naming) -> _Cause | None:
    cards = say.cards
    match event:
        case events.FavorCalledIn(seat=seat, card=card):
            return _Cause(card, seat, _face(cards.faction_cards[card]))
        case events.SenatorControlled(seat=seat, senator=name):
            return _Cause(name, seat, _face(cards.senators[name]))
        case events.SubterfugeUsed(seat=seat, scheme=scheme):
            return _Cause(scheme_name(scheme), seat)
        case events.Contacted(seat=seat):
            return _Cause("Contact", seat)
        case events.LegionRecruited(seat=seat):
            return _Cause("Legion", seat)
        case (
            events.SecondActionTaken(seat=seat)
            | events.RecessActionChosen(seat=seat, taken=True)
            | events.AgendasKept(seat=seat)
        ):
            return _Cause(by=seat)
        case events.OratorChosen(seat=seat):
            return _Cause("privilege as Orator", seat)
        case events.Passed() | events.RecessActionChosen():
            return _Cause()
        case events.SenatorActivated(seat=seat, senator=name):
            return _Cause(name, seat, cards.senators[name].text, is_nested=True)
        case events.PlayedOutOfTurn(seat=seat, card=card) | events.AbilityUsed(seat=seat, card=card):
            text = _face(cards.faction_cards[card]) if card in cards.faction_cards else ""
            return _Cause(card, seat, text, is_nested=True)
        case events.WillDrawn(seat=seat, card=card):
            text = cards.wills[card].text
            can_reach = seat == say.view.seat or re.search("rival|Each player|Anyone", text)
            return _Cause(card, text=text, is_nested=True) if can_reach else None
        case events.VoteResolved(bill=bill, yes=yes, no=no) if yes > no:
            return _Cause(bill, text=cards.bills[bill].text, is_nested=True)
        case events.HalfResolved(deck=deck, card=card, upper=upper):
            halves = cards.two_part[deck][card]
            return _Cause(card, text=rules_text(halves.most if upper else halves.least), is_nested=True)
    return _Cause() if event.heading else None
