"""What a table refuses. Nothing has changed, and the message tells the player what to do."""


class Refusal(Exception):
    pass


class Outdated(Refusal):
    """The control belongs to a question that is no longer open."""

    def __init__(self, reason: str = "That was for an earlier question, so nothing changed.") -> None:
        super().__init__(f"{reason} This is the game now.")


class Deleted(Refusal):
    def __init__(self, *, result_is_kept: bool) -> None:
        reason = (
            "That game is over, and whoever runs the bot has deleted it. Its result still counts in /stats."
            if result_is_kept
            else "That game no longer exists."
        )
        super().__init__(f"{reason} Start a new one with /newgame.")


class Unreadable(Refusal):
    def __init__(self) -> None:
        super().__init__(
            "This version of the bot cannot open this game. The game is kept whole: tell whoever runs the "
            "bot, or end it with /endgame."
        )
