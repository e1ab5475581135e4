"""Makes Playwright use the Chromium on PATH, and keeps it off the network."""

import shutil
from unittest.mock import patch

from playwright.async_api import BrowserType

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)

PHONE_WIDTH = 390
LOADED = """() => window.simcordPreview?.ready
    && [...document.querySelectorAll('.channel-message img')].every(image => image.complete)"""

_FLAGS = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-background-networking"]


def local_chromium():
    launch = BrowserType.launch
    return patch.object(
        BrowserType,
        "launch",
        lambda self, **given: launch(self, **given, executable_path=CHROMIUM, args=_FLAGS),
    )
