"""Things to read, a page at a time: the log, the table, a hand, the rules and the help."""

from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from functools import partial

import discord

from bot.screens.controls import Control, Verb, token_of
from bot.screens.explaining import standings_by_part, sums
from bot.screens.gallery import table_gallery
from bot.screens.openers import menu_buttons
from bot.screens.practice import practice_button
from bot.screens.replay import replay_button
from bot.screens.results import seal_line
from bot.screens.screen import STONE, Button, Screen, button
from bot.screens.text import clipped, item_line, leading, log_line, paged, plain, section_lines
from bot.tables import Line, Outlook
from bot.tables.recap import Swing
from games.core import AnyGame, CardText, Picture
from games.core.previews import Preview
from games.core.wording import signed
from games.drawing import SEATS

_PAGE = 2500
_MENU = "Note, pause or pace"
_LONGEST_CAUSE = 220


class Topic(StrEnum):
    LOG = "log"
    TABLE = "table"
    HAND = "hand"
    RULES = "rules"
    RECAP = "recap"
    PICTURE = "picture"
    FIGURES = "figures"


def read_button(label: str, topic: Topic, table_id: str) -> Button:
    return button(label, Control(Verb.READ, table_id, detail=topic))


def picture_control(verb: Verb, table_id: str, title: str) -> Control:
    return Control(verb, table_id, detail=f"{Topic.PICTURE}//{title}")


def rules_button(game: AnyGame, chapter: str = "") -> Button:
    page = next((index for index, each in enumerate(game.how_to_play) if each.title == chapter), 0)
    return button("Rules", Control(Verb.READ, detail=f"{Topic.RULES}/{page}/{game.id}"))


def _book(
    outlook: Outlook, topic: Topic, title: str, lines: Sequence[str], page: int, screen: Screen | None = None
) -> Screen:
    """A negative page counts from the end."""
    pages = paged(lines, _PAGE) or ["Nothing yet."]
    page = min(page % len(pages) if page < 0 else page, len(pages) - 1)
    screen = (
        (screen or Screen()).frame(STONE).text(f"-# {plain(outlook.game.title)}\n## {title}", pages[page])
    )
    if len(pages) > 1:
        screen.text(f"-# Page {page + 1} of {len(pages)}").buttons(
            button(label, Control(Verb.TURN_PAGE, outlook.table.id, detail=f"{topic}/{target}"))
            for label, target in (("‹ Previous", page - 1), ("Next ›", page + 1))
            if 0 <= target < len(pages)
        )
    return screen


def log_page(outlook: Outlook, lines: Sequence[Line], page: int = -1) -> Screen:
    return _book(outlook, Topic.LOG, "The log", [seal_line(outlook.table), *map(log_line, lines)], page)


def table_page(outlook: Outlook, page: int = 0) -> Screen:
    screen = _book(outlook, Topic.TABLE, "The table", section_lines(outlook.words.table()), page)
    return screen if outlook.reader is None else screen.buttons(menu_buttons(outlook.table, _MENU))


def figures_page(outlook: Outlook, previews: Mapping[str, Preview], page: int = 0) -> Screen:
    screen = Screen().text(*standings_by_part(outlook) * (page == 0))
    return _book(outlook, Topic.FIGURES, "Your choices", sums(outlook, previews), page, screen)


def picture_page(outlook: Outlook, title: str) -> Screen:
    """One of the pictures that the board has no room for."""
    gallery = table_gallery(outlook)
    shown = gallery.find(title)
    screen = Screen().text(f"-# {plain(outlook.game.title)} · {plain(outlook.words.headline())}")
    others = gallery.buttons(shown, partial(picture_control, Verb.TURN_PAGE, outlook.table.id))
    return screen.pictures(gallery.only(shown)).buttons(others)


def hand_page(outlook: Outlook, page: int = 0) -> Screen:
    lines = [line.removeprefix("### Your hand\n") for line in section_lines(outlook.words.hand())]
    screen = _book(outlook, Topic.HAND, "Your hand", lines, page)
    return screen.buttons(menu_buttons(outlook.table, _MENU))


def recap_page(
    outlook: Outlook, chart: Picture | None, page: int = 0, swings: Sequence[Swing] = ()
) -> Screen:
    """For a game that is over."""
    screen = Screen().pictures(
        {f"standings-{outlook.table.id}-{outlook.table.version}.png": chart} if chart else {}
    )
    screen.text(plain(outlook.words.verdict()), "### The largest swings" * bool(swings))
    for swing in swings:
        change = ", ".join(
            f"{SEATS[seat].emoji}\u00a0{signed(by)}" for seat, by in enumerate(swing.change) if by
        )
        screen.beside(
            replay_button(outlook.table.id, f"See move {swing.move}", swing.move),
            " · ".join(filter(None, (plain(swing.when), f"**{change}**"))),
            f"-# {plain(clipped(swing.cause, _LONGEST_CAUSE))}",
        )
    screen.buttons([replay_button(outlook.table.id, "Replay from the start")])
    secrets = section_lines(outlook.words.revealed()) or ["Nothing was left hidden."]
    return _book(outlook, Topic.RECAP, "The secrets", secrets, page, screen)


def card_page(cards: Iterable[tuple[str, CardText]]) -> Screen:
    """Cards of one name, each with the game that it is from."""
    cards = list(cards)
    # Pictures are kept by name, and two sets may have different cards of one name.
    faces = {
        f"card-{token_of((card.name, card.kind, repr(card.items)))}.png": card.face
        for _, card in cards
        if card.face
    }
    screen = Screen().pictures(faces).frame(STONE)
    for source, card in cards:
        lines = [
            f"## {plain(card.name)}\n-# {plain(card.kind)} · {plain(source)}",
            *map(item_line, card.items),
        ]
        screen.text(*leading(lines, screen.room))
    return screen


def rules_page(game: AnyGame, page: int = 0) -> Screen:
    chapters = game.how_to_play
    page = min(page, len(chapters) - 1)
    screen = Screen().frame(STONE).text(f"-# How to play {plain(game.title)} · {page + 1} of {len(chapters)}")
    screen.text(f"## {chapters[page].title}", chapters[page].markdown)
    contents = [
        discord.SelectOption(label=f"{index + 1}. {chapter.title}", value=str(index))
        for index, chapter in enumerate(chapters)
    ]
    screen.menu(Control(Verb.TURN_PAGE, detail=f"{Topic.RULES}//{game.id}"), "Go to a chapter", contents)
    if page + 1 < len(chapters):
        following = Control(Verb.TURN_PAGE, detail=f"{Topic.RULES}/{page + 1}/{game.id}")
        screen.buttons([button(clipped(f"Next: {chapters[page + 1].title}", 80), following)])
    return screen


def rules_shelf(games: Iterable[AnyGame]) -> Screen:
    return (
        Screen()
        .frame(STONE)
        .text("Which game would you like to read about?")
        .buttons(
            button(game.title, Control(Verb.TURN_PAGE, detail=f"{Topic.RULES}/0/{game.id}")) for game in games
        )
    )


def help_page(games: Iterable[AnyGame], commands: Mapping[str, Iterable[tuple[str, str]]]) -> Screen:
    """`commands` has each one's name and description, under a heading."""
    screen, games = Screen().frame(), list(games)
    screen.text(
        "## Board games of Roman politics",
        "Start one with `/newgame`, and let friends join or add computers. Your turn comes by DM, and it can "
        "wait for days.",
    )
    screen.text("### Games", *map(_game_line, games))
    for heading, group in commands.items():
        screen.text(f"### {heading}", *(f"`/{name}`\n-# {description}" for name, description in group))
    screen.text("### New here?", "Tap a game to learn it now, against computers in your DMs.")
    screen.buttons(practice_button(game, game.title) for game in games)
    return screen.text("-# An unofficial fan project, not endorsed by the games' publishers.")


def _game_line(game: AnyGame) -> str:
    return f"**{plain(game.title)}** · {game.seat_range} players" + f"\n-# {plain(game.tagline)}" * bool(
        game.tagline
    )
