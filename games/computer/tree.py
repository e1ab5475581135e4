"""A best-first search through every seat's answers. See docs/computers.md."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import exp, log, sqrt
from operator import mul
from random import Random
from typing import Any

from games.computer.judging import Judge, Prospects
from games.core import Answer, Chance, Match, Seat, State

_WIDTH = 5
"""The answers tried when a position is first opened. The rest follow one by one as it is visited again."""
_MOST_DRAWS = 24
"""So many draws stand for all that chance could do with an answer."""
_LOST, _WON = 0.005, 0.999
"""Beyond these prospects a game is as good as decided."""

# These three are in log-odds of winning.
_CURIOSITY = 0.35
"""The benefit of the doubt for an answer that has had few visits."""
_SLACK = 0.06
"""A seat is expected to confuse answers that are about this close."""
_WHIM = 0.02
"""How much chance may favour an answer, so that one position does not always bring the same."""


@dataclass(slots=True)
class _Position:
    match: Match[Any, Any]
    prospects: Prospects
    solved: bool
    """Nothing is left to learn here: the prospects are those of best play to the end."""
    visits: int = 1
    branches: list["_Branch"] = field(default_factory=list)
    untried: list[Answer] = field(default_factory=list)
    """The likeliest is last."""
    worlds: list[Match[Any, Any]] = field(default_factory=list)
    """The position dealt afresh. Draw n of every branch comes from world n, so all have the same luck."""

    @property
    def seat(self) -> Seat:
        return next(iter(self.match.questions))


@dataclass(slots=True)
class _Branch:
    answer: Answer
    by_chance: bool
    outcomes: list[_Position]
    prospects: Prospects = field(default_factory=list)
    merit: float = 0.0
    """The log-odds of a win for the seat that chooses."""
    solved: bool = False
    visits: int = 1
    draws: int = 1
    keys: list[object] = field(default_factory=list)
    """Of the draws, once there are several."""

    def sum_up(self, seat: Seat) -> None:
        outcomes = self.outcomes
        if self.by_chance:
            all_solved = all(outcome.solved for outcome in outcomes)
            self.solved = all_solved and self.draws == _MOST_DRAWS
            weights = [1 if all_solved else sqrt(outcome.visits) for outcome in outcomes]
            self.prospects = _mean([outcome.prospects for outcome in outcomes], weights)
        else:
            self.solved, self.prospects = outcomes[0].solved, outcomes[0].prospects
        # A proof outranks the surest guess.
        chance, doubt = self.prospects[seat], 1e-6 if self.solved else 1e-4
        self.merit = log((chance + doubt) / (1 - chance + doubt))

    @property
    def appeal(self) -> float:
        """A merit that has stood up to more visits is trusted more."""
        return self.merit if self.solved else self.merit + _SLACK * log(self.visits)


def look_ahead(
    match: Match[Any, Any],
    seat: Seat,
    judge: Judge,
    rng: Random,
    time_is_up: Callable[[], bool] = lambda: False,
    whim: float = _WHIM,
) -> Answer:
    """The seat's best answer, once the effort is spent, the time is up or the position is solved."""
    search = _Search(match, seat, judge, rng)
    root = search.root
    search.visit(root)
    while search.spent < search.strategy.effort and not root.solved and not time_is_up():
        search.visit(root)
    if root.solved:
        # Of answers that all lose, the one that took longest to refute gives a rival most room to go wrong.
        best = max(root.branches, key=lambda branch: (branch.merit, branch.visits))
    else:
        best = max(root.branches, key=lambda branch: branch.appeal - whim * log(rng.expovariate(1) or 1))
    if search.tree.keeps_up_appearances:
        best = max(_as_good_as(best, root), key=search.by_rule_of_thumb)
    return best.answer


def _as_good_as(best: _Branch, root: _Position) -> list[_Branch]:
    seat = root.seat
    if best.prospects[seat] < _LOST:
        return [branch for branch in root.branches if not _rival_can_end_it(branch)] or root.branches
    if best.prospects[seat] > _WON:
        sure = [branch for branch in root.branches if branch.prospects[seat] > _WON]
        return [branch for branch in sure if branch.solved >= best.solved]
    return [best]


def _rival_can_end_it(branch: _Branch) -> bool:
    """Early, that is: some replies end the game and some do not."""
    ends = [bool(reply.outcomes[0].match.outcome) for each in branch.outcomes for reply in each.branches]
    return any(ends) and not all(ends)


class _Search:
    def __init__(self, match: Match[Any, Any], seat: Seat, judge: Judge, rng: Random) -> None:
        strategy = match.game.strategy
        assert strategy and strategy.tree and strategy.learned and strategy.playout
        self.strategy, self.tree, self.playout = strategy, strategy.tree, strategy.playout
        self.settled = strategy.learned.settled
        self.seat, self.judge, self.rng = seat, judge, rng
        self.root = _Position(match.redeal(seat, rng, counting=True), [], solved=False)
        self.spent = 0

    def visit(self, position: _Position) -> None:
        """Learn one more thing at or below a position that is not solved."""
        position.visits += 1
        branches, seat = position.branches, position.seat
        unsolved = [branch for branch in branches if not branch.solved]
        if not branches:
            match = position.match
            moves = self.tree.moves(match.state, match.questions[seat], self.rng)
            position.untried = [*reversed(moves[_WIDTH:])]
            self._branch_out(position, moves[:_WIDTH])
        elif position.untried and (position.visits % 2 == 0 or not unsolved):
            self._branch_out(position, [position.untried.pop()])
        else:
            doubt = _CURIOSITY * sqrt(log(position.visits))
            branch = max(unsolved, key=lambda branch: branch.merit + doubt / sqrt(branch.visits))
            self._follow(position, branch)
            branch.sum_up(seat)
        _sum_up(position, seat)

    def by_rule_of_thumb(self, branch: _Branch) -> float:
        return self.strategy.evaluate(self._once_settled(branch.outcomes[0].match), self.seat)

    def _branch_out(self, position: _Position, answers: Sequence[Answer]) -> None:
        match, seat, unseen = position.match, position.seat, self.tree.unseen
        before = unseen(match.state)
        in_doubt = position is self.root and self.tree.in_doubt(match.state, seat)
        trials = [self._played(match, seat, answer) for answer in answers]
        for answer, outcome in zip(answers, self._judged(trials), strict=True):
            by_chance = (in_doubt and not outcome.solved) or unseen(outcome.match.state) != before
            position.branches.append(_Branch(answer, by_chance, [outcome]))
            position.branches[-1].sum_up(seat)

    def _follow(self, position: _Position, branch: _Branch) -> None:
        branch.visits += 1
        outcomes = branch.outcomes
        unsolved = [outcome for outcome in outcomes if not outcome.solved]
        wanted = min(1.5 * sqrt(branch.visits), _MOST_DRAWS) if branch.by_chance else 1
        if unsolved and branch.draws >= wanted:
            self.visit(min(unsolved, key=lambda outcome: outcome.visits))
            return
        if len(position.worlds) < branch.draws:
            position.worlds.append(self._dealt_afresh(position))
        trial = self._played(position.worlds[branch.draws - 1], position.seat, branch.answer)
        branch.draws += 1
        if not self._repeats(trial.state, branch):
            outcomes += self._judged([trial])

    def _repeats(self, state: State, branch: _Branch) -> bool:
        if not (key_of := self.tree.outcome_key):
            return False
        if not branch.keys:
            branch.keys.append(key_of(branch.outcomes[0].match.state))
        branch.keys.append(key_of(state))
        return branch.keys[-1] in branch.keys[:-1]

    def _dealt_afresh(self, position: _Position) -> Match[Any, Any]:
        """A rival keeps the secrets that it was dealt, since its answers may name them."""
        if position.seat == self.seat or not self.tree.reshuffle:
            return position.match.redeal(position.seat, self.rng, counting=True)
        world = position.match.copy()
        world.state.chance = Chance(f"{self.rng.getrandbits(128):032x}")
        self.tree.reshuffle(world.state, self.rng)
        return world

    def _played(self, match: Match[Any, Any], seat: Seat, answer: Answer) -> Match[Any, Any]:
        trial = match.copy()
        trial.answer(seat, answer)
        self.spent += 1
        return trial

    def _judged(self, trials: Sequence[Match[Any, Any]]) -> list[_Position]:
        found = zip(trials, self.judge([*map(self._once_settled, trials)]), strict=True)
        return [_Position(trial, prospects, solved=bool(trial.outcome)) for trial, prospects in found]

    def _once_settled(self, match: Match[Any, Any]) -> State:
        trial = match
        while not (trial.state.outcome or self.settled(trial.state)):
            trial = match.copy() if trial is match else trial
            ((seat, question),) = trial.questions.items()
            trial.answer(seat, self.playout(trial.state, question, self.rng))
            self.spent += 1
        state: State = trial.state
        return state


def _sum_up(position: _Position, seat: Seat) -> None:
    branches = position.branches
    best = max(branches, key=lambda branch: branch.merit)
    if best.solved and (
        best.prospects[seat] == 1 or (not position.untried and all(branch.solved for branch in branches))
    ):
        position.solved = True
        branches = [branch for branch in branches if branch.merit == best.merit]
    weights = [exp((branch.appeal - best.merit) / _SLACK) for branch in branches]
    position.prospects = _mean([branch.prospects for branch in branches], weights)


def _mean(prospects: Sequence[Prospects], weights: Sequence[float]) -> Prospects:
    total = sum(weights)
    return [sum(map(mul, column, weights)) / total for column in zip(*prospects, strict=True)]
