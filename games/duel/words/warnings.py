"""What a player should know before choosing, and the score does not show."""

from collections import Counter
from collections.abc import Sequence

from games.core import Item
from games.core.wording import counted, listed, sentence
from games.duel.cards import Kind, Perk
from games.duel.rules.base.building import MOST_WONDERS
from games.duel.rules.base.military import CAPITAL, FORWARD
from games.duel.rules.base.science import SYMBOLS_TO_WIN
from games.duel.state import rival_of
from games.duel.view import Lying, View
from games.duel.words.cards import badged, title
from games.duel.words.table import face_of
from games.duel.words.threats import is_winning_card, winning_wonders_and_gods

_MOST_SHIELDS = 3
"""On one card."""


def danger(view: View) -> list[Item]:
    """The supremacies that the opponent is close to, and what they have within reach that would bring one."""
    rival, needs, notes = rival_of(view.buyer), [], []
    steps = CAPITAL - view.pawn * FORWARD[rival]
    if steps <= _MOST_SHIELDS + view.theirs.tally[Perk.EXTRA_SHIELD]:
        needs.append(counted(steps, "more shield"))
        if view.mine.tally[Perk.HELD_SHIELD]:
            notes.append("if you lose Levy, that counts as one")
    if len(set(view.theirs.symbols)) == SYMBOLS_TO_WIN - 1:
        needs.append("1 more science symbol")
    if view.agora and sum(each.controller != rival for each in view.agora.chambers) == 1:
        needs.append("1 more Chamber")
    if not needs:
        return []
    if cards := _winning_cards(view) + winning_wonders_and_gods(view, rival):
        notes.append(f"they can afford to win with {listed(cards, 'or')}")
    sentences = map(sentence, [f"your opponent wins with {listed(needs, 'or')}", *notes])
    return [Item("🚨 Beware", " ".join(sentences))]


def chance_to_win(view: View) -> list[Item]:
    """For a player who is about to take a card."""
    cards = [badged(card) for card in view.available if is_winning_card(card, view, view.buyer)]
    ways = cards + winning_wonders_and_gods(view, view.buyer)
    return [Item("🏆 You can win now", f"With {listed(ways, 'or')}.")] * bool(ways)


def hands_over_the_win(before: View, after: View) -> str:
    """Against a move after which the opponent is to play, and can win by something already face up."""
    rival = rival_of(before.buyer)
    if after.active != rival or after.drafting or after.winners or not after.structure:
        return ""
    seen = {each.card for each in before.structure}
    cards = [card for card in after.available if card in seen and is_winning_card(card, after, rival)]
    ways = cards + winning_wonders_and_gods(after, rival)
    return f"they can then win with {title(ways[0])}" if ways else ""


def uncovering(view: View) -> list[Item]:
    """What the taking of each available card would lay open."""
    told = [
        f"{top.letter} uncovers {_faces(under)}."
        for top in _tops(view)
        if (under := _held_down_by(top, view))
    ]
    return [Item("Underneath", " ".join(told))] if told else []


def last_wonder(view: View) -> list[Item]:
    standing = sum(city.tally[Kind.WONDER] for city in view.cities)
    if standing == MOST_WONDERS - 1 and view.mine.unbuilt:
        return [Item("✨ Last Wonder", "Only one more can be built, by either player.")]
    return []


def _tops(view: View) -> list[Lying]:
    return sorted((each for each in view.structure if each.letter), key=lambda each: each.x)


def _held_down_by(top: Lying, view: View) -> list[Lying]:
    """The cards that nothing else covers."""
    return [each for each in view.structure if view.covering(each) == [top]]


def _faces(cards: Sequence[Lying]) -> str:
    alike = Counter(face_of(each) for each in cards if not (each.card or each.token))
    others = (
        face_of(each) if each.card else f"a {face_of(each)}" for each in cards if each.card or each.token
    )
    return listed([*others, *(counted(count, face) for face, count in alike.items())])


def _winning_cards(view: View) -> list[str]:
    rival, found = rival_of(view.buyer), []
    for top in _tops(view):
        for lying in [top, *_held_down_by(top, view)]:
            card = lying.card
            if card and is_winning_card(card, view, rival):
                found.append(f"{badged(card)} ({'card' if lying is top else 'under'} {top.letter})")
    return found
