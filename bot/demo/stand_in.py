"""simcord's page, dressed as a demo. All that reaches into simcord, its styles and its script is here.

simcord is pinned, and tests/bot/test_demo.py tries each of these in a browser.
"""

from collections.abc import AsyncIterator, Mapping
from contextlib import AbstractContextManager, AsyncExitStack, asynccontextmanager
from io import BytesIO
from itertools import count
from typing import Any, ClassVar, NamedTuple
from unittest.mock import patch

import discord
import simcord
from aiohttp import web
from discord import ComponentType
from PIL import Image
from simcord import components
from simcord.preview import Preview
from simcord.preview._assets import _Asset
from simcord.preview._server import PreviewServer

Page = Preview

_FIRST_MENU_NUMBER = 1000
"""Above any that simcord gives to the other parts of a message."""

_HEAD = """<title>Senatus</title><link rel="icon" href="/demo.svg">
<link rel="stylesheet" href="/demo.css"><script type="module" src="/demo.js"></script>"""

_ICON = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><text y="16">🏛️</text></svg>'

_BAR = """<body><header id="demo-bar">
<strong>Senatus</strong><span id="demo-status" role="status"></span>
<nav><a data-place="dms">DMs</a><a data-place="forum">#forum</a></nav></header>"""

_STYLE = """
[data-workbench], #drawer-scrim, .channel-header, .timeline-day-divider, .message-context-actions,
#new-messages, .is-dismissed { display: none !important; }
#demo-bar { display: flex; align-items: center; gap: 12px; padding: 0 16px; background: #5c1f37; }
#demo-bar strong { color: #e9c46a; font: 700 20px/44px Georgia, serif; letter-spacing: .06em; }
#demo-status { flex: 1; font-size: 13px; line-height: 15px; }
#demo-bar nav { display: flex; }
#demo-bar a { padding: 11px 12px 8px; border-bottom: 3px solid #0000; color: inherit; text-decoration: none; }
#demo-bar a[aria-current] { border-color: #e9c46a; font-weight: 700; }
#channel-message-list { max-width: 760px; margin-inline: auto; padding-bottom: 12px; }
#channel-composer { width: min(100% - 32px, 728px); margin-inline: auto; }
.channel-message { scroll-margin: 12px; }
.channel-message .component-gallery { max-width: min(100%, 400px); }
"""

_SCRIPT = """
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const messages = () => all(".channel-message");
const isPrivate = (message) => Boolean(message?.querySelector(".message-ephemeral-note"));
const address = (to) => `/?place=${to}${location.hash}`;
const place = new URLSearchParams(location.search).get("place") ?? "dms";
const timeline = document.getElementById("channel-timeline");

for (const tab of all("#demo-bar a")) {
  tab.href = address(tab.dataset.place);
  if (tab.dataset.place === place) tab.ariaCurrent = "page";
}

// The bot's links lead to Discord, where these messages do not exist.
document.addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="https://discord.com/channels/"]');
  if (!link) return;
  event.preventDefault();
  location.assign(address(link.href.includes("/@me/") ? "dms" : "forum"));
}, true);

// The list of choices opens again after a pick, so Enter would pick for ever and never send.
let hasJustPicked = false;
document.addEventListener("click", (event) => {
  hasJustPicked = Boolean(event.target.closest('[role="option"]'));
}, true);
document.addEventListener("keydown", (event) => {
  const sends = hasJustPicked && event.key === "Enter" && simcordPreview.commandPicker.draft?.submittable;
  hasJustPicked = false;
  if (!sends) return;
  event.preventDefault();
  event.stopPropagation();
  all("#channel-composer .send-message").find((button) => button.checkVisibility()).click();
}, true);

// After each action, show the message that it brought, or else the one that it changed.
let known = new Set(), used = null, wasBusy = true;

function bringIntoView() {
  const fresh = messages().filter((message) => !known.has(message));
  known = new Set(messages());
  // A public board must not pull the reader away from the private panel that they are playing in.
  const wanted = place === "forum" && isPrivate(used) ? fresh.findLast(isPrivate) : fresh.at(-1);
  const shown = wanted ?? used;
  if (!shown?.isConnected) return;
  // Discord lets a user dismiss what only they can see. Here that happens when they go back to the game.
  if (!wanted && !isPrivate(shown)) {
    for (const each of messages().filter(isPrivate)) each.classList.add("is-dismissed");
  }
  const isToRead = shown.offsetHeight > timeline.clientHeight && !shown.querySelector(".component-gallery");
  shown.scrollIntoView({ block: isToRead ? "start" : "end" });
  timeline.dispatchEvent(new Event("scroll"));
}

function watch() {
  const page = window.simcordPreview, action = page?.pendingAction;
  const isAMove = ["click", "select", "modal_submit", "run_command"].includes(action?.kind);
  if (isAMove) {
    wasBusy = true;
    const target = messages().find((each) => each.dataset.messageId === action.targetId);
    if (action.kind !== "modal_submit") used = target;
  } else if (wasBusy && page?.ready) {
    wasBusy = false;
    bringIntoView();
  }
  const hasStopped = page?.transport.state === "error" || (page?.contextId && !page.authorized);
  const status = hasStopped ? "No answer. Reload, or start the demo again." : isAMove ? "Thinking…" : "";
  const line = document.getElementById("demo-status");
  if (line.textContent !== status) line.textContent = status;
}

setInterval(watch, 40);
const app = document.getElementById("preview-app");
new MutationObserver(watch).observe(app, { attributeFilter: ["aria-busy"] });
"""


class DemoError(Exception):
    pass


class _Place(NamedTuple):
    channel: Any
    viewer: Any


class _Server(PreviewServer):
    """Adds our bar to the page, and lets each browser tab be in the DMs or in the server's channel."""

    _OURS: ClassVar = {
        "/demo.css": (_STYLE, "text/css"),
        "/demo.js": (_SCRIPT, "application/javascript"),
        "/demo.svg": (_ICON, "image/svg+xml"),
    }
    _STATIC_FILES: ClassVar = PreviewServer._STATIC_FILES | dict.fromkeys(_OURS, "")

    def __init__(self, preview: Preview, port: int, places: Mapping[str, _Place]) -> None:
        super().__init__(preview, port)
        self._places = places
        self._asked_for = places["dms"]

    async def _index(self, request: web.Request) -> web.Response:
        page: web.Response = await super()._index(request)
        self._asked_for = self._places.get(request.query.get("place", ""), self._places["dms"])
        page.text = (page.text or "").replace("<title>SimCord Preview</title>", _HEAD).replace("<body>", _BAR)
        return page

    async def _static(self, request: web.Request) -> Any:
        if request.path not in self._OURS:
            return await super()._static(request)
        text, kind = self._OURS[request.path]
        return web.Response(text=text, content_type=kind, headers=self._SECURITY_HEADERS)

    def _authorized(self, request: web.Request, *, context: str | None = None) -> bool:
        """Every call of a page comes through here, and simcord serves whichever channel it was last told."""
        if not super()._authorized(request, context=context):
            return False
        page, place = self.preview._pages.get(context or ""), self._asked_for
        if page:
            place = next(each for each in self._places.values() if each.channel.id == page.channel_id)
        self.preview.channel, self.preview.viewers = place.channel, (place.viewer,)
        return True


def _pictures_sized_up_front(page: Preview) -> AbstractContextManager[object]:
    """simcord's page learns a picture's size only after loading it. Opening a menu redraws the message, so
    the picture collapses for a moment and the jump closes the menu again."""
    describe = _Asset.to_wire

    def describe_with_size(asset: _Asset) -> dict[str, Any]:
        wire = describe(asset)
        if asset.contentType == "image/png" and (blob := page._blobs.get(asset.digest or "")):
            wire["displayWidth"], wire["displayHeight"] = Image.open(BytesIO(blob.data)).size
        return wire

    return patch.object(_Asset, "to_wire", describe_with_size)


def _menus_made_afresh() -> AbstractContextManager[object]:
    """simcord's page remembers a menu's last pick by the menu's number in its message, through every edit,
    and ignores the same pick again. A number that is never reused makes it forget."""
    assign_ids, numbers = components._assign_ids, count(_FIRST_MENU_NUMBER)

    def number_menus_first(parts: list[dict[str, Any]], taken: set[int]) -> None:
        for part in components.walk_components(parts):
            if part["type"] == ComponentType.string_select.value:
                part["id"] = next(numbers)
        assign_ids(parts, taken)

    return patch.object(components, "_assign_ids", number_menus_first)


@asynccontextmanager
async def open_stand_in(
    bot: discord.Client, port: int, in_dms: discord.ui.LayoutView, in_the_server: discord.ui.LayoutView
) -> AsyncIterator[Page]:
    """Run the bot for one visitor, who finds a message from it in their DMs and one in a server."""
    async with AsyncExitStack() as stack:
        stack.enter_context(_menus_made_afresh())
        env = await stack.enter_async_context(simcord.run(bot, settle_timeout=60))
        env.backend.bot_user.name = "Senatus"
        guild, visitor = env.create_guild("Rome"), env.create_user("Marcus")
        forum = _Place(guild.create_text_channel("forum"), guild.add_member(visitor))
        dms = _Place(visitor.dm_channel, visitor)
        for place, welcome in ((dms, in_dms), (forum, in_the_server)):
            await bot.get_partial_messageable(place.channel.id).send(view=welcome)
        try:
            page = env.preview(dms.channel, viewers=[visitor], layout="channel", port=port or None)
            page._server = _Server(page, port, {"dms": dms, "forum": forum})
            await stack.enter_async_context(page)
        except (OSError, simcord.SetupError) as error:
            raise DemoError(f"Cannot serve the demo: {error}. Try another --port.") from error
        # Each tab starts as a copy of this one, which would otherwise hold it to the first message.
        assert page._python
        page._python.target_id = page._python.window_end_id = None
        stack.enter_context(_pictures_sized_up_front(page))
        yield page
