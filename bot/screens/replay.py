"""One point of a replay, and the controls that step through it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import mode
from typing import Self

import discord

from bot.screens.controls import Control, Verb
from bot.screens.gallery import Gallery
from bot.screens.results import final_score, standings_line
from bot.screens.screen import Button, Screen, button
from bot.screens.text import MESSAGE_ROOM, clipped, leading, log_line, plain, short_name, size
from bot.tables.log_lines import standing_events
from bot.tables.replay import Position, lines_of
from games.core import Seat
from games.core.wording import counted
from games.drawing import SEATS

GO_TO, SEEN_BY = "round", "seat"
"""The two menus."""

_ALL = -1
_MOST_ROUNDS = 23
_HANDS_ROOM = 1500


@dataclass(frozen=True, slots=True)
class Place:
    """Where a replay stands. It travels in the controls' ids."""

    table: str
    move: int = 0
    reader: Seat | None = None
    """With None, all is shown."""
    picture: str = ""

    def control(self, name: str, verb: Verb = Verb.REPLAY_STEP) -> Control:
        """`name` tells apart two controls that lead to one place."""
        seat = _ALL if self.reader is None else self.reader
        return Control(verb, self.table, seat, self.move, f"{name}/{self.picture}")

    @classmethod
    def led_to(cls, control: Control, selected: Sequence[str]) -> Self:
        name, _, picture = control.detail.partition("/")
        move = int(selected[0]) if name == GO_TO else control.serial
        seat = int(selected[0]) if name == SEEN_BY else control.seat
        return cls(control.table, move, None if seat == _ALL else seat, picture)


def replay_button(table_id: str, label: str = "Replay", move: int = 0) -> Button:
    return button(label, Place(table_id, move).control("", Verb.REPLAY))


def replay_page(position: Position, place: Place) -> Screen:
    """A phone holds a message by its end, so the controls come last, where they stay under the thumb."""
    outlook, place = position.scene.outlook(place.reader), replace(place, move=position.move)
    lines = lines_of(position.entries, outlook)
    pictures = outlook.marked_pictures(standing_events(lines, public_only=True))
    gallery = Gallery(pictures | outlook.hand_pictures(standing_events(lines)), len(pictures))
    shown = gallery.find(place.picture)

    if place.reader is None:
        story = [
            log_line(line)
            if seat is None
            else f"-# 🔒 To {short_name(outlook.table, seat)}: {plain(line.text)}"
            for seat, line in position.lines_for_all()
        ]
    else:
        story = [*map(log_line, lines)]
    top = f"-# Replay of {plain(outlook.game.title)} · {plain(outlook.words.headline())}"
    score = final_score(outlook, outlook.outcome) if outlook.outcome else standings_line(outlook)
    hands = "" if outlook.outcome else "\n".join(_hands(position, place.reader))
    title = f"### Move {place.move} of {position.last_move}" if place.move else "### The deal"
    told = leading(story, MESSAGE_ROOM - size(top + score + hands + title) - 100)
    omission = f"-# … and {counted(len(story) - len(told), 'more line')} in the log" * (told != story)

    screen = Screen().text(top).pictures(gallery.only(shown))
    screen.buttons(gallery.buttons(shown, lambda title: replace(place, picture=title).control("picture")))
    screen.text(hands).text(title, *told, omission).text(score).buttons(_steps(position, place))
    screen.menu(place.control(GO_TO), "Go to…", _rounds(position))
    return screen.menu(place.control(SEEN_BY), "Seen by…", _readers(outlook.table.names, place.reader))


def _hands(position: Position, reader: Seat | None) -> list[str]:
    table = position.scene.table
    seats = range(len(table.players)) if reader is None else [reader]
    held = {seat: " · ".join(position.scene.outlook(seat).words.hidden()) for seat in seats}
    return [
        f"-# 🔒 {short_name(table, seat)}: {plain(clipped(text, _HANDS_ROOM // len(seats)))}"
        for seat, text in held.items()
        if text
    ]


def _steps(position: Position, place: Place) -> list[Button]:
    here, stops = place.move, [0, *position.rounds, position.last_move]
    # Each game has its own word for a round, with which most of their titles begin.
    word = (
        mode(title.split()[0] for title in reversed(position.rounds.values())) if position.rounds else "Round"
    )
    targets = {
        f"« {word}": max((stop for stop in stops if stop < here), default=here),
        "‹": max(here - 1, 0),
        "›": min(here + 1, position.last_move),
        f"{word} »": min((stop for stop in stops if stop > here), default=here),
    }
    buttons = []
    for index, (label, move) in enumerate(targets.items()):
        style = discord.ButtonStyle.primary if label == "›" else discord.ButtonStyle.secondary
        buttons.append(button(label, replace(place, move=move).control(str(index)), style))
        buttons[-1].disabled = move == here
    return buttons


def _rounds(position: Position) -> list[discord.SelectOption]:
    """Both ends, and as many of the rounds nearest to here as a menu holds."""
    nearest = sorted(position.rounds, key=lambda move: abs(move - position.move))[:_MOST_ROUNDS]
    titles = {move: position.rounds[move] for move in nearest} | {
        0: "The deal",
        position.last_move: "The end",
    }
    return [
        discord.SelectOption(label=clipped(titles[move], 100), value=str(move)) for move in sorted(titles)
    ]


def _readers(names: Sequence[str], reader: Seat | None) -> list[discord.SelectOption]:
    return [
        discord.SelectOption(label="With all hands shown", value=str(_ALL), default=reader is None),
        *(
            discord.SelectOption(
                label=f"As {SEATS[seat].emoji} {name} saw it", value=str(seat), default=seat == reader
            )
            for seat, name in enumerate(names)
        ),
    ]
