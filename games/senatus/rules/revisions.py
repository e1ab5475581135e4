"""The rules as they were, for games that began under them. See "Mending a rule" in docs/engine.md."""

from games.core import OneOf, Question, Seat, formerly
from games.senatus.cards import FactionCard, Playable
from games.senatus.effects.base import Choose, narrowed
from games.senatus.effects.flags import OptionalFlag, is_foreseen
from games.senatus.effects.hands import keep_the_tally
from games.senatus.rules.agendas import note_early_agendas, restock_agendas
from games.senatus.rules.optional_flags import flags_in_doubt
from games.senatus.rules.reactions import is_worth_playing
from games.senatus.state import Senatus


@formerly(flags_in_doubt, up_to=1)
def flags_ignore_agendas(state: Senatus, seat: Seat, card: Playable) -> list[int]:
    return []


@formerly(is_foreseen, up_to=1)
def any_flag_may_go_unasked(state: Senatus, flag: OptionalFlag, cause: str) -> bool:
    return True


@formerly(is_worth_playing, up_to=1)
def out_of_turn_cards_always_play(state: Senatus, seat: Seat, card: FactionCard) -> bool:
    return True


@formerly(narrowed, up_to=1)
def every_option_is_offered(state: Senatus, step: Choose, question: OneOf) -> Question | None:
    return question


@formerly(restock_agendas, up_to=1)
def the_agendas_run_out(state: Senatus) -> None:
    pass


@formerly(note_early_agendas, up_to=1)
def a_turn_ends_with_its_last_action(state: Senatus, seat: Seat) -> None:
    pass


@formerly(keep_the_tally, up_to=1)
def a_recovered_card_was_never_spent(state: Senatus, spender: Seat) -> None:
    pass
