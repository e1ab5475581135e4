"""What a choice's figures are made of, in words."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Set

from games.core import Seat
from games.core.previews import Preview
from games.core.wording import signed
from games.drawing import SEATS

Term = tuple[Seat, str, int]
"""A change in one part of one seat's standing."""


def in_words(reckoning: Mapping[str, int], unit: str = "") -> str:
    """With a `unit`, a part of that name needs no other."""
    return ", ".join(f"{part * (part != unit)} {signed(by)} {unit}".strip() for part, by in reckoning.items())


def reasons(preview: Preview, reader: Seat, label: str = "", with_you: bool = False) -> Iterator[str]:
    """From the fullest wording to none. A rival's sum is left out if the label or an earlier sum has its
    parts, and the smallest go first."""
    clauses: list[str] = []
    named = {preview.unit}
    for seat, reckoning in readers_first(preview, reader):
        is_known = all(part in named or is_named(part, label) for part in reckoning)
        is_mixed = min(reckoning.values()) < 0 < max(reckoning.values())
        if not is_known or (len(reckoning) > 1 if seat == reader else is_mixed and not clauses):
            whose = "you: " * with_you if seat == reader else f"{SEATS[seat].emoji} "
            clauses.append(whose + in_words(reckoning))
            named.update(reckoning)
    wordings = ["; ".join(clauses[:count]) for count in range(len(clauses), 0, -1)]
    wordings += ["see Explain"] * bool(clauses)  # Some of a sum's parts would pass for its cause.
    for wording in (*wordings, ""):
        yield "; ".join(filter(None, (preview.footnote, wording)))
    yield from (*wordings, "")


def readers_first(preview: Preview, reader: Seat) -> list[tuple[Seat, Mapping[str, int]]]:
    """And then the rivals, from the one whom it changes most."""
    seats = [(seat, reckoning) for seat, reckoning in enumerate(preview.reckonings) if reckoning]
    return sorted(seats, key=lambda each: (each[0] != reader, -abs(preview.swing[each[0]])))


def shared_terms(previews: Collection[Preview]) -> set[Term]:
    """What most of a question's choices have in common, such as a price."""
    counts = Counter(term for preview in previews for term in _terms(preview))
    return {term for term, count in counts.items() if count > max(1, len(previews) / 2)}


def would_puzzle(preview: Preview, label: str, shared: Set[Term]) -> bool:
    """Whether a figure nets a gain against a loss, or comes of something that its label does not mention."""
    terms = {*_terms(preview)} - shared
    is_mixed = len({(seat, by > 0) for seat, _, by in terms}) > len({seat for seat, _, _ in terms})
    return is_mixed or not all(part == preview.unit or is_named(part, label) for _, part, _ in terms)


def is_named(part: str, label: str) -> bool:
    return part.casefold().removesuffix("s") in label.casefold()


def _terms(preview: Preview) -> Iterator[Term]:
    return ((seat, part, by) for seat, each in enumerate(preview.reckonings) for part, by in each.items())
