"""The lobby's options that belong to no one game."""

from bot.tables.paces import PACES, Pace
from games.core import AnyGame, Option
from persistence import Table

STAND_IN = "strong"
"""The computer player that takes over from a person."""

PACE = Option(
    key="pace",
    title="Pace",
    description=(
        "The time for a turn. Relaxed has reminders but no deadline, and live gives 5 minutes. "
        "At a deadline the computer plays that turn."
    ),
    values=tuple(PACES),
    default="relaxed",
)
COMPUTERS = Option(
    key="computers",
    title="Computers",
    description="Easy follows rules of thumb, medium thinks a little, strong a lot. None sees a secret.",
    values=("strong", "medium", "easy", "random"),
    default="medium",
)
CARDS = Option(
    key="cards",
    title="Cards",
    description="The built-in set, or the set that this bot's owner has typed in.",
    values=("built-in", "owner's"),
    default="built-in",
)
ACCESS = Option(
    key="access",
    title="Open to",
    description="Whoever you invite has a seat held for them either way.",
    values=("anyone", "invited members"),
    default="anyone",
)
_HOUSE_RULES = (PACE, COMPUTERS, CARDS, ACCESS)


def lobby_options(table: Table, game: AnyGame) -> list[Option]:
    """The owner's cards stay listed where they were chosen, even if they have since been withdrawn."""
    cards = [CARDS] * bool(game.owners_cards or CARDS.key in table.house_rules)
    return [PACE, COMPUTERS, *game.options.offered(), *cards, ACCESS]


def options_that_matter(table: Table, game: AnyGame) -> list[Option]:
    """Without those that would change nothing as the lobby stands."""
    options = {option.key: option for option in lobby_options(table, game)}

    def matters(option: Option) -> bool:
        if option == COMPUTERS:
            return any(player.computer for player in table.players)
        return not option.needs or chosen(table, options[option.needs]) != options[option.needs].default

    return list(filter(matters, options.values()))


def settings_for(table: Table, option: Option) -> dict[str, str]:
    """Where the table keeps its choice for an option."""
    return table.house_rules if option in _HOUSE_RULES else table.options


def chosen(table: Table, option: Option) -> str:
    return settings_for(table, option).get(option.key, option.default)


def pace_of(table: Table) -> Pace:
    return PACES[chosen(table, PACE)]
