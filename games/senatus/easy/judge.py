"""What small changes to the board are worth to one seat, in rough Victory Points."""

from dataclasses import dataclass
from functools import lru_cache

from games.core import Seat
from games.senatus.easy import odds
from games.senatus.easy.ambitions import Ambitions
from games.senatus.easy.hunches import HUNCHES, Hunches
from games.senatus.pieces import (
    Box,
    Faction,
    Move,
    Phase,
    Place,
    SenateSeat,
    Tally,
    bounded_track,
)
from games.senatus.rules import scoring
from games.senatus.rules.icons import icons_on, without
from games.senatus.view import View


@dataclass(frozen=True, eq=False)
class _Scorings:
    """How blurred the next Recess is, and the weight and blur of the later ones together."""

    blur: float
    later: float
    later_blur: float


# Judges with the same outlook share one, which is then quick to look up by.
_scorings = lru_cache(maxsize=1000)(_Scorings)


@lru_cache(maxsize=50_000)
def _leads(amounts: tuple[int, ...], scorings: _Scorings, spread: float) -> tuple[float, ...]:
    """How many of the scorings each player can expect to have the most in."""
    soon = odds.to_lead(amounts, scorings.blur * spread)
    late = odds.to_lead(amounts, scorings.later_blur * spread)
    return tuple([each + scorings.later * late[player] for player, each in enumerate(soon)])


def _changed(amounts: tuple[int, ...], player: Seat, by: int) -> tuple[int, ...]:
    changed = list(amounts)
    changed[player] += by
    return tuple(changed)


class Judge:
    """Worth is always the judging seat's, whoever the change befalls."""

    def __init__(self, view: View, seat: Seat, hunches: Hunches = HUNCHES) -> None:
        self.view, self.seat, self.hunches = view, seat, hunches
        self.board = board = view.board
        self.known: dict[object, float] = {}
        """A judge lasts for one question, and is asked the same things for many of its options."""
        self.is_second_action = False
        self.spite = hunches.spite / (len(board.players) - 1)
        last = len(board.recess_after)
        self.recesses = range(min(last, max(board.recess, board.recesses_scored + 1)), last + 1)
        self.rounds_left = board.recess_after[-1] - board.round
        self.rounds_to_recess = board.recess_after[self.recesses[0] - 1] - board.round
        later = hunches.later * (len(self.recesses) - 1)
        self.horizon = 1 + later
        """How many scorings an advantage is likely to last."""
        self.blur = self._blur(self.rounds_to_recess)
        self._scorings = _scorings(self.blur, later, self._blur(self.rounds_left))
        self.ambitions = Ambitions(view, seat, self._scorings.later_blur, hunches.agenda)
        self._control = self.ambitions.count(Tally.FACTIONS_CONTROLLED, seat, 1) / self.horizon
        self.card = self._card()
        self._cubes = {area: tuple(cubes) for area, cubes in board.cubes.items()}
        self._wanted: set[str] | None = None
        self._standings: dict[Faction, float] = {}

    def _blur(self, rounds: int) -> float:
        rounds_to_go: float = (rounds + (self.board.phase is not Phase.RECESS)) ** 0.5
        opening = self.hunches.opening_blur * (self.board.phase is Phase.ROUND_ZERO)
        return self.hunches.blur + self.hunches.blur_by_round * rounds_to_go + opening

    def side(self, player: Seat) -> float:
        return 1 if player == self.seat else -self.spite

    def _lead(self, amounts: tuple[int, ...], spread: float = 1) -> float:
        """The seat's expected leads, less its spite for the rivals'."""
        leads = _leads(amounts, self._scorings, spread)
        return (1 + self.spite) * leads[self.seat] - self.spite * sum(leads)

    def _card(self) -> float:
        """An unknown card: worth less in a full hand, and nothing once there is no turn to play it."""
        turns = self.rounds_left + len(self.recesses) - (self.board.phase is Phase.RECESS)
        held = len(self.view.hand) + len(self.view.backs[self.seat].arriving)
        return self.hunches.card * min(1, turns / 2) * odds.above(turns - self.hunches.full_hand * held, 2)

    def card_from(self, deck: Faction) -> float:
        """More, if its icon is among the last that a face-up Senator needs."""
        return self.card * (1 + self.hunches.wanted_icon * (deck in self._wanted_icons()))

    def _wanted_icons(self) -> set[str]:
        if self._wanted is None:
            cards = self.view.cards
            icons = icons_on(cards, self.view.hand)
            lacking = (without(cards.senators[name].cost, icons) for name in self.board.senators)
            self._wanted = {icon for missing in lacking if len(missing) <= 2 for icon in missing}
        return self._wanted

    def support(self, player: Seat, amount: int) -> float:
        held = self.board.support[player]
        gained = max(-held, min(amount, self.board.support_caps[player] - held))
        token = self.recesses[0] + self.hunches.later_support * sum(self.recesses[1:])
        return self.side(player) * gained * token + self.ambitions.count(Tally.SUPPORT, player, gained)

    def corruption(self, player: Seat, amount: int) -> float:
        """The optional decks' cards come to about the same as the scoring that they replace."""
        board, numbers = self.board, self.board.cards.numbers
        held = tuple(board.corruption)
        amount = max(amount, -held[player])
        spread = odds.spread(Tally.CORRUPTION)
        lead = self._lead(_changed(held, player, amount), spread) - self._lead(held, spread)
        crossed = numbers.change_points_up_to(held[player] + amount) - board.corruption_pool(player)
        sureness = 1 / (1 + self.rounds_to_recess)
        pool = sureness * crossed + (self.horizon - sureness) * amount / numbers.change_point_gap
        harm = scoring.MOST_CORRUPTION * lead + scoring.POOL_CUBE * pool * self.side(player)
        return self.hunches.corruption * harm + self.ambitions.count(Tally.CORRUPTION, player, amount)

    def track(self, faction: Faction, by: int) -> float:
        by = bounded_track(self.board.tracks[faction] + by) - self.board.tracks[faction]
        if faction not in self.known:
            self.known[faction] = self._lead(self._cubes[faction])
        return by * self.known[faction] + self.ambitions.track(faction, by)

    def move(self, move: Move) -> float:
        return self.cubes(move.owner, move.source, -move.count) + self.cubes(
            move.owner, move.target, move.count
        )

    def cubes(self, owner: Seat, place: Place | None, count: int) -> float:
        """More or fewer cubes in one place. What votes do to the Bill is not counted here."""
        key = owner, place, count
        worth = self.known.get(key)
        if worth is None:
            worth = self.known[key] = self._weigh_cubes(owner, place, count)
        return worth

    def _weigh_cubes(self, owner: Seat, place: Place | None, count: int) -> float:
        if place is None:
            return self._supply(owner, count)
        if isinstance(place, SenateSeat):
            before = self.board.cubes_at(place, owner)
            return self.seats(owner, (before + count > 0) - (before > 0), count)
        if isinstance(place, Faction):
            return self.faction(owner, place, count) + self.ambitions.count(place, owner, count)
        if place is not Box.FAVOR:
            # Votes and Legions come back, so most of what the supply lost is only lent.
            return 0.7 * -self._supply(owner, -count) + self.side(owner) * count * (place is Box.LEGIONS)
        return self.favor(owner, count) + self.ambitions.count(place, owner, count)

    def _supply(self, owner: Seat, count: int) -> float:
        hunches, left = self.hunches, self.board.supply[owner] + count / 2
        scarcity = odds.above(1.3 * self.rounds_left + 2 - left, 2.5)
        worth = count * (hunches.cube + hunches.scarce_cube * scarcity) * min(1, (self.rounds_left + 0.3) / 3)
        return self.side(owner) * worth + self.ambitions.count(Tally.SUPPLY, owner, count)

    def faction(self, owner: Seat, faction: Faction, count: int) -> float:
        before = self._cubes[faction]
        after = _changed(before, owner, count)
        if faction not in self._standings:
            self._standings[faction] = self._standing(faction, before)
        worth = self._standing(faction, after) - self._standings[faction]
        if owner == self.seat and (joins := bool(after[owner]) - bool(before[owner])):
            worth += self.ambitions.count(Tally.FACTIONS_JOINED, owner, joins)
        return worth

    def _standing(self, faction: Faction, cubes: tuple[int, ...]) -> float:
        leads, track = _leads(cubes, self._scorings, 1), self.board.tracks.get(faction)
        prize, taint = (scoring.SCELERATUS_CONTROL, scoring.SCELERATUS_TAINT) if track is None else (track, 0)
        scores = [
            lead * prize + (self.horizon - lead) * taint if cubes[player] else 0
            for player, lead in enumerate(leads)
        ]
        worth = (1 + self.spite) * scores[self.seat] - self.spite * sum(scores)
        return worth + self._control * leads[self.seat]

    def favor(self, owner: Seat, count: int) -> float:
        def standing(cubes: tuple[int, ...]) -> float:
            spread = odds.spread(Box.FAVOR)
            most, least = self._lead(cubes, spread), self._lead(tuple([-each for each in cubes]), spread)
            return most * (scoring.MOST_FAVOR + self.hunches.orator) + least * scoring.LEAST_FAVOR

        before = self._cubes[Box.FAVOR]
        return standing(_changed(before, owner, count)) - standing(before)

    def seats(self, owner: Seat, count: int, cubes: int) -> float:
        """More or fewer Seats, and more or fewer cubes in the Senate."""
        worth = self.side(owner) * self.hunches.seat_depth * (cubes - count) * min(1, self.rounds_left / 3)
        if count:
            held = tuple(self.board.measures(Tally.SEATS))
            lead = self._lead(_changed(held, owner, count)) - self._lead(held)
            # One Seat can be lost, so the second is part of the foothold.
            footholds = [1 - 0.25**seats for seats in (held[owner], held[owner] + count)]
            plain = self.horizon * (count + scoring.ANY_SEAT * (footholds[1] - footholds[0]))
            worth += self.hunches.seat * (
                self.side(owner) * plain + (scoring.MOST_SEATS - scoring.ANY_SEAT) * lead
            )
        return worth + self.ambitions.count(Tally.SEATS, owner, count)
