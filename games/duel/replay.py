"""Playing a game that was recorded elsewhere. See docs/games/duel.md."""

from collections.abc import Iterable

from games.core import Answer, Chance, GameOver, IllegalAnswer, Match, Question
from games.duel import GAME
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.rules import set_up
from games.duel.state import SEATS, Duel
from games.duel.view import View


class _Follower(Match[Duel, View]):
    """Remembers the only answers that the engine plays by itself, which the log does not hold."""

    def __init__(self, state: Duel) -> None:
        self.forced: list[Answer] = []
        super().__init__(GAME, state)

    def play_forced(self, question: Question) -> None:
        self.forced.append(question.default)
        super().play_forced(question)

    def follow(self, answer: Answer) -> None:
        """Play a recorded answer, unless the engine has just played it."""
        played, self.forced = self.forced, []
        try:
            self.answer(next(iter(self.questions), 0), answer)
        except (IllegalAnswer, GameOver):
            if answer not in played:
                raise
            self.forced = played[played.index(answer) + 1 :]


def replay(
    deal: Deal, options: DuelOptions, answers: Iterable[Answer] = (), seed: str = ""
) -> Match[Duel, View]:
    """Set up the deal and give each answer for whoever is asked. `seed` settles what the deal leaves open.

    The engine plays an only answer by itself; the record may hold such an answer or leave it out.
    """
    follower = _Follower(set_up(len(SEATS), options, Chance(seed), deal))
    for place, answer in enumerate(answers, 1):
        try:
            follower.follow(answer)
        except (IllegalAnswer, GameOver) as refusal:
            raise IllegalAnswer(f"Answer {place}, {answer!r}, was refused. {refusal}") from None
    return Match(GAME, follower.state)
