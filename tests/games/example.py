"""Tribute: a tiny game that uses every part of the contract, for testing the engine and the bot.

Each player holds three secret gifts and ten coins. All bid in secret for the Emperor's ear, then each in
turn offers gifts, barters, or spends coins on games and bread. Most points wins.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from pydantic import Field

from games.core import (
    Act,
    Blank,
    CardText,
    Chapter,
    Decision,
    Event,
    Form,
    Game,
    Item,
    Label,
    Lapse,
    Number,
    OneOf,
    Options,
    Outcome,
    Picture,
    Plan,
    Presenter,
    Prompt,
    QueueRules,
    Score,
    Section,
    SomeOf,
    Standings,
    State,
    Step,
)
from games.core.wording import counted, listed
from games.drawing import BODY, Canvas, drawable_name


class TributeOptions(Options):
    lavish: bool = Field(False, title="Lavish", description="Forty gifts and forty coins each.")


@dataclass(slots=True, kw_only=True)
class Tribute(State):
    deck: list[int]
    hands: list[list[int]]
    coins: list[int]
    points: list[int]
    bids: dict[int, int] = field(default_factory=dict)
    given: list[int] = field(default_factory=list)


@dataclass(slots=True)
class Scored(Event):
    seat: int
    points: int


@dataclass(slots=True)
class Drew(Event):
    gift: int


def score(state, seat, points):
    state.points[seat] += points
    state.note(Scored(seat, points))


@dataclass(slots=True)
class Bid(Decision[Tribute]):
    simultaneous = True

    def ask(self, state):
        return Number(self, 0, state.coins[self.seat], default=0)

    def resolve(self, state, bid):
        state.bids[self.seat] = bid


@dataclass(slots=True)
class Reveal(Step[Tribute]):
    def run(self, state):
        for seat, bid in sorted(state.bids.items()):
            state.coins[seat] -= bid
            score(state, seat, 5 if bid == max(state.bids.values()) else 0)
        state.bids.clear()
        state.then(*(Turn(seat) for seat in range(state.seats)), Bow(0), End())


@dataclass(slots=True)
class Turn(Decision[Tribute]):
    def ask(self, state):
        return OneOf(self, ("Offer", "Barter", "Spend", "Pass"), default="Pass")

    def resolve(self, state, action):
        parts = {"Offer": Offer, "Barter": Barter, "Spend": Spend}
        return parts[action](self.seat) if action in parts else score(state, self.seat, 0)

    def asides(self, state):
        return ("Beg",) if state.points[self.seat] > 0 else ()

    def resolve_aside(self, state, aside):
        state.coins[self.seat] += 1
        score(state, self.seat, -1)


@dataclass(slots=True)
class Offer(Decision[Tribute]):
    def ask(self, state):
        return SomeOf(self, tuple(state.hands[self.seat]), 0, 2, default=())

    def resolve(self, state, gifts):
        for gift in gifts:
            state.hands[self.seat].remove(gift)
        state.given += gifts
        score(state, self.seat, sum(gifts))


@dataclass(slots=True)
class Barter(Decision[Tribute]):
    def ask(self, state):
        hand = state.hands[self.seat]
        return OneOf(self, tuple(hand), default=hand[0])

    def resolve(self, state, gift):
        hand = state.hands[self.seat]
        hand.remove(gift)
        hand.append(state.deck.pop())
        state.whisper(self.seat, Drew(hand[-1]))
        state.given.append(gift)
        score(state, self.seat, gift)


@dataclass(slots=True)
class Spend(Decision[Tribute]):
    def ask(self, state):
        blanks = (Blank("Games", 2, 8), Blank("Bread", 1, 8))
        return Form(self, blanks, state.coins[self.seat], default=(None, None))

    def resolve(self, state, amounts):
        spent = sum(amount or 0 for amount in amounts)
        state.coins[self.seat] -= spent
        score(state, self.seat, spent)


@dataclass(slots=True)
class Bow(Decision[Tribute]):
    public = True

    def ask(self, state):
        return OneOf(self, ("Bow",), default="Bow")

    def resolve(self, state, _bow):
        score(state, self.seat, 1)


@dataclass(slots=True)
class End(Step[Tribute]):
    def run(self, state):
        state.finish(Outcome.ranked(state.points))


def set_up(seats, options, chance):
    size, coins = (40, 40) if options.lavish else (3, 10)
    deck = chance.shuffled(range(1, seats * (size + 3)))
    hands = [[deck.pop() for _ in range(size)] for _ in range(seats)]
    state = Tribute(
        seats=seats, chance=chance, deck=deck, hands=hands, coins=[coins] * seats, points=[0] * seats
    )
    state.then(*(Bid(seat) for seat in range(seats)), Reveal())
    return state


@dataclass(frozen=True)
class View:
    points: tuple[int, ...]
    coins: tuple[int, ...]
    hand: tuple[int, ...]
    to_play: frozenset[int]
    kept: tuple[tuple[int, ...], ...]


def view(state, seat):
    to_play = {step.seat for step in state.steps if isinstance(step, Turn | Offer | Barter | Spend)}
    if Reveal() in state.steps:
        to_play = range(state.seats)
    hand = () if seat is None else tuple(state.hands[seat])
    kept = tuple(map(tuple, state.hands)) if state.outcome else ()
    return View(tuple(state.points), tuple(state.coins), hand, frozenset(to_play), kept)


class Hidden(NamedTuple):
    hands: list[list[int]]


def secrets(state):
    return Hidden([list(hand) for hand in state.hands])


@dataclass(slots=True)
class TooFewCoins(Event):
    coins: int


@dataclass(slots=True)
class PassMyTurn(Plan[View]):
    made: bool = False

    def ask(self, view):
        return None if self.made else OneOf(self, ("Pass my turn",), default="Pass my turn")

    def resolve(self, view, _answer):
        return PassMyTurn(self.seat, made=True)

    def act(self, view, question):
        return Act("Pass") if isinstance(question.step, Turn) else None


@dataclass(slots=True)
class SpendOnGames(Plan[View]):
    coins: int | None = None

    def ask(self, view):
        return None if self.coins else Number(self, 2, 8, default=2)

    def resolve(self, view, coins):
        return SpendOnGames(self.seat, coins)

    def act(self, view, question):
        if not isinstance(question.step, Turn | Spend):
            return None
        if view.coins[self.seat] < self.coins:
            return Lapse(TooFewCoins(view.coins[self.seat]))
        return (
            Act("Spend", self, partial=True) if isinstance(question.step, Turn) else Act((self.coins, None))
        )


def plans(view, seat):
    return [PassMyTurn(seat), SpendOnGames(seat)] if seat in view.to_play else []


def next_move(state, seat):
    return [Turn(seat)] if Turn(seat) in state.steps or Reveal() in state.steps else []


QUEUE = QueueRules(next_move=next_move, reveals=(Drew,))


def redeal(state, seat, rng):
    if state.outcome:
        state.deck = rng.sample(sorted(state.deck), len(state.deck))
        return
    hidden = [state.deck, *(hand for owner, hand in enumerate(state.hands) if owner != seat)]
    pool = sorted(gift for pile in hidden for gift in pile)
    rng.shuffle(pool)
    for pile in hidden:
        pile[:] = [pool.pop() for _ in pile]
    for bidder in sorted(state.bids.keys() - {seat}):
        state.bids[bidder] = rng.randint(0, state.coins[bidder])


class Words(Presenter[View]):
    def headline(self):
        return "Before the Emperor"

    def table(self):
        rows = zip(self.names, self.view.points, strict=True)
        return [Section("Points", [Item(name, str(points)) for name, points in rows])]

    def hand(self):
        return [
            Section(
                "Your gifts",
                [Item(f"Gift {gift}", "Worth as much as its number.") for gift in self.view.hand],
            )
        ]

    def prompt(self, question):
        limit = f"You have {self.view.coins[question.seat]} coins."
        return Prompt(type(question.step).__name__, "Please the Emperor.", chapter="Play", limit=limit)

    def label(self, question, choice):
        return Label(f"Gift {choice}" if isinstance(question.step, Offer | Barter) else str(choice))

    def tell(self, event):
        if isinstance(event, Drew):
            return f"You drew gift {event.gift}."
        if isinstance(event, TooFewCoins):
            return f"You had only {counted(event.coins, 'coin')}."
        return f"{self.names[event.seat]} scored {event.points}."

    def describe(self, plan):
        if isinstance(plan, PassMyTurn):
            return Label("Pass my turn", "Until the game ends.")
        return Label(
            f"Spend {plan.coins} on games" if plan.coins else "Spend on games", "Until the game ends."
        )

    def pictures(self):
        return [Picture("The points of each player.", self.draw)]

    def draw(self):
        canvas = Canvas(100 + 60 * len(self.names))
        canvas.banner("Tribute", self.headline())
        for seat, name in enumerate(self.names):
            canvas.marker(50, 120 + 60 * seat, seat, text=str(self.view.points[seat]))
            canvas.text(90, 120 + 60 * seat, drawable_name(name, seat), BODY)
        return canvas.png()

    def standings(self):
        return Standings("Points", "points", self.view.points)

    def revealed(self):
        kept = [
            Item(name, listed(map(str, hand))) for name, hand in zip(self.names, self.view.kept, strict=True)
        ]
        return [Section("Gifts kept", kept)]

    def score(self, seat):
        return Score(f"{self.view.points[seat]} points", [("Tribute", self.view.points[seat])])

    def verdict(self):
        return f"Hail {self.names[self.view.points.index(max(self.view.points))]}!"


TRIBUTE = Game(
    id="tribute",
    title="Tribute",
    blurb="Bid for the Emperor's ear, then bring him gifts.",
    seats=range(2, 5),
    options=TributeOptions,
    state=Tribute,
    set_up=set_up,
    view=view,
    redeal=redeal,
    census=lambda state: Counter(gift for pile in (state.deck, state.given, *state.hands) for gift in pile),
    easy=lambda view, question, rng: question.default,
    plans=plans,
    queue=QUEUE,
    secrets=secrets,
    presenter=Words,
    catalogue=lambda _cards: [
        CardText(name, "Way to spend", [Item("Effect", "1 point for each coin.")])
        for name in ("Games", "Bread")
    ],
    how_to_play=[Chapter("Play", "Most points wins.")],
)
