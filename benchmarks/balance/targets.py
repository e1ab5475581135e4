"""The targets, each as one or more checks on a batch of games."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from math import inf
from statistics import NormalDist

from benchmarks.balance.records import Record
from games.senatus.cards import CardSet, built_in_set
from games.senatus.rules.actions import Subterfuge

_RISK = 0.05


class Verdict(StrEnum):
    """What a sample shows, however small it is."""

    HOLDS = "clearly holds"
    OPEN = "open"
    FAILS = "clearly fails"


def _wilson(hits: int, trials: int, risk: float) -> tuple[float, float]:
    if not trials:
        return 0, 1
    z = NormalDist().inv_cdf(1 - risk / 2)
    share, pad = hits / trials, z**2 / trials
    middle = (share + pad / 2) / (1 + pad)
    reach = z * (share * (1 - share) / trials + pad / (4 * trials)) ** 0.5 / (1 + pad)
    return max(0, middle - reach), min(1, middle + reach)


def _normal(value: float, error: float, risk: float) -> tuple[float, float]:
    reach = NormalDist().inv_cdf(1 - risk / 2) * error
    return max(0, value - reach), value + reach


@dataclass(frozen=True, slots=True)
class Figure:
    """A proportion times `scale`, with its 95% Wilson interval."""

    name: str
    value: float
    low: float
    high: float
    hits: int
    trials: int
    scale: float
    error: float | None = None
    """The standard error, for a figure that is no proportion of independent trials."""

    @classmethod
    def of(cls, name: str, hits: int, trials: int, scale: float = 1) -> "Figure":
        low, high = _wilson(hits, trials, _RISK)
        return cls(name, scale * hits / max(1, trials), scale * low, scale * high, hits, trials, scale)

    @classmethod
    def ratio(cls, name: str, games: Sequence[tuple[int, int]]) -> "Figure":
        """One total over another. What happens in one game hangs together, so each game is one trial."""
        hits, whole = sum(top for top, _ in games), max(1, sum(bottom for _, bottom in games))
        value, count = hits / whole, len(games)
        squares = sum((top - value * bottom) ** 2 for top, bottom in games)
        error = (squares * count / (count - 1)) ** 0.5 / whole if count > 1 else value
        return cls(name, value, *_normal(value, error, _RISK), hits, count, 1, error)

    def interval(self, risk: float) -> tuple[float, float]:
        if self.error is not None:
            return _normal(self.value, self.error, risk)
        low, high = _wilson(self.hits, self.trials, risk)
        return self.scale * low, self.scale * high


@dataclass(frozen=True, slots=True)
class Check:
    target: int
    title: str
    figures: Sequence[Figure]
    least: float | None = None
    most: float | None = None

    def _allows(self, value: float) -> bool:
        return (self.least or 0) <= value <= (inf if self.most is None else self.most)

    @property
    def misses(self) -> list[Figure]:
        return [figure for figure in self.figures if not self._allows(figure.value)]

    @property
    def close_calls(self) -> list[Figure]:
        """Those whose interval holds a bound, so that other seeds could change the verdict."""
        return [figure for figure in self.figures if self._allows(figure.low) != self._allows(figure.high)]

    @property
    def clear_misses(self) -> list[Figure]:
        """Among many figures a few miss by luck, so they share the risk of a false alarm."""
        return [figure for figure in self.misses if self._rules_out(figure, _RISK / len(self.figures))]

    def _rules_out(self, figure: Figure, risk: float) -> bool:
        low, high = figure.interval(risk)
        return high < (self.least or 0) or (self.most is not None and low > self.most)

    @property
    def verdict(self) -> Verdict:
        if self.clear_misses:
            return Verdict.FAILS
        return Verdict.OPEN if self.misses or self.close_calls else Verdict.HOLDS


def checks(
    seats: int, games: Sequence[Record], trials: Mapping[str, Sequence[Record]], cards: CardSet | None = None
) -> list[Check]:
    """`trials` are each specialist's games, in which it has seat 0."""
    cards = cards or built_in_set()
    came, used, held, won = Counter[str](), Counter[str](), Counter[str](), Counter[str]()
    for game in games:
        came.update(game.came)
        used.update(game.used)
        for seat, names in enumerate(game.held):
            held.update(names)
            won.update(names if seat == game.winner else ())

    def uses(names: Iterable[str]) -> list[Figure]:
        return [Figure.of(name, used[name], came[name]) for name in names]

    places = Counter((game.winner - game.first) % seats for game in games if game.winner is not None)
    order = [Figure.of(f"place {place + 1}", places[place], len(games), seats) for place in range(seats)]
    playable = [*cards.faction_cards, *cards.senators]
    holders = [Figure.of(name, won[name], held[name], seats) for name in (*playable, *cards.agendas)]
    specialists = [
        Figure.of(name, sum(game.winner == 0 for game in batch), len(batch), seats)
        for name, batch in trials.items()
    ]
    passed = Figure.of("passed", sum(game.passed for game in games), sum(game.votes for game in games))
    changing = Figure.of("games", sum(game.seats_changing_hands >= 2 for game in games), len(games))
    return [
        Check(1, "Wins by place in the turn order, times the share", order, 0.75, 1.25),
        Check(2, "How often each card is played, of the times it comes", uses(playable), least=0.05),
        Check(2, "Wins of each card's holders, times the share", holders, most=1.5),
        Check(3, "How often each kept agenda is met", uses(cards.agendas), 0.15, 0.75),
        Check(4, "Wins of a single-minded player, times the share", specialists, most=1),
        Check(5, "Votes that pass", [passed], 0.25, 0.75),
        Check(5, "Games in which Seats change hands twice or more", [changing], least=0.75),
    ]


def liveliness(seats: int, games: Sequence[Record], cards: CardSet) -> list[Check]:
    """Whether the cards get played. The bounds are meant for `strong` players at four seats."""

    def total(counts: Counter[str], names: Iterable[str]) -> int:
        return sum(counts[name] for name in names)

    def each_game(name: str, count: Callable[[Record], int], among: int = 1) -> Figure:
        return Figure.ratio(name, [(count(game), among) for game in games])

    def of_cards(name: str, count: Callable[[Record], int]) -> Figure:
        return Figure.ratio(name, [(count(game), total(game.came, cards.faction_cards)) for game in games])

    played = of_cards("played", lambda game: total(game.used, cards.faction_cards))
    bought = each_game("a player", lambda game: game.schemes[Subterfuge.FAVORS.title()], seats)
    wanted = [
        Figure.of(name, sum(game.schemes[name] > 0 for game in games), len(games))
        for name in map(str.title, (Subterfuge.BRIBERY, Subterfuge.REBELLION, Subterfuge.EXTORTION))
    ]
    others = [
        of_cards("cards paid as icons", lambda game: game.paid),
        each_game("cards left in a hand", lambda game: game.left, seats),
        each_game("Senators controlled by a player", lambda game: total(game.used, cards.senators), seats),
        each_game("Seats changing hands in a game", lambda game: game.seats_changing_hands),
        each_game("votes in a game", lambda game: game.votes),
    ]
    return [
        Check(6, "Cards played for their effect, of those that reach a hand", [played], least=0.5),
        Check(7, "Times that Support is bought by Subterfuge", [bought], most=3),
        Check(8, "Games in which each other Subterfuge is used", wanted, least=0.5),
        Check(0, "Other measures", others),
    ]
