"""Playing a game that was recorded elsewhere. See docs/games/duel.md."""

from collections.abc import Iterable

from games.core import Answer, Chance, Forced, GameOver, IllegalAnswer, Match
from games.duel import GAME
from games.duel.deal import Deal
from games.duel.options import DuelOptions
from games.duel.rules import set_up
from games.duel.state import SEATS, Duel
from games.duel.view import View


def replay(
    deal: Deal, options: DuelOptions, answers: Iterable[Answer] = (), seed: str = ""
) -> Match[Duel, View]:
    """Set up the deal and give each answer for whoever is asked. `seed` settles what the deal leaves open.

    The engine plays an only answer by itself; the record may hold such an answer or leave it out.
    """
    match = Match(GAME, set_up(len(SEATS), options, Chance(seed), deal))
    log = match.state.noted
    just_forced = 0
    for place, answer in enumerate(answers, 1):
        before = len(log)
        try:
            match.answer(next(iter(match.questions), 0), answer)
        except (IllegalAnswer, GameOver) as refusal:
            if not just_forced:
                raise IllegalAnswer(f"Answer {place}, {answer!r}, was refused. {refusal}") from None
            just_forced -= 1
        else:
            just_forced = sum(isinstance(entry.event, Forced) for entry in log[before:])
    return match
