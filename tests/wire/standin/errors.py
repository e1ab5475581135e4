"""The errors that Discord documents, as far as the stand-in gives them."""

from enum import Enum


class Error(Enum):
    """HTTP status and JSON code."""

    UNAUTHORIZED = 401, 0
    UNKNOWN_CHANNEL = 404, 10003
    UNKNOWN_MEMBER = 404, 10007
    UNKNOWN_MESSAGE = 404, 10008
    UNKNOWN_USER = 404, 10013
    UNKNOWN_WEBHOOK = 404, 10015
    UNKNOWN_INTERACTION = 404, 10062
    ALREADY_ACKNOWLEDGED = 400, 40060
    MISSING_ACCESS = 403, 50001
    EMPTY_MESSAGE = 400, 50006
    CLOSED_DMS = 403, 50007
    MISSING_PERMISSIONS = 403, 50013
    INVALID_FORM_BODY = 400, 50035
    THREAD_ARCHIVED = 400, 50083
    NO_MUTUAL_GUILD = 403, 50278
    THREAD_LOCKED = 403, 160005
    UPLOADS_LIMITED = 403, 400001


class Refused(Exception):
    def __init__(self, error, detail=""):
        super().__init__(f"{error.name} {detail}".strip())
        self.error = error


def require(condition, error, detail=""):
    if not condition:
        raise Refused(error, detail)
