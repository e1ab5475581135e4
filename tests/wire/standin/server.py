"""The HTTP server: the token, the rate limits and injected faults, in front of the routes."""

import asyncio
import json
import socket
import traceback
from functools import partial

from aiohttp import web

from tests.wire.standin.buckets import Buckets
from tests.wire.standin.calls import Call, read_body
from tests.wire.standin.discord import Discord
from tests.wire.standin.errors import Error, Refused, require
from tests.wire.standin.faults import Fault
from tests.wire.standin.routes import Routes

CALLS_A_SECOND = 50
_HANGS_FOR = 4
"""A time-out is this long a silence and then a cut connection. It outlasts an interaction's deadline."""
_STATUSES = {Fault.SERVER_ERROR: 500, Fault.BAD_GATEWAY: 502, Fault.UNAVAILABLE: 503}


class Server:
    def __init__(self, haste=1):
        self.discord = Discord()
        self.buckets = Buckets(haste)
        self.calls = []
        self.surprises = []
        """Malformed requests, routes that the stand-in lacks, and its own errors."""
        self.spoil = None
        """If set, is given each call and returns a fault or None."""
        self._mended = asyncio.Event()
        self._second_ends, self._calls_this_second = 0, 0

        app = web.Application(client_max_size=25 << 20)
        app.router.add_get("/gateway", self.discord.gateway.serve)
        for method, path, route in Routes(self.discord).table():
            app.router.add_route(method, f"/api/v10{path}", partial(self._serve, path, route))
        app.router.add_route("*", "/{path:.*}", self._serve_unknown)
        self._runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.1)

    async def __aenter__(self):
        listener = socket.create_server(("127.0.0.1", 0))
        self.port = listener.getsockname()[1]
        self.discord.gateway.url = f"ws://127.0.0.1:{self.port}/gateway"
        await self._runner.setup()
        await web.SockSite(self._runner, listener).start()
        return self

    async def __aexit__(self, *_):
        self.discord.gateway.drop()
        await self._runner.cleanup()

    def mend(self):
        """Spoil no more calls, and cut off those that have stalled."""
        self.spoil = None
        self._mended.set()
        self._mended.clear()

    async def _serve_unknown(self, request):
        self.surprises.append(f"No route for {request.method} {request.path}")
        return _json({"code": 0, "message": "404: Not Found"}, 404)

    async def _serve(self, pattern, route, request):
        try:
            body, uploads = await read_body(request)
        except ConnectionError:
            return web.Response(status=400)
        call = Call(request.method, request.path.removeprefix("/api/v10"), dict(request.match_info), uploads)
        self.calls.append(call)
        if call.is_rate_limited and (wait := self._wait_for_the_limit(call.at)):
            call.was_over_the_limit = True
            return _too_many(wait, everywhere=True)
        bucket = self.buckets.draw(request.method, pattern, call.ids)
        if bucket and (wait := bucket.wait):
            call.was_over_the_limit = True
            return _too_many(wait, everywhere=False, headers=bucket.headers)
        call.fault = self.spoil and self.spoil(call)
        response = None
        if not call.fault or call.fault.lets_the_write_happen:
            response = self._carry_out(route, call, body, request.headers.get("Authorization"))
            response.headers.update(bucket.headers if bucket else {})
        return await self._spoiled(call.fault, response, request) if call.fault else response

    def _wait_for_the_limit(self, now):
        if now >= self._second_ends:
            self._second_ends, self._calls_this_second = now + 1, 0
        self._calls_this_second += 1
        return self._second_ends - now if self._calls_this_second > CALLS_A_SECOND else 0

    def _carry_out(self, route, call, body, authorization):
        try:
            require("token" in call.ids or authorization == f"Bot {self.discord.token}", Error.UNAUTHORIZED)
            result = route(call.ids, body, call.uploads)
        except Refused as refusal:
            call.error = refusal.error
            if call.error in (Error.INVALID_FORM_BODY, Error.EMPTY_MESSAGE):
                self.surprises.append(f"{call.method} {call.path}: {refusal}")
            status, code = call.error.value
            return _json({"code": code, "message": str(refusal)}, status)
        except Exception:
            self.surprises.append(traceback.format_exc())
            raise
        return web.Response(status=204) if result is None else _json(result)

    async def _spoiled(self, fault, response, request):
        if fault in _STATUSES:
            return web.Response(status=_STATUSES[fault], text="upstream error")
        if fault is Fault.BAN:
            return web.Response(status=429, text="<html>Error 1015. Your IP: 192.0.2.7</html>")
        if fault is Fault.RATE_LIMIT:
            return _too_many(0.3, everywhere=False)
        if fault is Fault.DROPPED_GATEWAY:
            self.discord.gateway.drop()
            return response
        await (self._mended.wait() if fault is Fault.STALL else asyncio.sleep(_HANGS_FOR))
        if request.transport:
            request.transport.abort()
        return web.Response(status=504)


def _json(data, status=200, headers=()):
    # discord.py takes a body for JSON only if its type names no charset.
    return web.Response(
        body=json.dumps(data).encode(), status=status, content_type="application/json", headers=headers
    )


def _too_many(wait, everywhere, headers=()):
    # Without `Via`, discord.py takes a 429 for a ban.
    body = {"message": "You are being rate limited.", "retry_after": wait, "global": everywhere}
    scope = "global" if everywhere else "user"
    return _json(body, 429, {"Via": "1.1 google", "X-RateLimit-Scope": scope, **dict(headers)})
