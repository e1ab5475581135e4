"""The pages on which a waiting player queues their next move, and looks over what they have queued."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bot.screens.choices import Draft, choices_for
from bot.screens.controls import Control, Verb, control_for
from bot.screens.gallery import own_gallery
from bot.screens.news import news
from bot.screens.openers import hand_button, turn_button
from bot.screens.pages import Topic, read_button
from bot.screens.screen import GOLD, Screen, button, main_button
from bot.screens.text import MESSAGE_ROOM, clipped, leading, plain, section_lines, size
from bot.tables import Line, Outlook
from bot.tables.catch_up import catch_up
from bot.tables.queueing import Place
from games.core.previews import Preview
from games.core.queue_remarks import reason_told, spelled_out
from games.core.queues import MOST_MOVES, texts_of
from games.core.rehearsal import Move
from games.core.remarks import Remark

_ORDINALS = ("first", "second", "third")
_MOVE_ROOM = 500
_HAND_ROOM = 1000
_TERMS = (
    "It is played in your turn, unless you were attacked, its price rose or what it relied on changed. "
    "If so, or if the turn asks for more, I call you."
)


@dataclass(frozen=True, slots=True)
class Prospect:
    """How a queued move stands."""

    objection: Remark | None
    """Why it would lapse if its turn came now."""
    goes_on: bool
    """More of it can be queued."""


def queued_lines(outlook: Outlook) -> list[str]:
    """For the panel of a player who waits."""
    moves = outlook.queue.moves if outlook.queue else ()
    return [
        f"⏭️ {'Or else' if index else 'Queued'}: **{_spelled(outlook, move)}**"
        for index, move in enumerate(moves)
    ]


def asking_page(
    outlook: Outlook,
    asked: Outlook,
    lines: Sequence[Line],
    previews: Mapping[str, Preview],
    draft: Draft,
    notice: str = "",
) -> Screen:
    """Laid out as a turn is. `asked` is the rehearsal; the news and the picture are of the real game."""
    question, words, queue, table = asked.question, asked.words, outlook.queue, outlook.table
    assert question and queue
    index, prompt = Place.parse(asked.queueing).index, words.prompt(question)
    so_far, choices = queue.move(index), choices_for(asked, question, prompt, draft, previews)
    title = f"your {_ORDINALS[index]} choice" if index else "your next move"
    closing = [
        f"**⏭️ Queueing {title}**",
        f"So far: **{_spelled(outlook, so_far)}**" if so_far else f"-# {_when_played(index)}",
        choices.wording(prompt),
        f"⚠️ {plain(notice)}" * bool(notice),
    ]
    room = MESSAGE_ROOM - size("\n".join(closing)) - 200
    hand = leading(section_lines(words.hand_beside(question)), min(_HAND_ROOM, room))
    told = "" if so_far or index else news(outlook, catch_up(outlook, lines), room - size("\n".join(hand)))

    gallery, control = own_gallery(outlook, lines), control_for(asked, question)
    shown = gallery.find(draft.picture or words.picture_beside(question))
    screen = Screen().text(_heading(outlook), told).pictures(gallery.only(shown))
    screen.buttons(
        [
            *gallery.buttons(shown, lambda name: control.to(Verb.SHOW, str(replace(draft, picture=name)))),
            read_button("Hand", Topic.HAND, table.id),
            read_button("Table", Topic.TABLE, table.id),
        ]
    )
    screen.text(*hand).frame(GOLD).text(*closing)
    if queue.moves and (not so_far or so_far[-1].whole):
        choices.extras.append(button("Queue no more", _control(outlook, Verb.QUEUE, index, "list")))
    choices.add_to(screen)
    return screen


def list_page(outlook: Outlook, prospects: Sequence[Prospect], can_add: bool, notice: str = "") -> Screen:
    queue = outlook.queue
    assert queue
    screen = Screen().frame(GOLD)
    if not queue.moves:
        screen.text(_heading(outlook), "### ⏭️ Nothing is queued", "I will call you when it is your turn.")
    else:
        title = "The rest of your move is queued" if queue.begun else "Your next move is queued"
        screen.text(_heading(outlook), f"### ⏭️ {title}")
    for index, (move, prospect) in enumerate(zip(queue.moves, prospects, strict=True)):
        objection = prospect.objection and plain(reason_told(prospect.objection, outlook.words))
        screen.beside(
            button("Cancel", _control(outlook, Verb.WITHDRAW, index)),
            f"{'Or else: ' * bool(index)}**{_spelled(outlook, move)}**",
            *[f"-# ⚠️ As things stand it would lapse. {objection}"] * bool(objection),
            *["-# You will be asked about the rest of the turn."] * prospect.goes_on,
        )
    screen.text(
        f"-# {_TERMS}" * bool(queue.moves),
        f"⚠️ {plain(notice)}" * bool(notice),
    )
    count, open_ended = len(queue.moves), [index for index, each in enumerate(prospects) if each.goes_on]
    adding = f"Add a {_ORDINALS[count]} choice" if 0 < count < MOST_MOVES else "Queue my next move"
    return screen.buttons(
        [
            *(main_button("Queue the rest", _control(outlook, Verb.QUEUE, each)) for each in open_ended[-1:]),
            *[main_button(adding, _control(outlook, Verb.QUEUE, count))] * can_add,
            (turn_button if outlook.question else hand_button)(outlook.table.id),
        ]
    )


def _when_played(index: int) -> str:
    if index:
        return f"It is played only if your {_ORDINALS[index - 1]} choice cannot be."
    return "Choose as if it were your turn. Nothing is played until it is."


def _heading(outlook: Outlook) -> str:
    return f"-# **{plain(outlook.game.title)}** · {plain(outlook.words.headline())}"


def _spelled(outlook: Outlook, move: Move) -> str:
    return plain(clipped(spelled_out(texts_of(move), outlook.words), _MOVE_ROOM))


def _control(outlook: Outlook, verb: Verb, index: int, detail: str = "") -> Control:
    queue = outlook.queue
    assert queue
    return Control(verb, outlook.table.id, queue.seat, 0, detail, str(Place.of(queue, index)))
