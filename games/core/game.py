"""The one value that a game's folder exports."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any, Generic, TypeAlias, TypeVar

from games.core.card_files import BadCards, CardFile, Cards
from games.core.chance import Chance
from games.core.errors import BadOption
from games.core.options import Options
from games.core.plans import Plan
from games.core.presenter import CardText, Presenter
from games.core.preview_rules import PreviewRules
from games.core.questions import Answer, OneOf, Question
from games.core.queue_rules import QueueRules
from games.core.rulebook import Chapter
from games.core.state import State
from games.core.steps import Seat, Step
from games.core.strategy import Strategy

S = TypeVar("S", bound=State)
V = TypeVar("V")
O = TypeVar("O", bound=Options)  # noqa: E741


@dataclass(frozen=True, kw_only=True, eq=False)
class Game(Generic[S, V, O]):
    id: str
    title: str
    blurb: str
    """The game in two lines, for the lobby."""
    tagline: str = ""
    """A few words that tell it from the others in a list."""
    seats: range
    options: type[O]
    state: type[S]

    set_up: Callable[[int, O, Chance], S]
    """A new state for so many seats, with its first steps scheduled."""
    view: Callable[[S, Seat | None], V]
    """What a seat, or a spectator (None), may know. Compares by value; shares nothing mutable."""
    redeal: Callable[[S, Seat | None, Random], None]
    """Draw afresh, in place, all that the seat cannot know. The result owes nothing to the old secrets."""
    census: Callable[[S], Counter[Hashable]]
    """Every card, cube and token, counted where it lies. The count never changes during a game."""
    easy: Callable[[V, Question, Random], Answer]
    """Rules of thumb, from the seat's own view."""
    strategy: Strategy[S] | None = None
    """What `strong` searches with. Without one it plays as `easy` does."""

    any_time: Callable[[S, Seat], OneOf | None] = lambda state, seat: None
    """What a seat may set without being asked. It logs nothing, and changes only that seat's view."""
    plans: Callable[[V, Seat], Sequence[Plan[V]]] = lambda view, seat: ()
    """The blank plans that a seat may fill in now, from its own view."""
    secrets: Callable[[S], object] | None = None
    """All that is hidden from anyone, where it lies and who has seen it, sharing nothing mutable. An answer
    that changes it cannot be taken back. Without it, no answer can."""

    previews: PreviewRules[S] | None = None
    """How far a choice can be tried out. Without them, no choice says what it is worth."""
    cause_of: Callable[[Step[S]], str] = lambda step: ""
    """The name of the card or rule that a step carries out, if all may know it. The log keeps it."""
    queue: QueueRules[S, V] | None = None
    """What a seat's next move is, and what spoils one that was queued. Without them, none can be."""

    presenter: Callable[[V, Sequence[str]], Presenter[V]]
    how_to_play: Sequence[Chapter]
    catalogue: Callable[[Any], Sequence[CardText]] = lambda cards: ()
    """All that `/card` can show, given what `read_cards` returns."""
    personal_pictures: bool = False
    """Whether a seat's pictures differ from a spectator's."""

    card_file: CardFile | None = None
    """For a game whose cards an owner can replace."""
    owners_cards: str | None = None
    """The text of such a file, which the lobby then offers. The bot fills this in."""

    upgrades: Sequence[Callable[[dict[str, Any]], None]] = ()
    """Item n rewrites a saved state from format n + 1 to format n + 2."""
    revision: int = 1
    """Of the rules that a new game is played by. All earlier ones can still be played."""

    @property
    def format(self) -> int:
        return len(self.upgrades) + 1

    @property
    def built_in_cards(self) -> str | None:
        return self.card_file.built_in() if self.card_file else None

    def is_own_edition(self, cards: str | None) -> bool:
        """Whether this is, or once was, the built-in file."""
        editions = (self.card_file.built_in, *self.card_file.earlier_editions) if self.card_file else ()
        return cards is None or any(cards == read() for read in editions)

    def require_seats(self, seats: int) -> None:
        if seats not in self.seats:
            raise BadOption(f"{self.title} takes {self.seat_range} players, not {seats}.")

    def has_revision(self, revision: int) -> bool:
        return 1 <= revision <= self.revision

    def read_cards(self, text: str | None = None) -> Cards | None:
        """The cards in a file's text, or else the built-in ones. None for a game without a card file."""
        if self.card_file:
            return self.card_file.read(self.card_file.built_in() if text is None else text)
        if text is not None:
            raise BadCards([f"{self.title} takes no card file."])
        return None

    @property
    def seat_range(self) -> str:
        fewest, most = self.seats[0], self.seats[-1]
        return f"{fewest} to {most}" if fewest < most else f"{most}"


AnyGame: TypeAlias = Game[Any, Any, Any]
