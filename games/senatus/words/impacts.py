"""What an event did to the reader, and which card did it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from games.core import Event, Impact, Seat
from games.core.wording import counted, listed
from games.senatus import events
from games.senatus.board import Board
from games.senatus.pieces import VOTE_POOLS, Faction, Move, Place, SenateSeat
from games.senatus.rules.scoring import ANY_SEAT
from games.senatus.words.causes import OWED_CUBE, cause_of
from games.senatus.words.naming import Naming

_FLAG = r"Seat \d"
_SCORING = (events.Scored, events.ScoringEnded, events.AgendaRevealed)
_NOTHING = "(?!)"
_BY = r"[+−]\d+ "
_CORRUPTION = f"{_BY}Corruption|[Ss]capegoat"
_WORDS_FOR: dict[type[Event], str] = {
    events.TracksMoved: "track",
    events.CorruptionChanged: _CORRUPTION,
}


@dataclass(frozen=True, slots=True)
class _Harm:
    text: str
    keyword: str
    """A pattern for the sentences of a card that can do this."""
    welcome: bool = False


def impact(event: Event, earlier: Sequence[Event], swing: int, card: str, say: Naming) -> Impact | None:
    reader = say.view.seat
    if isinstance(event, events.PlayedOutOfTurn) and event.seat == reader:
        text = cause_of([event], event.card, say).text
        return Impact(
            f"played ⚡ {event.card}",
            _by_itself(event.card, say),
            clause=text,
            welcome=True,
            is_previewed=True,
        )
    if reader is None or not (harm := _direct(event, reader, say.board, swing) or _indirect(event, swing)):
        return None
    cause = cause_of([*earlier, event], card, say)
    if cause.by == reader:
        if swing < 0 and _follows_own_will(event, earlier, reader):
            return Impact(harm.text, f"your {cause.name}, on top of the Will")
        if card == OWED_CUBE:
            return Impact(harm.text, "Corruption claimed a cube, and your supply was empty")
        return (
            Impact(harm.text, _by_itself(card, say), welcome=True, is_previewed=True)
            if cause.needs_no_move
            else None
        )
    if (
        card in say.cards.bills
        and not swing
        and isinstance(event, events.PointsGained | events.SupportChanged)
    ):
        harm = replace(harm, text=f"{harm.text} (already counted)")
    clauses = (each for each in re.split(r"(?<=\.) ", cause.text) if re.search(harm.keyword, each))
    return Impact(harm.text, cause.name, cause.by, " ".join(dict.fromkeys(clauses)), harm.welcome)


def _follows_own_will(event: Event, earlier: Sequence[Event], reader: Seat) -> bool:
    """A card's own Corruption can cost more after its Will than its figure said."""
    wills = (each for each in earlier if isinstance(each, events.WillDrawn) and each.seat == reader)
    return isinstance(event, events.CorruptionChanged) and any(wills)


def _by_itself(name: str, say: Naming) -> str:
    card = say.cards.faction_cards.get(name)
    return f"it plays itself when {card.when.clause}" if card and card.when else f"your {name}"


def _direct(event: Event, reader: Seat, board: Board, swing: int) -> _Harm | None:
    match event:
        case events.SeatAttacked(rival=rival, removed=removed, left=left) if rival == reader:
            return _Harm(f"lost {counted(removed, 'cube')} from a Seat" if left else _seat_lost(swing), _FLAG)
        case events.CubesMoved(moves=moves):
            lost = [move for move in moves if move.owner == reader and move.source]
            return _cubes_taken(lost, board) if lost else _cubes_given(moves, reader)
        case events.CorruptionChanged(seat=seat, by=by, now=now, pool_by=pool_by) if seat == reader and by:
            text = f"{'gained' if by > 0 else 'shed'} {abs(by)} Corruption"
            text += f", for {now} in all and one more cube in the Pool" * (pool_by > 0)
            return _Harm(text, _CORRUPTION, welcome=by < 0)
        case events.SupportChanged(seat=seat, by=by) if seat == reader and by:
            return _Harm(_changed(by, "Support"), f"{_BY}Support", welcome=by > 0)
        case events.PointsGained(seat=seat, points=by) if seat == reader and by:
            return _Harm(_changed(by, "VP"), f"{_BY}VP", welcome=by > 0)
        case events.CardsDiscarded(seat=seat, decks=decks) if seat == reader:
            return _Harm(f"discarded {counted(len(decks), 'card')}", "[Dd]iscard")
        case events.AgendaLost(seat=seat) if seat == reader:
            return _Harm("lost a Hidden Agenda", "Agenda")
    return None


def _seat_lost(swing: int) -> str:
    return "lost your last Seat" if swing == -1 - ANY_SEAT else "lost a Seat"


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


def _cubes_given(moves: Sequence[Move], reader: Seat) -> _Harm | None:
    given = [
        f"{counted(move.count, 'cube')} in {_where(move.target)}"
        for move in moves
        if move.owner == reader and move.target
    ]
    return _Harm(f"gained {listed(given)}", "cube", welcome=True) if given else None


def _where(place: Place) -> str:
    if isinstance(place, SenateSeat):
        return "the Senate"
    return f"the {place.title()} votes" if place in VOTE_POOLS else place.title()


def _changed(by: int, what: str) -> str:
    return f"{'gained' if by > 0 else 'lost'} {abs(by)} {what}"


def _indirect(event: Event, swing: int) -> _Harm | None:
    """Nothing of the reader's moved, but it would now score otherwise. The shifts say how."""
    if not swing or event.heading or isinstance(event, _SCORING):
        return None
    if swing < 0 and isinstance(event, events.CubesMoved):
        places = {place for move in event.moves for place in (move.source, move.target) if place}
        return _Harm("", "|".join(sorted(map(_word_for, places))))
    return _Harm("", _WORDS_FOR.get(type(event), _NOTHING) if swing < 0 else _NOTHING)


def _word_for(place: Place) -> str:
    if isinstance(place, SenateSeat):
        return "Seat"
    if isinstance(place, Faction):
        return f"cube.*({place.title()}|Faction)"
    return "[Vv]otes" if place in VOTE_POOLS else place.title()
