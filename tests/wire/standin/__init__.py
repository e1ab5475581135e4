"""A stand-in for Discord's REST API and gateway, on a loopback port.

It follows Discord's documentation, and has never been compared with Discord itself. It has the global rate
limit but none for single routes, which are unpublished.
"""

from tests.wire.standin.faults import Fault, at_random
from tests.wire.standin.server import Server

__all__ = ["Fault", "Server", "at_random"]
