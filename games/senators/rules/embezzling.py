"""Running out of money: embezzling by choice, and the questions whose answers depend on a purse."""

from dataclasses import dataclass
from enum import Enum

from games.core import Decision, OneOf
from games.senators.state import Senators


class Aside(Enum):
    EMBEZZLE = "embezzle"


class Reply(Enum):
    PAY = "pay"
    REFUSE = "refuse"


_ASIDES = tuple(Aside)
_PAY_OR_REFUSE = tuple(Reply)
_ONLY_REFUSE = (Reply.REFUSE,)


@dataclass(slots=True)
class MayEmbezzle(Decision[Senators]):
    """Every decision of this game. None is `public`: a skipped question would betray an empty purse."""

    def asides(self, state: Senators) -> tuple[Aside, ...]:
        return _ASIDES if state.players[self.seat].senators > 1 else ()

    def resolve_aside(self, state: Senators, _aside: Aside) -> None:
        state.embezzle(self.seat, senators=1)

    def pay_or_refuse(self, state: Senators, price: int) -> OneOf:
        can_pay = price <= state.players[self.seat].limit
        return OneOf(self, _PAY_OR_REFUSE if can_pay else _ONLY_REFUSE, default=Reply.REFUSE)
