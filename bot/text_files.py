"""Text files as people's editors really save them."""

import codecs
import os
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

LARGEST = 1_000_000
HOW_TO_SAVE = "(in Notepad: File, Save As, Encoding: UTF-8)"


class UnreadableFile(Exception):
    pass


@dataclass(frozen=True, slots=True)
class TextFile:
    text: str
    """With `\\n` ending each line."""
    guessed: bool
    """The file is not Unicode, so it was read as Windows-1252. Letters outside ASCII may be wrong."""


def read_text_file(path: Path, largest: int = LARGEST) -> TextFile:
    try:
        with Path(os.path.expanduser(path)).open("rb") as file:  # noqa: PTH111 (pathlib raises on "~name")
            data = file.read(largest + 1)
    except OSError as error:
        raise UnreadableFile(f"Cannot read {path}: {error.strerror}.") from None
    if len(data) > largest:
        raise UnreadableFile(f"{path} is larger than {largest // 1_000_000} MB, the most that is read.")

    encoding, guessed = _encoding_of(data), False
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8":
            raise UnreadableFile(f"{path} is damaged, or is not a text file. Save it as UTF-8.") from None
        text, guessed = data.decode("cp1252", errors="replace"), True
    return TextFile(text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n"), guessed)


def guess_warning(path: Path, names: Iterable[str]) -> str:
    """For a file whose encoding was guessed. It shows a few of the names that the guess may have garbled."""
    doubtful = [f'"{name}"' for name in islice((name for name in names if not name.isascii()), 3)]
    shown = f" Names came out as {', '.join(doubtful)}. If that is wrong" if doubtful else " To be sure"
    return f"{path} is not in UTF-8, so it was read as Windows-1252.{shown}, save it as UTF-8 {HOW_TO_SAVE}."


def _encoding_of(data: bytes) -> str:
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith(codecs.BOM_UTF16_LE) or data[1:2] == b"\0":
        return "utf-16-le"
    if data.startswith((codecs.BOM_UTF16_BE, b"\0")):
        return "utf-16-be"
    return "utf-8"
