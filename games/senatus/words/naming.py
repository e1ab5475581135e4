"""Names and short descriptions that prompts, labels, the log and the table all use."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from games.core import Item, Seat
from games.core.wording import counted, grouped, listed, number, sentence, signed
from games.senatus.board import Board
from games.senatus.cards import Playable
from games.senatus.cards.limits import effects_within
from games.senatus.effects import Effect
from games.senatus.effects.flags import CastAVote, ClaimSeat, EmperorsFavor, ResolveTheVote, WillOfTheSenate
from games.senatus.effects.influence import AddInfluence, ReplaceInfluence
from games.senatus.goals import Counting, Goal, Least, Most, TrackAtLeast, TrackAtMost
from games.senatus.pieces import Area, Box, Category, Faction, OptionalDeck, Phase, Tally
from games.senatus.projection import by_the_rider
from games.senatus.rules import scoring
from games.senatus.standings import is_scored
from games.senatus.view import View

EMOJI = {
    Faction.PLEBEIANS: "🌾",
    Faction.ARTIFEX: "🔨",
    Faction.MERCATOR: "💰",
    Faction.SCOLARIS: "📜",
    Faction.AUGURS: "🦅",
    Faction.SCELERATUS: "🗡️",
}
CATEGORIES = {
    **{category: category.title() for category in Category},
    Category.CARDS: "Cards and Bills",
}
BOXES = {
    Box.FAVOR: "the Emperor's Favor",
    Box.YES: "the Yes pool",
    Box.NO: "the No pool",
    Box.LEGIONS: "the Legions",
}
FLAGS: dict[type[Effect], Item] = {
    ClaimSeat: Item("Seat", "Put that many cubes on an empty Seat, or attack one if all are taken."),
    EmperorsFavor: Item("Favor", "Put 1 cube in the Emperor's Favor."),
    CastAVote: Item("Vote", "Cast up to 1 cube per Seat you hold."),
    ResolveTheVote: Item("Resolve", "The vote is counted at once."),
    WillOfTheSenate: Item("Will", "You draw a penalty in VP, cubes, cards, agendas or Corruption."),
}


def area_name(area: Area) -> str:
    return BOXES[area] if isinstance(area, Box) else area.title()


def scheme_name(scheme: str) -> str:
    """As its control has it. The rulebook's "Favors" would be taken for the Emperor's."""
    return "Subterfuge for Support" if scheme == "Favors" else scheme


def badge(faction: Faction) -> str:
    return f"{EMOJI[faction]} {faction.title()}"


def icons(factions: Iterable[Faction]) -> str:
    return "".join(EMOJI[faction] for faction in factions)


def by_deck(backs: Iterable[Faction]) -> str:
    """`2 Artifex and 1 Augurs`."""
    return listed(f"{count} {deck.title()}" for deck, count in Counter(backs).items())


def joined(*parts: str) -> str:
    return " · ".join(part for part in parts if part)


def flag_icons(card: Playable, remark: Callable[[Effect], str] = lambda flag: "") -> str:
    flags = grouped(each.text() + remark(each) for each in card.flags)
    return f"🚩 {', '.join(flags)}" if flags else ""


def corruption_icon(card: Playable) -> str:
    return f"{signed(card.corruption)} Corruption" if card.corruption else ""


def _own_corruption(card: Playable) -> str:
    """After a text that may end with what a rival gets."""
    return "You: " * bool(card.corruption and ": " in card.text) + corruption_icon(card)


def _sentences(*parts: str) -> str:
    return " ".join(f"{part.removesuffix('.')}." for part in parts if part)


def _so_far(goal: Goal, seat: Seat, view: View) -> str:
    if view.board.phase is Phase.SET_UP and not isinstance(goal, TrackAtLeast | TrackAtMost):
        return ""
    now, then = (_reached(goal, seat, board) for board in (view.board, view.board_for_agendas))
    if now != then and not isinstance(goal, TrackAtLeast | TrackAtMost):
        return f" (at the Recess, {then})"
    if isinstance(goal, Counting) and goal.of is Tally.BILLS_PASSED:
        return f" (now {now}; each Recess or Resolve flag calls a vote)"
    return f" ({now})" if now[0].isalpha() else f" (now {now})"


def _reached(goal: Goal, seat: Seat, board: Board) -> str:
    match goal:
        case Most(of=measure) | Least(of=measure):
            best = max if isinstance(goal, Most) else min
            rival = best(board.measure(measure, each) for each in board.rivals(seat))
            return f"you {board.measure(measure, seat)}, rival {rival}"
        case Counting(of=measure):
            return number(board.measure(measure, seat))
        case TrackAtLeast(faction=faction) | TrackAtMost(faction=faction):
            by = by_the_rider(faction, board)
            return number(board.tracks[faction]) + f", Rider {signed(by)}" * bool(by)
    return "yours" if board.round and goal.is_met(board, seat) else "not yours"


class Naming:
    """One view, and the players' names."""

    def __init__(self, view: View, names: Sequence[str]) -> None:
        self.view = view
        self.board = view.board
        self.cards = view.cards
        self.names = names
        self.is_crowded = False

    def flags(self, card: Playable) -> str:
        """For the viewing seat to play now, so one that it cannot use says why."""
        return flag_icons(card, partial(self._why_unusable, card))

    def _why_unusable(self, card: Playable, flag: Effect) -> str:
        if (seat := self.view.seat) is None:
            return ""
        supply = self.board.supply[seat]
        if isinstance(flag, ClaimSeat) and supply < flag.cubes:
            return " (too few cubes)"
        if isinstance(flag, CastAVote | EmperorsFavor) and supply == 0:
            return " (no cubes)"
        gets_a_seat = self.board.seats_held(seat) or ClaimSeat in map(type, card.flags)
        is_idle = isinstance(flag, CastAVote) and not (gets_a_seat or flag.options(self.board, seat))
        return " (no Seat)" * is_idle

    def shortage(self, card: Playable) -> str:
        """If the viewing seat has too few cubes for the card's text."""
        wanted = (
            each for each in effects_within(card.effects) if isinstance(each, AddInfluence | ReplaceInfluence)
        )
        supply = None if self.view.seat is None else self.board.supply[self.view.seat]
        if supply is None or all(each.count <= supply for each in wanted):
            return ""
        return f"only {counted(supply, 'cube')} left" if supply else "no cubes left"

    def card_title(self, name: str) -> str:
        card = self.cards.faction_cards[name]
        return f"{'⚡ ' * bool(card.when)}{name} {icons(card.icons)}".strip()

    def card_text(self, name: str, for_now: bool = True) -> str:
        card = self.cards.faction_cards[name]
        moment = f"Plays itself when {card.when.clause}" if card.when else ""
        return _sentences(
            moment, self.flags(card) if for_now else flag_icons(card), card.text, _own_corruption(card)
        )

    def abilities(self, seat: Seat) -> list[Item]:
        return [Item(each.card, sentence(each.ability.text())) for each in self.board.reminders[seat]]

    def favor_stake(self) -> str:
        if self.board.replaces_scoring(OptionalDeck.FAVOR):
            return "A card rewards the most and punishes the least"
        return f"Most Favor {signed(scoring.MOST_FAVOR)} VP, least Favor {signed(scoring.LEAST_FAVOR)}"

    def corruption_stake(self) -> str:
        card = " A card falls on the most and least corrupt."
        scored = " The most corrupt player loses 5 VP."
        is_replaced = self.board.replaces_scoring(OptionalDeck.CORRUPTION)
        return card * (OptionalDeck.CORRUPTION in self.board.optional_decks) + scored * (not is_replaced)

    def support_to_the_end(self) -> int:
        """What one token scores at all the Recesses that are left."""
        return sum(range(self.board.recess, len(self.board.recess_after) + 1))

    def corruption_after(self, seat: Seat, price: int) -> str:
        board = self.board
        after, worst = (
            board.corruption[seat] + price,
            max(board.corruption[each] for each in board.rivals(seat)),
        )
        pool = ""
        if self.cards.numbers.change_points_up_to(after) > board.corruption_pool(seat):
            counts = not board.replaces_scoring(OptionalDeck.CORRUPTION)
            pool = ": a cube in the Pool" + f", {signed(scoring.POOL_CUBE)} VP a Recess" * counts
        is_new_worst = board.corruption[seat] <= worst < after and not board.replaces_scoring(
            OptionalDeck.CORRUPTION
        )
        rank = f"the worst rival has {worst}"
        if is_new_worst and is_scored(self.view):
            rank = f"the most, for {signed(scoring.MOST_CORRUPTION)} VP a Recess"
        return f"That price takes you to {after}{pool}; {rank}."

    def senator(self, name: str) -> Item:
        senator = self.cards.senators[name]
        text = _sentences(senator.text, flag_icons(senator), corruption_icon(senator))
        return Item(f"{name} {icons(senator.cost) or '(free)'}", text)

    def has_met(self, agenda: str, seat: Seat) -> bool:
        return self.board.round > 0 and self.cards.agendas[agenda].is_met(self.view.board_for_agendas, seat)

    def agenda(self, name: str, seat: Seat) -> Item:
        agenda = self.cards.agendas[name]
        text = agenda.text.replace(agenda.goals_text, self.progress(name, seat))
        return Item(f"🎯 {name}", text + " ✅ Met for now." * self.has_met(name, seat))

    def progress(self, name: str, seat: Seat) -> str:
        """An agenda's goals, each with how far it has got, unless room is short or nothing needs watching."""
        agenda = self.cards.agendas[name]
        is_on_a_track = any(isinstance(goal, TrackAtLeast | TrackAtMost) for goal in agenda.goals)
        if self.is_crowded or (self.has_met(name, seat) and not is_on_a_track):
            return agenda.goals_text
        return listed(goal.text() + _so_far(goal, seat, self.view) for goal in agenda.goals)

    def bill(self) -> list[Item]:
        bill, rider = self.board.bill, self.board.rider
        if bill is None:
            return [Item("", "No Bills are left.")]
        yes, no = self.board.votes()
        return [
            Item(f"Bill: {bill}", self.cards.bills[bill].text),
            *([Item(f"Rider: {rider}", self.cards.riders[rider].text)] if rider else []),
            Item("Votes", f"{yes} Yes, {no} No: it would {'pass' if yes > no else 'fail'}."),
        ]

    def stake(self, faction: Faction) -> str:
        """What control of a Faction scores."""
        if faction in self.board.tracks:
            by = by_the_rider(faction, self.board)
            return f"Leader {signed(self.board.tracks[faction])} VP" + f", Rider {signed(by)}" * bool(by)
        return (
            f"Leader {signed(scoring.SCELERATUS_CONTROL)} VP, others there {signed(scoring.SCELERATUS_TAINT)}"
        )

    def race(self, area: Area, seat: Seat) -> str:
        cubes = self.board.cubes[area]
        if not any(cubes):
            return "empty"
        return f"you {cubes[seat]}, top rival {max(cubes[rival] for rival in self.board.rivals(seat))}"

    def prospects(self, place: Area, seat: Seat) -> str:
        """How a seat stands in a place, for choosing between places."""
        if isinstance(place, Faction):
            return f"{self.stake(place)}; {self.race(place, seat)}"
        if place is Box.FAVOR:
            return f"Favor: {self.race(place, seat)}"
        if place is Box.LEGIONS:
            return f"Legions: {self.race(place, seat)}"
        return "Now {} Yes, {} No".format(*self.board.votes())

    def standing(self, seat: Seat) -> str:
        board = self.board
        return joined(
            f"{number(board.victory_points(seat))} VP",
            f"{board.corruption[seat]} Corruption",
            f"{board.support[seat]} Support",
            counted(board.seats_held(seat), "Seat"),
            f"{board.cubes[Box.FAVOR][seat]} Favor",
        )
