"""The names of tables, which tell one game from another."""

from collections.abc import Collection
from itertools import count
from zlib import crc32

from bot.tables.names import tidied
from bot.tables.refusals import Refusal
from persistence import Table

LONGEST = 24

# Festivals, hills and towns. A table that was never given a name has one of these by its id.
_ROMAN = (
    "Compitalia", "Lupercalia", "Floralia", "Parilia", "Vestalia", "Neptunalia", "Cerealia", "Liberalia",
    "Terminalia", "Vinalia", "Consualia", "Lemuria", "Matronalia", "Portunalia", "Quirinalia", "Robigalia",
    "Aventine", "Pincian", "Caelian", "Esquiline", "Viminal", "Janiculum", "Velia", "Arno",
    "Alba", "Capua", "Baiae", "Cumae", "Tivoli", "Ravenna", "Verona", "Mantua",
    "Pompeii", "Tusculum", "Aquileia", "Brundisium", "Tarentum", "Paestum", "Massilia", "Lutetia",
    "Londinium", "Eboracum", "Tarraco", "Corduba", "Palmyra", "Antioch", "Leptis", "Utica",
)  # fmt: skip
_NUMERALS = (
    (100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")
)  # fmt: skip


def title_of(table: Table) -> str:
    """A rematch has the name of its series, and its number."""
    return "Practice" if table.is_practice else numbered(series_title(table), table.series_number)


def series_title(table: Table) -> str:
    return table.title or free_title(table.id, ())


def numbered(title: str, number: int) -> str:
    numeral, left = "", number
    for worth, letters in _NUMERALS:
        times, left = divmod(left, worth)
        numeral += letters * times
    return f"{title} {numeral}" if number > 1 else title


def free_title(table_id: str, taken: Collection[str]) -> str:
    first = crc32(table_id.encode()) % len(_ROMAN)
    names = _ROMAN[first:] + _ROMAN[:first]
    titles = (name if lap == 1 else f"{name} {lap}" for lap in count(1) for name in names)
    return next(title for title in titles if title not in taken)


def read_title(typed: str) -> str:
    title = tidied(typed)
    if not title:
        raise Refusal("A table's name needs something to read. Type one, like Floralia.")
    if len(title) > LONGEST:
        raise Refusal(f"A table's name has up to {LONGEST} characters, and that has {len(title)}.")
    return title
