"""Taking answers back, for as long as that tells nobody anything."""

from dataclasses import dataclass, field
from typing import Any

from pydantic import JsonValue

from games.core.errors import RulesError
from games.core.match import Match, is_any_time
from games.core.questions import BACK, Answer
from games.core.steps import Seat

_LONGEST = 100


class CannotUndo(RulesError):
    def __init__(self) -> None:
        super().__init__("That can no longer be taken back: the game has moved on.")


@dataclass(frozen=True, slots=True)
class Given:
    number: int
    seat: Seat
    answer: JsonValue
    sealed: bool
    """Given in secret, while others were still to give theirs."""
    whole: bool
    """False for "Back", and for a part of a choice other than its last."""


@dataclass(slots=True)
class History:
    """The answers since the last reveal, and the game as it stood before them.

    Undoing replays all of them but one. That is how a sealed answer can change after others have come in.
    """

    base: str = field(default="", repr=False)
    given: list[Given] = field(default_factory=list, repr=False)

    def play(self, match: Match[Any, Any], seat: Seat, answer: Answer, number: int) -> None:
        """Give the seat's answer to its question, and remember it unless it reveals something."""
        question, state, secrets = match.questions[seat], match.state, match.game.secrets
        if secrets is None:
            match.answer(seat, answer)
            return
        recorded, others_asked = question.encode(answer), len(match.questions) > 1
        together = others_asked or bool(state.answered)
        asked = self._asked()
        carries_on = 0 < len(asked) < _LONGEST and (together or asked[-1].seat == seat)
        base, earlier = (self.base, self.given) if carries_on else (match.save(), [])
        hidden, draws = secrets(state), state.chance.draws

        match.answer(seat, answer)

        whole = answer is not BACK and question.step not in state.trail
        sealed = whole and question.step.simultaneous and answer not in question.asides
        reveals = not others_asked if sealed else secrets(state) != hidden
        if reveals or state.chance.draws != draws or state.outcome:
            self.forget()
        else:
            self.base, self.given = base, [*earlier, Given(number, seat, recorded, sealed, whole)]

    def note_any_time(self, seat: Seat, recorded: JsonValue, number: int) -> None:
        """It must outlast another seat's undo, and must not stand in its way, which would show it."""
        if self.given:
            self.given.append(Given(number, seat, recorded, sealed=False, whole=False))

    def _asked(self) -> list[Given]:
        return [given for given in self.given if not is_any_time(given.answer)]

    def forget(self) -> None:
        self.base, self.given = "", []

    def latest(self, seat: Seat) -> Given | None:
        """The answer that the seat could take back now."""
        others_acted = False
        for given in reversed(self._asked()):
            if given.seat != seat:
                others_acted = True
            elif given.whole:
                return given if given.sealed or not others_acted else None
        return None

    def undo(
        self, match: Match[Any, Any], seat: Seat, cards: str | None = None
    ) -> tuple[Match[Any, Any], list[Given]]:
        """The game without the seat's latest answer, and that answer with any half-made choice after it."""
        latest = self.latest(seat)
        if latest is None:
            raise CannotUndo
        struck = [given for given in self.given if given.seat == seat and given.number >= latest.number]
        kept = [given for given in self.given if given not in struck]
        earlier = Match.load(match.game, self.base, cards)
        try:
            for given in kept:
                earlier.replay(given.seat, given.answer)
        except RulesError:  # The rules were mended in between.
            raise CannotUndo from None
        earlier.take_log()

        # Serials never go back, so no control for a withdrawn question can answer a later one.
        earlier.state.serials = [
            serial + (each == seat or earlier.questions.get(each) != match.questions.get(each))
            for each, serial in enumerate(match.state.serials)
        ]
        self.given = kept
        if not self._asked():
            self.forget()
        return earlier, struck
