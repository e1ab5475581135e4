"""Serves `/healthz` and `/metrics`."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from aiohttp import web
from prometheus_client import CONTENT_TYPE_PLAIN_0_0_4

from bot.client import SenatusBot
from bot.hosting.health import Health
from bot.hosting.metrics import exposition

logger = logging.getLogger(__name__)


def monitor_for(bot: SenatusBot) -> web.Application:
    health = Health(bot)

    async def healthz(_request: web.Request) -> web.Response:
        reading = await health.read()
        is_well = all(reading.checks.values())
        body = {
            "ok": is_well,
            **reading.checks,
            "api": reading.api_answers,
            "backlog": reading.census and reading.census.overdue + reading.in_hand,
            "delay_seconds": round(reading.delay),
        }
        return web.json_response(body, status=200 if is_well else 503)

    async def metrics(_request: web.Request) -> web.Response:
        text = exposition(await health.read(), bot.services)
        return web.Response(body=text, headers={"Content-Type": CONTENT_TYPE_PLAIN_0_0_4})

    app = web.Application()
    app.add_routes([web.get("/", healthz), web.get("/healthz", healthz), web.get("/metrics", metrics)])
    return app


@asynccontextmanager
async def monitored(bot: SenatusBot, host: str, port: int) -> AsyncIterator[None]:
    """A port that cannot be had is no reason to leave games unserved."""
    runner = web.AppRunner(monitor_for(bot), access_log=None, shutdown_timeout=1)
    await runner.setup()
    try:
        try:
            await web.TCPSite(runner, host, port).start()
            logger.info("/healthz and /metrics are served on %s, port %d", host, port)
        except (OSError, UnicodeError) as error:
            logger.error("Cannot serve /healthz: %s. Check HEALTH_PORT and HEALTH_HOST.", error)
        yield
    finally:
        await runner.cleanup()
