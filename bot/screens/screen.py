"""One message, built from the top down."""

import json
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from hashlib import blake2b
from io import BytesIO
from typing import Any, Self, TypeAlias, TypeVar

import discord
from discord import ui

from bot.screens.controls import Control
from bot.screens.easel import drawn_once
from bot.screens.text import MESSAGE_ROOM, clipped, size
from games.core import Picture

PORPHYRY = 0x8A2F52
GOLD = 0xD9A932
STONE = 0x8C857A

Button: TypeAlias = ui.Button[Any]
_MOST_COMPONENTS = 40
_UPLOADS = (ui.MediaGallery, ui.File)
T = TypeVar("T")


def button(
    label: str, control: Control, style: discord.ButtonStyle = discord.ButtonStyle.secondary
) -> Button:
    return ui.Button(label=label, custom_id=str(control), style=style)


def main_button(label: str, control: Control) -> Button:
    return button(label, control, discord.ButtonStyle.primary)


def link_button(label: str, url: str) -> Button:
    return ui.Button(label=label, url=url)


def page_of(items: Sequence[T], size: int, page: int) -> tuple[Sequence[T], int, int]:
    """Its items, its number and how many there are. The last page serves for one that has gone."""
    pages = -(-len(items) // size)
    page = min(page, pages - 1)
    return items[page * size : (page + 1) * size], page, pages


class Screen:
    def __init__(self) -> None:
        self.texts: list[str] = []
        self._accent = 0
        self._frame_from: int | None = None
        self._parts: list[ui.Item[Any]] = []
        self._pictures: dict[str, Picture] = {}
        self._files: dict[str, bytes] = {}

    @property
    def room(self) -> int:
        """How much more text fits."""
        return MESSAGE_ROOM - sum(map(size, self.texts))

    @property
    def components_left(self) -> int:
        return _MOST_COMPONENTS - self.view().total_children_count

    @property
    def has_uploads(self) -> bool:
        return bool(self._pictures or self._files)

    def without_uploads(self, reason: str) -> "Screen":
        """A line stands where the first was. It must fit into the 100 characters that every screen spares."""
        bare, note = copy(self), f"-# No {'file' if self._files else 'picture'}: {reason}."
        bare._parts, bare._pictures, bare._files = list(self._parts), {}, {}
        first, *others = [n for n, part in enumerate(self._parts) if isinstance(part, _UPLOADS)]
        bare._parts[first] = ui.TextDisplay(note)
        for place in reversed(others):
            del bare._parts[place]
            if bare._frame_from is not None and place < bare._frame_from:
                bare._frame_from -= 1
        above = sum(isinstance(part, ui.TextDisplay | ui.Section) for part in self._parts[:first])
        bare.texts = [*self.texts[:above], note, *self.texts[above:]]
        return bare

    def text(self, *lines: str) -> Self:
        if text := "\n".join(filter(None, lines)):
            self.texts.append(text)
            self._parts.append(ui.TextDisplay(text))
        return self

    def beside(self, control: Button, *lines: str) -> Self:
        """Text with a button at its side."""
        self.texts.append("\n".join(lines))
        self._parts.append(ui.Section(self.texts[-1], accessory=control))
        return self

    def frame(self, accent: int = PORPHYRY) -> Self:
        """Put all that follows in a frame. Pictures stay above it, where they have the phone's full width."""
        self._accent, self._frame_from = accent, len(self._parts)
        return self

    def pictures(self, pictures: Mapping[str, Picture]) -> Self:
        # A gallery each: a shared one would shrink and crop them.
        for name, picture in pictures.items():
            item = discord.MediaGalleryItem(f"attachment://{name}", description=clipped(picture.alt, 1024))
            self._parts.append(ui.MediaGallery(item))
        self._pictures.update(pictures)
        return self

    def file(self, name: str, content: bytes) -> Self:
        self._parts.append(ui.File(f"attachment://{name}"))
        self._files[name] = content
        return self

    def buttons(self, buttons: Iterable[Button]) -> Self:
        waiting = list(buttons)
        self._parts += [ui.ActionRow(*waiting[start : start + 5]) for start in range(0, len(waiting), 5)]
        return self

    def menu(
        self,
        control: Control,
        title: str,
        options: Sequence[discord.SelectOption],
        least: int = 1,
        most: int = 1,
    ) -> Self:
        menu: ui.Select[Any] = ui.Select(
            custom_id=str(control),
            placeholder=clipped(title, 150),
            options=list(options),
            min_values=least,
            max_values=most,
            required=least > 0,
        )
        self._parts.append(ui.ActionRow(menu))
        return self

    def member_menu(self, control: Control, title: str, most: int) -> Self:
        self._parts.append(
            ui.ActionRow(ui.UserSelect(custom_id=str(control), placeholder=title, max_values=most))
        )
        return self

    def page_turners(self, control: Control, page: int, pages: int) -> Self:
        return self.text(f"-# Page {page + 1} of {pages}" * (pages > 1)).buttons(
            button(label, control.to(control.verb, str(target)))
            for label, target in (("‹ Previous", page - 1), ("Next ›", page + 1))
            if 0 <= target < pages
        )

    def view(self) -> ui.LayoutView:
        view = ui.LayoutView(timeout=None)
        for part in self._parts[: self._frame_from]:
            view.add_item(part)
        if self._frame_from is not None:
            view.add_item(ui.Container(*self._parts[self._frame_from :], accent_colour=self._accent))
        # Clicks are routed by their ids. discord.py keeps no stopped view, so none lingers in memory.
        view.stop()
        return view

    def message(self, rings: bool) -> dict[str, Any]:
        """The arguments that post it. A lock screen shows words only for a plain message, so one that rings
        is sent as such, and can hold only text and buttons."""
        if not rings:
            return {"view": self.view()}
        view = ui.View(timeout=None)
        for row in self._parts:
            for control in row.children if isinstance(row, ui.ActionRow) else ():
                view.add_item(control)
        view.stop()
        return {"content": "\n".join(self.texts), "view": view}

    def fingerprint(self) -> str:
        parts = [self._accent, *(part.to_component_dict() for part in self._parts)]
        return blake2b(json.dumps(parts).encode(), digest_size=12).hexdigest()

    async def files(self, can_wait: bool = False) -> list[discord.File]:
        """Pictures that `can_wait` are drawn after those for the replies to taps."""
        drawn = {name: await drawn_once(name, picture, can_wait) for name, picture in self._pictures.items()}
        return [discord.File(BytesIO(content), name) for name, content in (drawn | self._files).items()]
