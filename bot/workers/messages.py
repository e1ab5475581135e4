"""What passes between the bot and a worker: one line of JSON each way for each job."""

from pathlib import Path
from traceback import extract_tb
from typing import Any

from pydantic import BaseModel, JsonValue, TypeAdapter

from games.core import Match
from games.core.previews import Preview, previews


class Message(BaseModel):
    def line(self) -> bytes:
        return self.model_dump_json().encode() + b"\n"


class Job(Message):
    game: str
    snapshot: str
    cards: str | None


class Search(Job):
    """Answered with the player's answer, as a record has it."""

    seat: int
    seed: str
    seconds: float
    player: str = "strong"


class Drawing(Job):
    """Answered with a PNG, in Base64."""

    reader: int | None
    names: list[str]
    index: int
    recent: list[str] = []
    """The events to mark, as the log stores them."""
    of_hand: bool = False


class Previewing(Job):
    """Answered with `PREVIEWS` as JSON, in Base64."""

    seat: int
    names: list[str]
    choices: list[JsonValue] = []
    """As a record has them. By default, the usual ones."""

    def carry_out(self, match: Match[Any, Any]) -> bytes:
        choices = [match.questions[self.seat].decode(each) for each in self.choices]
        return PREVIEWS.dump_json(previews(match, self.seat, self.names, choices))


JOBS = TypeAdapter[Search | Drawing | Previewing](Search | Drawing | Previewing)
PREVIEWS = TypeAdapter(dict[str, Preview])


class Reply(Message):
    """A worker also sends an empty one when it is ready."""

    answer: JsonValue = None
    fault: str | None = None


def fault_of(error: BaseException) -> str:
    """An error's kind and place. Its message is left out, because it could quote a hand or a seed."""
    frames = extract_tb(error.__traceback__)[-3:]
    places = [f"{'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno}" for frame in reversed(frames)]
    return f"{type(error).__name__} at {', from '.join(places)}"
