"""Points discord.py at the stand-in, in any Python that has this folder on its path.

It fails closed. Every other address is barred before anything is redirected, and the token is handed over
last: a bot that somehow starts without this file has no token, and stops before it calls anyone.
"""

import os
import sys
from importlib.machinery import PathFinder

_HOST = "127.0.0.1"
_SENDING = {"socket.connect", "socket.sendto", "socket.sendmsg"}
_LOOKING_UP = {"socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"}


def _bar_all_but(ports):
    # With no address, a socket sends to the peer that it was allowed to connect to.
    allowed = [None, *((_HOST, port) for port in ports)]

    def watch(event, arguments):
        if (event in _SENDING and arguments[1] not in allowed) or (
            event in _LOOKING_UP and arguments[0] != _HOST
        ):
            raise PermissionError(f"Only the stand-in may be reached: {event} was barred")

    sys.addaudithook(watch)


class _Redirect:
    """Waits until discord.py is imported, so that a worker process which never needs it does not pay."""

    def __init__(self, port):
        self._port = port

    def find_spec(self, name, path=None, _target=None):
        if name != "discord":
            return None
        spec = PathFinder.find_spec(name, path)
        load = spec.loader.exec_module

        def load_and_redirect(discord):
            load(discord)
            gateway = discord.gateway.DiscordWebSocket
            discord.http.Route.BASE = f"http://{_HOST}:{self._port}/api/v10"
            gateway.DEFAULT_GATEWAY = type(gateway.DEFAULT_GATEWAY)(f"ws://{_HOST}:{self._port}/gateway")

        spec.loader.exec_module = load_and_redirect
        return spec


def _confine():
    # The bot's workers inherit the path but not the environment, and may reach nothing at all.
    told = os.environ.get("STAND_IN_PORTS")
    ports = [] if told is None else [int(port) for port in told.split(",")]
    _bar_all_but(ports)
    if ports:
        sys.meta_path.insert(0, _Redirect(ports[0]))
        os.environ["DISCORD_TOKEN"] = os.environ["STAND_IN_TOKEN"]


try:
    _confine()
except Exception as error:
    # Python would only print the error, and go on.
    print(f"Cannot redirect to the stand-in: {error!r}", file=sys.stderr, flush=True)
    os._exit(70)
