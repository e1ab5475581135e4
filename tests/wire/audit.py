"""Holds what the players pressed and saw against what is stored. Each check returns its complaints."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import pairwise

from games.core import Form, Match, Number, SomeOf
from tests.wire.panels import Asked, asked, bare, rang_for, shows_final_score

_CALLS = {"Take my turn", "See the result"}


@dataclass(frozen=True)
class Stored:
    """A person's move, as the store has it."""

    spellings: list
    """Each way to give it."""
    is_public: bool
    """It added to the log that everyone reads."""
    asked_before: frozenset
    asked_after: frozenset
    is_sealed: bool


def replay(party, table, moves):
    """The match that the stored moves lead to, and the people's moves by their question."""
    match, stored = Match.start(party.game, len(table.players), table.seed, table.options), {}
    for move in moves:
        question, key = match.questions[move.seat], Asked(move.seat, match.serial(move.seat))
        answer = question.decode(json.loads(move.answer))
        spellings = None
        if move.number >= party.staged_moves and not table.players[move.seat].computer:
            spellings = _spellings(party.game.presenter(match.view(move.seat), table.names), question, answer)
        match.take_log()
        before = frozenset(match.questions)
        match.answer(move.seat, answer)
        if spellings:
            is_public = any(audience is None for _, audience in match.take_log())
            stored[key] = Stored(
                spellings, is_public, before, frozenset(match.questions), question.step.simultaneous
            )
    return match, stored


def wrong_moves(party, table, moves):
    """Every confirmed move is stored, once and as it was given, and nothing is stored that nobody gave."""
    match, stored = replay(party, table, moves)
    complaints, tries = [], defaultdict(list)
    if match.save() != table.snapshot:
        complaints.append("the moves do not lead to the snapshot")
    for attempt in party.attempts:
        tries[attempt.question].append(attempt)
    for question in tries.keys() | stored.keys():
        spellings = stored[question].spellings if question in stored else []
        confirmed = [attempt.said for attempt in tries[question] if attempt.confirmation]
        if len(confirmed) > 1:
            complaints.append(f"{question} was confirmed {len(confirmed)} times")
        if any(not is_among(said, spellings) for said in confirmed):
            complaints.append(f"{question} was confirmed as {confirmed} and is stored as {spellings}")
        if spellings and not any(is_among(attempt.said, spellings) for attempt in tries[question]):
            complaints.append(f"{question} is stored as {spellings}, which nobody gave")
    return [f"{party}: {complaint}" for complaint in complaints]


def without_a_panel(party, table):
    """Those who are awaited, and have neither the open question nor a mention that leads to it."""
    match, stranded = Match.load(party.game, table.snapshot), []
    people = {person.user.id: person for person in party.people}
    for seat in match.questions:
        person = people.get(table.players[seat].user_id)
        if person is None:
            stranded.append(f"{party}: a computer has yet to move")
        elif not _can_play(person, Asked(seat, match.serial(seat))):
            stranded.append(f"{person} has no panel")
    return stranded


def duplicate_notices(party):
    """No DM is sent twice for one question or result, nobody is called to a turn twice with no move
    between, and no other mention, such as that of a full lobby, is repeated."""
    complaints = []
    for person in party.people:
        dms = [each.first_face for each in person.user.notices if each.reader and not each.deleted]
        occasions = Counter(rang_for(face) or face.text for face in dms)
        complaints += [
            f"{person} had {times} DMs for {what}" for what, times in occasions.items() if times > 1
        ]
        mentions = [each for each in person.user.notices if not each.reader]
        calls = [each for each in mentions if _CALLS.intersection(each.first_face.labels)]
        others = Counter(each.first_face.text for each in mentions if each not in calls)
        complaints += [
            f"{person} was told {times} times: {what}" for what, times in others.items() if times > 1
        ]
        taps = [attempt.interaction.sent_at for attempt in person.attempts]
        for first, second in pairwise(calls):
            if not any(first.posted_at < tap < second.posted_at for tap in taps):
                said = [each.first_face.content for each in (first, second)]
                complaints.append(f"{person} was mentioned twice for one turn: {said}")
    return complaints


def wordless_notices(party):
    """A lock screen shows a message's plain words as they were when it was posted."""
    return [
        f"{person} was rung without the game's title: {notice.first_face}"
        for person in party.people
        for notice in person.user.notices
        if party.game.title not in notice.first_face.content
    ]


def loose_ends(party):
    """What is amiss on the screens of a game that is over."""
    complaints = [f"{party} has {len(party.boards)} boards"] * (len(party.boards) != 1 or not party.is_over)
    for person in party.people:
        dms = party.discord.direct_channel(person.user).messages.values()
        if any(asked(message.face) for message in dms):
            complaints.append(f"{person} has a DM that still asks")
        if any(rang_for(message.face) for message in dms):
            complaints.append(f"{person} has a DM that rang and was never finished")
        if not any(shows_final_score(each.face) for each in (*person.user.private, *person.user.notices)):
            complaints.append(f"{person} was not told the result")
    return complaints


def _can_play(person, question):
    """An ephemeral panel cannot be brought up to date, but a tap on an old one shows the open question."""
    panel = person.panel
    if panel and panel.id not in panel.channel.messages:
        return True
    return person.is_mentioned or (panel is not None and asked(panel.face) == question)


def _spellings(words, question, answer):
    def labels(*choices):
        return tuple(sorted(bare(words.label(question, choice).text) for choice in choices))

    def typed(*amounts):
        return tuple("" if amount is None else str(amount) for amount in amounts)

    if answer in question.asides:
        return [labels(answer)]
    match question:
        case SomeOf():
            bundles = words.bundles(question).items()
            return [labels(*answer), *((bare(text),) for text, bundle in bundles if bundle == answer)]
        case Number():
            return [labels(answer), typed(answer)]
        case Form():
            return [typed(*answer), *[()] * all(amount is None for amount in answer)]
    return [labels(answer)]


def is_among(said, spellings):
    return any(len(said) == len(each) and all(map(_reads_as, said, each)) for each in spellings)


def _reads_as(label, text):
    """A control may add what the choice is worth, or clip a long text."""
    is_clipped = label.endswith("…") and text.startswith(label.removesuffix("…").rstrip())
    return label == text or is_clipped or label.startswith((f"{text} (", f"{text} ⇒", f"{text} ⚠️"))
