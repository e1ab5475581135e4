"""What the engine refuses, in words for a player."""


class RulesError(Exception):
    """A refusal. Nothing has changed, and the message can be shown to the player as it is."""


class IllegalAnswer(RulesError):
    """The answer is not one that the question allows."""


class OutOfRange(IllegalAnswer):
    """An amount is too low or too high. `key` names the blank when the question is a form."""

    def __init__(self, message: str, key: object = None) -> None:
        super().__init__(message)
        self.key = key


class NotAsked(RulesError):
    def __init__(self) -> None:
        super().__init__("It is not your turn.")


class GameOver(RulesError):
    def __init__(self) -> None:
        super().__init__("This game is over.")


class BadOption(RulesError):
    """A game cannot be set up with these options or this many players."""


class UnreadableSave(Exception):
    """A snapshot or a log entry is damaged, or was written by a newer version."""
