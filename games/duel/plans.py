"""An order of preference in the Wonder draft."""

from dataclasses import dataclass, replace

from games.core import Act, Event, Lapse, OneOf, Plan, Question, Seat
from games.duel.events import AgeBegan
from games.duel.rules.base.draft import BATCH, DraftWonder
from games.duel.view import View


@dataclass(slots=True)
class Snag(Event):
    """Why a plan lapsed: none of its Wonders is left."""


@dataclass(slots=True)
class RankWonders(Plan[View]):
    """For the player who picks second and third of the four on offer. The other is asked at once, and is
    then left the last."""

    until = (AgeBegan,)

    wonders: tuple[str, ...] = ()

    def ask(self, view: View) -> Question | None:
        unranked = [wonder for wonder in view.on_offer if wonder not in self.wonders]
        return OneOf(self, unranked, default=unranked[0]) if len(unranked) > 1 else None

    def resolve(self, view: View, wonder: str) -> Plan[View]:
        return replace(self, wonders=(*self.wonders, wonder))

    def act(self, view: View, question: Question) -> Act | Lapse | None:
        if not isinstance(question.step, DraftWonder):
            return None
        left = tuple(wonder for wonder in self.wonders if wonder in view.on_offer)
        if not left:
            return Lapse(Snag())
        picks_again = len(view.on_offer) == BATCH - 1
        return Act(left[0], replace(self, wonders=left[1:]) if picks_again and left[1:] else None)


def plans(view: View, seat: Seat) -> list[Plan[View]]:
    picks_second = int(sum(len(city.unbuilt) for city in view.cities) < BATCH)
    return [RankWonders(seat)] if view.drafting and seat == picks_second else []
