"""Text files as people's editors really save them."""

import codecs
import os
from dataclasses import dataclass
from pathlib import Path

LARGEST = 1_000_000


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


def _encoding_of(data: bytes) -> str:
    if data.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    if data.startswith(codecs.BOM_UTF16_LE) or data[1:2] == b"\0":
        return "utf-16-le"
    if data.startswith((codecs.BOM_UTF16_BE, b"\0")):
        return "utf-16-be"
    return "utf-8"
