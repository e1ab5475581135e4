"""What passes between the bot and a worker: one line of JSON each way for each decision."""

from pathlib import Path
from traceback import extract_tb

from pydantic import BaseModel, JsonValue


class Message(BaseModel):
    def line(self) -> bytes:
        return self.model_dump_json().encode() + b"\n"


class Request(Message):
    game: str
    snapshot: str
    cards: str | None
    seat: int
    seed: str
    seconds: float


class Reply(Message):
    """A worker also sends an empty one when it is ready."""

    answer: JsonValue = None
    fault: str | None = None


def fault_of(error: BaseException) -> str:
    """An error's kind and place. Its message is left out, because it could quote a hand or a seed."""
    frames = extract_tb(error.__traceback__)[-3:]
    places = [f"{'/'.join(Path(frame.filename).parts[-2:])}:{frame.lineno}" for frame in reversed(frames)]
    return f"{type(error).__name__} at {', from '.join(places)}"
