"""What each decision asks."""

from dataclasses import replace
from typing import Any

from games.core import Decision, Item, OneOf, Prompt, Section
from games.core.wording import counted
from games.duel.cards import Kind
from games.duel.rules.agora import conspiracies, conspiring, senate, senators
from games.duel.rules.base import ages, attacks, building, draft, science, turn
from games.duel.rules.pantheon import activating, board, gods
from games.duel.view import View
from games.duel.words import table
from games.duel.words.cards import badged, coins, noun, price_text, rules_text, title
from games.duel.words.table import chambers_in_short, explained, on_offer
from games.duel.words.warnings import chance_to_win, danger, last_wonder, uncovering

_TURN, _CARDS, _WONDERS, _SCIENCE = "Your turn", "Cards and prices", "Wonders", "Military and science"
_SENATE, _CONSPIRACIES, _PANTHEON = "The Senate", "Conspiracies", "Pantheon"

_CONTROL = "More cubes than your opponent wins a Chamber and its Decree. All six win the game."
_DRAFT = "You will have four. Building one takes a turn, and you buy any resources that you do not make."
_USED_UP = "The card is used up, so pick one that your opponent wants."

_FIXED: dict[type, tuple[str, str, str]] = {
    building.BuildDiscarded: ("Build a discarded card", "It is free and has its full effect.", _CARDS),
    attacks.StealCard: ("Take a card from your opponent", "It joins your city.", _CARDS),
    attacks.StealWonder: ("Take an unbuilt Wonder", "You still have to build it.", _WONDERS),
    science.ChooseProgress: (
        "Take a Progress token",
        "A pair of science symbols has earned you one.",
        _SCIENCE,
    ),
    science.ChooseBoxedProgress: ("Take a Progress token", "The rest go back to the box.", _SCIENCE),
    conspiring.KeepConspiracy: (
        "Keep one Conspiracy",
        "Spend a turn to prepare it, and trigger it later. The other goes on top of the deck, for whoever "
        "draws next, or under it.",
        _CONSPIRACIES,
    ),
    conspiring.TriggerUnprepared: (
        "Trigger a Conspiracy now?",
        "Curia Julia lets you trigger one that is not prepared.",
        _CONSPIRACIES,
    ),
    conspiracies.Coercion: ("Take which card?", "You give one of the same colour for it.", _CONSPIRACIES),
    conspiracies.BuryProgress: (
        "Remove a Progress token from the game",
        "One from the box stays your secret.",
        _CONSPIRACIES,
    ),
    conspiracies.PropertyFraud: (
        "Build a card from the top row",
        "It is free, even if covered.",
        _CONSPIRACIES,
    ),
    conspiracies.Sabotage: ("Destroy a Wonder", "Its points and lasting effects go with it.", _CONSPIRACIES),
    conspiracies.BuildBoxed: (
        "Build a boxed card",
        "These were set aside at the start. It is free, and only you see the others.",
        _CONSPIRACIES,
    ),
    conspiracies.DiscardAccessible: (
        "Send a card to the discard pile",
        "It pays nothing. You may remove two in all, and what the first uncovers can be the second.",
        _CONSPIRACIES,
    ),
    board.PlaceGod: (
        "Hide a god in the Pantheon",
        "From Age II either player can spend a turn on it. Put a god that you want on a space cheap for you.",
        _PANTHEON,
    ),
    activating.ChooseMythology: (
        "Pick a mythology",
        "You then call on any god left in its deck.",
        _PANTHEON,
    ),
    activating.Restack: ("Which god goes on top?", "Your opponent does not see the order.", _PANTHEON),
    gods.Nisaba: ("Put the Snake on a green card", "You share its symbol with your opponent.", _PANTHEON),
    gods.Zeus: ("Send any card to the discard pile", "You gain a token that lies on it.", _PANTHEON),
    gods.Anubis: (
        "Make a Wonder unbuilt again",
        "Its owner can build it again, with its full effect.",
        _PANTHEON,
    ),
    gods.Isis: ("Build a Wonder for free", "It uses up a card from the discard pile.", _PANTHEON),
    gods.Minerva: ("Place Minerva", "The pawn will halt just short of her, once.", _PANTHEON),
}

_IN_THE_SENATE: dict[type, str] = {
    senate.PlaceCube: "Place a cube in a Chamber",
    senate.MoveCube: "Move a cube to the next Chamber?",
    senate.RemoveCube: "Remove an opposing cube",
    senators.ConspiratorAction: "Place a cube, or draw a Conspiracy",
    conspiracies.InsiderInfluence: "Move a Decree",
}

_TAKING = (turn.Turn, turn.SpendCard, conspiracies.DiscardAccessible, ages.ChooseStarter)


def prompt(question: OneOf, view: View) -> Prompt:
    asked = _asked(question, view)
    takes_a_card = isinstance(question.step, _TAKING)
    return replace(asked, items=[*danger(view), *asked.items, *(uncovering(view) if takes_a_card else ())])


def hand_beside(step: Decision[Any], view: View) -> list[Section]:
    """Only secrets: the picture has all that is public, and a choice says what its own card does."""
    if isinstance(step, senators.ConspiratorAction | conspiring.KeepConspiracy):
        return table.filled(table.conspiracies(view), table.secrets(view))
    return []


def _asked(question: OneOf, view: View) -> Prompt:
    step = question.step
    if type(step) in _IN_THE_SENATE:
        return Prompt(_IN_THE_SENATE[type(step)], _CONTROL, chambers_in_short(view), _SENATE)
    match step:
        case draft.DraftWonder():
            return Prompt("Draft a Wonder", _DRAFT, on_offer(view), _WONDERS)
        case ages.ChooseStarter():
            return _starter(view)
        case turn.Turn():
            return _turn(question, view)
        case turn.ChooseFoundation(wonder=wonder):
            return Prompt(f"Build {wonder} with which card?", _USED_UP, chapter=_WONDERS)
        case conspiring.ChoosePreparation(place=place) if view.agora:
            conspiracy = view.agora.plots[step.seat][place].name
            return Prompt(f"Prepare {conspiracy} with which card?", _USED_UP, chapter=_CONSPIRACIES)
        case gods.BuryDiscarded(wonder=wonder):
            return Prompt(
                f"Build {wonder} with which card?", "It leaves the discard pile.", chapter=_PANTHEON
            )
        case attacks.DestroyCard(kind=kind):
            chapter = _WONDERS if kind in (Kind.BROWN, Kind.GREY) else _CONSPIRACIES
            return Prompt(
                f"Destroy an opposing {noun(kind)}", "It goes to the discard pile.", chapter=chapter
            )
        case senators.SenateAction(left=left):
            asked = f"Place or move a cube ({counted(left, 'action')} left)"
            return Prompt(asked, _CONTROL, chambers_in_short(view), _SENATE)
        case conspiracies.GiveInExchange(taken=taken):
            return Prompt(f"Give which card for {taken}?", items=explained([taken]), chapter=_CONSPIRACIES)
        case activating.SpendOfferings(god=god):
            return Prompt(
                f"Pay for {god}", "An Offering is used up and gives no change.", explained([god]), _PANTHEON
            )
        case activating.CallGod():
            offered = view.pantheon.on_enki if view.pantheon else ()
            items = [Item(f"On Enki: {token}", rules_text(token)) for token in offered]
            return Prompt("Call on a god", "It costs nothing more.", items, _PANTHEON)
        case gods.Neptune(second=False):
            return Prompt("Throw away a Military token", "Then you use another.", chapter=_PANTHEON)
        case gods.Neptune():
            return Prompt(
                "Use a Military token", "It works for you, whichever side it is on.", chapter=_PANTHEON
            )
    asked, advice, chapter = _FIXED[type(step)]
    return Prompt(asked, advice, explained(_drawn(question)), chapter)


def _drawn(question: OneOf) -> list[str]:
    """The cards just drawn, each told once however many choices it has."""
    names = [each.conspiracy for each in question.options if isinstance(each, conspiring.Keep)]
    names += [each.god for each in question.options if isinstance(each, board.Enthrone)]
    return list(dict.fromkeys(names))


def _starter(view: View) -> Prompt:
    why = "are behind on the military track" if view.pawn else "took the last turn"
    cards = ", ".join(
        f"{letter} {badged(card)} ({price_text(view.price(card))})" for card, letter in view.available.items()
    )
    return Prompt(
        "Who starts this Age?", f"You choose, because you {why}.", [Item("First pick", cards)], _TURN
    )


def _turn(question: OneOf, view: View) -> Prompt:
    funds = view.mine.funds
    prices = {f"{letter} {title(card)}": view.price(card).total for card, letter in view.available.items()}
    prices |= {wonder.removeprefix("The "): view.price(wonder).total for wonder in view.mine.unbuilt}
    beyond = ", ".join(f"{name} ({price})" for name, price in prices.items() if price > funds)
    too_dear = [Item("🔒 Too dear, in coins", beyond)] * bool(beyond)
    within = [
        f"{each} ({view.price(each).total})" for each in view.mine.unbuilt if view.price(each).total <= funds
    ]
    wonders = [Item("✨ You can afford", ", ".join(within))] * bool(within)
    advice = f"You have {coins(funds)}. Prices include what you must buy."
    moves = set(map(type, question.options))
    if conspiring.Trigger in moves:
        advice += " You may trigger one Conspiracy first."
    asked = "Take a card, or call on a god" if activating.Activate in moves else "Take a card"
    return Prompt(asked, advice, chance_to_win(view) + last_wonder(view) + wonders + too_dear, _TURN)
