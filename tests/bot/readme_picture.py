"""Remakes the README's picture from three real screens. Needs Chromium."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

SCREENS = [("senatus", 4, "panel-TakeAction"), ("senators", 4, "panel-WarBid"), ("duel", 2, "board-late")]


def shoot(game, players, name):
    with TemporaryDirectory() as folder:
        arguments = [game, f"--players={players}", f"--only=^{name}$", f"--out={folder}", "--until=0.3"]
        subprocess.run([sys.executable, "-m", "tests.bot.screenshots", *arguments], check=True)
        return Image.open(Path(folder, f"{name}.png")).convert("RGB")


if __name__ == "__main__":
    shots = [shoot(*screen) for screen in SCREENS]
    size = sum(shot.width for shot in shots), max(shot.height for shot in shots) + 24
    sheet = Image.new("RGB", size, shots[0].getpixel((1, shots[0].height - 1)))
    for index, shot in enumerate(shots):
        sheet.paste(shot, (index * shot.width, 12))
    sheet.save("docs/screenshot.png", optimize=True)
