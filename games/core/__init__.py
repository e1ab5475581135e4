"""The contract between a game's rules and all that drives them. See docs/engine.md."""

from games.core.additions import added
from games.core.card_files import BadCards, CardFile
from games.core.chance import Chance, new_seed
from games.core.errors import (
    BadOption,
    GameOver,
    IllegalAnswer,
    NotAsked,
    OutOfRange,
    RulesError,
    UnreadableSave,
)
from games.core.game import AnyGame, Game
from games.core.log import Entry, Event, Forced
from games.core.match import Match
from games.core.options import Option, Options
from games.core.plans import Act, Lapse, Plan, Resolution
from games.core.presenter import (
    Brief,
    CardText,
    Impact,
    Item,
    Label,
    Picture,
    Presenter,
    Prompt,
    Row,
    Score,
    Section,
    Shift,
    Standings,
    Tip,
)
from games.core.preview_rules import PreviewRules
from games.core.questions import BACK, Answer, Blank, Form, Number, OneOf, Question, SomeOf
from games.core.queue_rules import QueueRules
from games.core.revisions import formerly, revised
from games.core.rulebook import Chapter, read_chapters
from games.core.state import Outcome, State
from games.core.steps import AnyStep, Decision, Seat, Step
from games.core.strategy import Learned, Strategy, Tree

__all__ = [
    "BACK", "Act", "Answer", "AnyGame", "AnyStep", "BadCards", "BadOption", "Blank", "Brief", "CardFile",
    "CardText", "Chance", "Chapter", "Decision", "Entry", "Event", "Forced", "Form", "Game", "GameOver",
    "IllegalAnswer", "Impact", "Item", "Label", "Lapse", "Learned", "Match", "NotAsked", "Number", "OneOf",
    "Option", "Options", "OutOfRange", "Outcome", "Picture", "Plan", "Presenter", "PreviewRules", "Prompt",
    "Question", "QueueRules", "Resolution", "Row", "RulesError", "Score", "Seat", "Section", "Shift",
    "SomeOf", "Standings", "State", "Step", "Strategy", "Tip", "Tree", "UnreadableSave", "added", "formerly",
    "new_seed", "read_chapters", "revised",
]  # fmt: skip
