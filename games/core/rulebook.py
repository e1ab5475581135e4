"""A game's short how-to-play, kept as Markdown beside its rules."""

from dataclasses import dataclass
from importlib.resources import files


@dataclass(frozen=True, slots=True)
class Chapter:
    title: str
    markdown: str


def read_chapters(package: str) -> tuple[Chapter, ...]:
    """Split the package's `how_to_play.md` at its `## ` headings."""
    text = files(package).joinpath("how_to_play.md").read_text(encoding="utf-8")
    parts = (part.partition("\n") for part in f"\n{text}".split("\n## ")[1:])
    return tuple(Chapter(title.strip(), body.strip()) for title, _, body in parts)
