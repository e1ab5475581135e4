"""Labels for choices of cubes. The board numbers no Seat, so one is named by its holder and its cubes."""

from games.core import Label, OneOf, Question, Seat, SomeOf
from games.core.wording import capitalised, counted
from games.senatus.effects.flags import Attack, PartialAttack
from games.senatus.pieces import Box, Move, SenateSeat
from games.senatus.words.naming import Naming, area_name


def move_label(move: Move, seat: Seat, say: Naming, empties: bool) -> Label:
    cubes, is_own = counted(move.count, "cube"), move.owner == seat
    whose = "your" if is_own else f"{say.names[move.owner]}'s"
    place = move.source or move.target
    assert place is not None
    if isinstance(place, SenateSeat):
        there = say.board.cubes_at(place, move.owner)
        name = f"{whose} Seat of {there}" if there else "an empty Seat"
        held = f"{'You' if is_own else 'They'} hold {counted(say.board.seats_held(move.owner), 'Seat')}"
        deed = "Empty" if empties else f"{cubes} {'off' if move.source else 'to'}"
        return Label(f"{deed} {name}", held, "Which Seat")
    name, prospects = area_name(place), say.prospects(place, seat)
    if move.source is None:
        return Label(f"{cubes} to {name}", prospects, "Where to")
    text = f"{capitalised(whose)} cube {'in' if isinstance(place, Box) else 'on'} {name}"
    if is_own:
        return Label(text, prospects, "Your own cubes")
    return Label(text, f"They have {say.board.cubes[place][move.owner]} · {prospects}", f"From {name}")


def place_among_its_like(move: Move, question: Question, say: Naming) -> int | None:
    """Among the Seats on offer that hold the same. None if it has no like."""
    if not isinstance(move.source, SenateSeat):
        return None
    assert isinstance(question, OneOf | SomeOf)
    offered, own = {each.source for each in question.options if each}, say.board.senate[move.source.index]
    alike = [place for place, holding in say.board.held_seats() if holding == own and place in offered]
    return alike.index(move.source) if len(alike) > 1 else None


def attack_label(attack: Attack, say: Naming) -> Label:
    name = f"{say.names[attack.rival]}'s Seat of {attack.defenders}"
    held = f"They hold {counted(say.board.seats_held(attack.rival), 'Seat')}"
    spare = attack.attackers - attack.defenders
    if spare > 0:
        return Label(f"Take {name}", f"{held}; yours would have {counted(spare, 'cube')}", "Attack a Seat")
    if spare == 0:
        return Label(f"Empty {name}", held, "Attack a Seat")
    group = "Attack with fewer cubes" if isinstance(attack, PartialAttack) else "Attack a Seat"
    return Label(f"Cut {name} to {-spare}", held, group)
