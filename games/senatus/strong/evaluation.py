"""A seat's chance to win: each player's final score is foreseen as a weighted sum of features."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from math import exp, sqrt
from operator import mul

from games.core import Seat
from games.senatus.board import Board
from games.senatus.cards import CardSet
from games.senatus.easy import odds
from games.senatus.pieces import OptionalDeck, Tally
from games.senatus.state import Senatus
from games.senatus.strong.features import Part, board_parts
from games.senatus.strong.forecast import Trends, agenda_features
from games.senatus.strong.hands import Amounts, Hand, hand_features, hand_of
from games.senatus.strong.moments import Moment, moment_of
from games.senatus.strong.texts import text_features
from games.senatus.strong.weights import FILE, Weights

_DOUBT = 14
"""How far, in points, a forecast for the whole game is likely to be out."""
_LAST_DOUBT = 2
_HALVES = {OptionalDeck.CORRUPTION: (-8, 3), OptionalDeck.FAVOR: (7, -4)}
"""About what an optional deck's card brings whoever has the most, and the least."""


def evaluate(state: Senatus, seat: Seat) -> float:
    return _built_in()(state, seat)


@cache
def _built_in() -> "Evaluation":
    return Evaluation(Weights.read(FILE.read_text(encoding="utf-8")))


class Evaluation:
    def __init__(self, weights: Weights) -> None:
        self._trends = weights.trends
        self._scales = lru_cache(maxsize=8)(lambda moment, cards: _Scales(weights.at(moment), cards))

    def __call__(self, state: Senatus, seat: Seat) -> float:
        board = state.board
        points = tuple(board.measures(Tally.POINTS))
        if state.outcome:
            # A near miss still counts for something, so that a lost game is played out with care.
            return 0.5 * state.outcome.share(seat) + 0.5 * _chance_to_win(points, seat, _LAST_DOUBT)
        moment = moment_of(state)
        scales = self._scales(moment, board.cards)
        hands = [
            scales.hand(hand_of(state, player, player == seat, turns, moment.later_turns))
            for player, turns in enumerate(moment.turns)
        ]
        parts = map(scales.part, board_parts(board, points, moment.turns))
        on_top = [
            _card_on_top(board, deck, moment.ahead) for deck in board.optional_decks if not board.gentle
        ]
        scores: list[float] = [*map(sum, zip(points, hands, *parts, *on_top, strict=True))]
        for name, player, amount in text_features(board):
            scores[player] += scales.weights[name] * amount
        agendas = state.secrets[seat].agendas
        scores[seat] += scales.weigh(agenda_features(board, seat, agendas, moment.ahead, self._trends))
        return _chance_to_win(scores, seat, _LAST_DOUBT + _DOUBT * sqrt(moment.ahead))


def features_of(state: Senatus, moment: Moment, trends: Trends) -> list[dict[str, float]]:
    """For training: all that is weighed for each player, whose own cards are seen as they see them."""
    board = state.board
    rows: list[dict[str, float]] = [defaultdict(float) for _ in board.players]
    for function, *arguments in board_parts(board, tuple(board.measures(Tally.POINTS)), moment.turns):
        for name, amounts in function(*arguments):
            for row, amount in zip(rows, amounts, strict=True):
                row[name] += amount
    for name, seat, amount in text_features(board):
        rows[seat][name] += amount
    for seat, row in enumerate(rows):
        hand = hand_features(hand_of(state, seat, True, moment.turns[seat], moment.later_turns), board.cards)
        agendas = agenda_features(board, seat, state.secrets[seat].agendas, moment.ahead, trends)
        for name, amount in (*hand, *agendas):
            row[name] += amount
    return rows


class _Scales:
    """The weights of one moment, which remember what they have weighed."""

    def __init__(self, weights: dict[str, float], cards: CardSet) -> None:
        # An owner's cards may do what no card did in training.
        self.weights, self._cards = defaultdict(float, weights), cards
        self.part, self.hand = lru_cache(maxsize=2000)(self._part), lru_cache(maxsize=500)(self._hand)

    def weigh(self, amounts: Amounts) -> float:
        weights = self.weights
        return sum([weights[name] * amount for name, amount in amounts])

    def _hand(self, hand: Hand) -> float:
        return self.weigh(hand_features(hand, self._cards))

    def _part(self, part: Part) -> list[float]:
        names, columns = zip(*part[0](*part[1:]), strict=True)
        weights = [*map(self.weights.__getitem__, names)]
        return [sum(map(mul, weights, amounts)) for amounts in zip(*columns, strict=True)]


def _card_on_top(board: Board, deck: OptionalDeck, ahead: float) -> list[float]:
    """The weights know the usual scoring, and a card that replaces it comes to much the same."""
    amounts, blur = tuple(board.measures(deck.measure)), odds.spread(deck.measure) * (0.3 + sqrt(ahead))
    recesses, (most, least) = len(board.recess_after) - board.recesses_scored, _HALVES[deck]
    chances = zip(odds.to_lead(amounts, blur), odds.to_trail(amounts, blur), strict=True)
    return [recesses * (most * leads + least * trails) for leads, trails in chances]


def _chance_to_win(scores: Sequence[float], seat: Seat, doubt: float) -> float:
    best = max(scores)
    claims = [exp((score - best) / doubt) for score in scores]
    return claims[seat] / sum(claims)
