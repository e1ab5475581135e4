"""How a game puts one view into words and pictures.

All text here is plain: no Markdown, no mentions. Screens escape it, so a player's name stays text.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, Generic, Self, TypeVar

from games.core.log import Event
from games.core.plans import Plan
from games.core.questions import Answer, Question, SomeOf
from games.core.steps import Seat

V = TypeVar("V")


@dataclass(frozen=True, slots=True)
class Item:
    """One line: a name, shown in bold, and what there is to say about it. Either may be empty."""

    name: str
    text: str = ""


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    items: Sequence[Item]


@dataclass(frozen=True, slots=True)
class Prompt:
    title: str
    """What is asked, in a few words."""
    help: str = ""
    """A line or two for someone who has not read the rules."""
    items: Sequence[Item] = ()
    """Facts needed for this very choice, such as the lots on offer."""
    chapter: str = ""
    """The title of the chapter of the how-to-play that covers it."""
    limit: str = ""
    """For amounts: why the most is what it is. Shown in the form, and when an amount is refused."""
    enter: str = "Type an amount"
    """For amounts: the button that opens the form, and the form's title."""
    decline: str = "None"
    """The button that leaves a `Form` empty, or takes none of a `SomeOf`."""
    is_off_the_board: bool = False
    """The standings miss what this choice is about, so "±0" would mislead."""


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    """Up to 100 characters; up to 38 to become a button, and up to 45 for a form's blank."""
    detail: str = ""
    """What it costs and does, in up to 100 characters."""
    group: str = ""
    """Choices of one group share a menu with this title. A few ungrouped ones become buttons."""
    row: str = ""
    """For the usual choices: those of one row are buttons side by side, above the menus. The game sees to
    it that they are few, and short."""
    idle: bool = False
    """Legal, but it would do nothing. Such a choice goes to the end of its menu, or else of the last."""
    redundant: bool = False
    """In a choice of one: an earlier option comes to the very same, so this one has no control."""
    says_worth: bool = False
    """The text says what it does to the seat's own standing, so its button adds only a warning."""
    declines: bool = field(default=False, compare=False)
    """It passes or turns an offer down, so its button is grey."""


@dataclass(frozen=True, slots=True)
class Score:
    total: str
    """With its unit: "9 Senators"."""
    parts: Sequence[tuple[str, int]]
    """By category."""
    tie_break: str = field(default="", compare=False)
    """If a rival has the same total, the figure that decides between them."""


@dataclass(frozen=True, slots=True)
class Standings:
    title: str
    """What the figures are, in a few words: "If the Recess came now"."""
    unit: str
    """In the plural: "VP"."""
    scores: Sequence[int]
    """By seat; the highest leads."""
    abbreviation: str = field(default="", compare=False)
    """Of the unit, for a choice's figures, where they could be taken for something else: "pts"."""


@dataclass(frozen=True, slots=True)
class Brief:
    """An event in a few words, for a player who is catching up. With no text, it is left to the log."""

    text: str = ""
    seat: Seat | None = None
    """Whose line it joins, which starts with their colour and so needs no name. With None it is a sentence
    on a line of its own."""
    follows_on: bool = False
    """With no seat: it is a consequence, and joins the line before it."""
    if_it_counts: bool = False
    """It is left to the log unless it moved the standings."""
    rejoins: bool = False
    """It goes back to its seat's line under the same heading, though others have come between. With no
    seat, that is the line of the last such brief with a `cause`."""
    cause: str = ""
    """The name under which later events are put down to it. Those with no seat join its line."""


@dataclass(frozen=True, slots=True)
class Impact:
    """What an event did to the reader. Those with one cause share a line."""

    text: str
    """What follows "You": "lost 2 Seats". Empty if it only moved their standing, as `tell_shifts` says."""
    cause: str = ""
    """A card's name, or a few words."""
    by: Seat | None = None
    clause: str = ""
    """The words on the card that did it."""
    welcome: bool = False
    is_previewed: bool = field(default=False, compare=False)
    """If the reader's own move set it off, that move's figures have counted it."""


@dataclass(frozen=True, slots=True)
class Shift:
    """What an event did to one part of the reader's standing."""

    event: Event
    part: str
    by: int


@dataclass(frozen=True, slots=True)
class Row:
    """A line of a scoring table."""

    name: str
    """Up to 10 characters."""
    figures: Sequence[int]
    """By seat."""
    group: str = ""
    """Where room is short, the rows of a group are added up under this name."""


@dataclass(frozen=True, slots=True)
class Picture:
    alt: str
    draw: Callable[[], bytes]
    """Makes the PNG. Slow, so it is called on demand and off the event loop."""
    title: str = field(default="", kw_only=True)
    """A word or two for the button that shows it. A panel shows one picture at a time."""


@dataclass(frozen=True, slots=True)
class CardText:
    """A card, tile or office as a player looks it up."""

    name: str
    kind: str
    """Tells it from others of the same name: "Age II card", "Wonder"."""
    items: Sequence[Item]
    """Its cost, effect and so on."""
    face: Picture | None = field(default=None, compare=False)


class Tip(Enum):
    """Each of a game's members is one rule in a sentence or two. One that is renamed is shown once more."""


class Presenter(ABC, Generic[V]):
    """Gets a view and the seats' names, and nothing else, so it has no secret to leak."""

    def __init__(self, view: V, names: Sequence[str]) -> None:
        self.view = view
        self.names = names

    @abstractmethod
    def headline(self) -> str:
        """Round and phase, in one short line."""

    @abstractmethod
    def table(self) -> list[Section]:
        """All that is public, so that a player can do without the picture."""

    @abstractmethod
    def hand(self) -> list[Section]:
        """What the viewing seat holds, secrets included, the most needed first."""

    def hand_beside(self, question: Question) -> list[Section]:
        """As much of the hand as this question needs. The rest is a tap away."""
        return self.hand()

    def crowded(self) -> Self:
        """For a panel that would be too tall: a presenter whose labels and `hand_beside` take less room."""
        return self

    @abstractmethod
    def prompt(self, question: Question) -> Prompt: ...

    @abstractmethod
    def label(self, question: Question, choice: Any) -> Label:
        """Name an option, an aside, an amount of a `Number` (or its None), or the key of a form's blank."""

    def wanted(self, question: Question) -> str:
        """Why its seat's phone rings, to follow the game's title and a dash. Asked of a spectator's view
        and shown in public, so it tells nothing of the options, nor of how far a choice has got."""
        return "make your secret choice" if question.step.simultaneous else "your turn"

    def tips(self, question: Question) -> Iterable[Tip]:
        """The rules that matter now, the most pressing first. A newcomer is shown the first that is new."""
        return ()

    def bundles(self, question: SomeOf) -> Mapping[str, Answer]:
        """A few usual answers, each by the label of a button that gives it in one tap."""
        return {}

    def caution(self, question: Question, typed: Answer) -> str:
        """A cost of a typed answer that its form could not show. The player is asked whether they mean it."""
        return ""

    @abstractmethod
    def tell(self, event: Event) -> str:
        """One sentence, in the past tense. It may be read weeks later, so it leans on the event alone."""

    def continues(self, run: Sequence[Event], event: Event) -> bool:
        """Whether an event shares the line of those just before it, which must have the same audience."""
        return event.comes_in_runs and type(event) is type(run[0])

    def tell_run(self, events: Sequence[Any]) -> str:
        """One line for an event and those that continue it."""
        raise NotImplementedError

    def tabulate(self, events: Sequence[Any]) -> Sequence[Row]:
        """A table to show in place of a run's line, for a scoring."""
        return ()

    def brief(self, event: Event) -> Brief | None:
        """What a catch-up says of an event. With None it has the log's own line."""
        return None

    def impact(self, event: Event, earlier: Sequence[Event], swing: int, cause: str = "") -> Impact | None:
        """What an event did to the viewing seat, unless that was the seat's own plain doing.

        It moved the seat's standing by `swing`. Its cause is among the `earlier` events, and `cause` is
        what `Game.cause_of` called it, where the log has that.
        """
        return None

    def tell_shifts(self, shifts: Sequence[Shift]) -> list[str]:
        """Phrases to follow "You", for the net changes by one cause that no impact's text explains."""
        return []

    def reckoning(self, parts: Mapping[str, int], events: Sequence[Event]) -> Mapping[str, int]:
        """The change that these events make in each part of one seat's standing, as a player names it."""
        return parts

    def footnote(self, after: V, events: Sequence[Event]) -> str:
        """What a previewed figure takes for granted, or leaves out: "voting Yes"."""
        return ""

    def tell_example(self, events: Sequence[Event]) -> str:
        """A few words on how a previewed move, which logs these events, was played out."""
        return ""

    def warning(self, after: V, events: Sequence[Event]) -> str:
        """A few words against a choice that would log these events and leave the seat with this view."""
        return ""

    def boon(self, after: V) -> str:
        """A few words for a choice that would leave this view, if the standings miss its worth."""
        return ""

    def setback(self, after: V) -> str:
        """A secret aim that is met now and not in this later view: "your agenda Brazen"."""
        return ""

    def is_idle(self, events: Sequence[Event]) -> bool:
        """Whether a choice that would log these events, and no more, takes its price and does nothing."""
        return False

    def describe(self, plan: Plan[V]) -> Label:
        """For a game with plans. The text says what a plan will do, or a blank one is for, with no full
        stop; the detail says when it ends. Like `tell`, it leans on the plan alone."""
        raise NotImplementedError

    @abstractmethod
    def pictures(self) -> list[Picture]: ...

    def marked_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        """The same pictures, marking what these public events have changed."""
        return self.pictures()

    def hand_pictures(self, recent: Sequence[Event]) -> list[Picture]:
        """The viewing seat's cards, for its panel alone. Those that came with these events are marked."""
        return []

    def picture_beside(self, question: Question) -> str:
        """The title of the picture that this question needs most. By default the first is shown."""
        return ""

    def standings(self) -> Standings | None:
        """Who is ahead, the same for every reader. Once the game is over, the final scores."""
        return None

    def standing_parts(self) -> Mapping[str, Sequence[int]]:
        """What the standings add up from, by seat. A part that is left out is 0."""
        return {}

    def standing_table(self) -> Sequence[Row]:
        """The same, for a player to read."""
        return [Row(part, figures) for part, figures in self.standing_parts().items() if any(figures)]

    def hidden(self) -> list[str]:
        """What the viewing seat alone knows, in a few words each, for a replay."""
        return [" ".join(filter(None, (item.name, item.text))) for each in self.hand() for item in each.items]

    def revealed(self) -> list[Section]:
        """What was secret until the game ended. Asked of a spectator's view once it has."""
        return []

    @abstractmethod
    def score(self, seat: Seat) -> Score:
        """Asked once the game is over."""

    @abstractmethod
    def verdict(self) -> str:
        """Hail the winner and say how they won. Asked once the game is over."""
