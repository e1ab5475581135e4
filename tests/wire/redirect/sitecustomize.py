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
_WATCHED = _SENDING | _LOOKING_UP


def _bar_all_but(ports, folder):
    def is_allowed(address):
        if isinstance(address, tuple):
            return address[0] == _HOST and address[1] in ports
        # A process and its workers may talk through sockets in their own folder.
        return address is None or os.fsdecode(address).startswith(folder + os.sep)

    def watch(event, arguments):
        if event in _WATCHED and not (
            is_allowed(arguments[1]) if event in _SENDING else arguments[0] == _HOST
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


try:
    _ports = [int(port) for port in os.environ["STAND_IN_PORTS"].split(",")]
    _bar_all_but(_ports, os.environ["TMPDIR"])
    sys.meta_path.insert(0, _Redirect(_ports[0]))
    os.environ["DISCORD_TOKEN"] = os.environ["STAND_IN_TOKEN"]
except Exception as error:
    # Python would only print the error, and go on.
    print(f"Cannot redirect to the stand-in: {error!r}", file=sys.stderr, flush=True)
    os._exit(70)
