"""Hosts whose disk does not outlive a deploy."""

import os
from pathlib import Path
from tempfile import gettempdir

HOSTS_BY_VARIABLE = {
    "DYNO": "Heroku, or a host like it,",
    "FLY_APP_NAME": "Fly.io",
    "GAE_APPLICATION": "App Engine",
    "K_SERVICE": "Cloud Run",
    "KOYEB_APP_NAME": "Koyeb",
    "RAILWAY_PROJECT_ID": "Railway",
    "RENDER": "Render",
    "REPLIT_DEPLOYMENT": "Replit",
}


def warning_about(sqlite_file: Path | None) -> str | None:
    host = next((name for variable, name in HOSTS_BY_VARIABLE.items() if os.environ.get(variable)), None)
    if host is None or sqlite_file is None or _is_on_a_volume(sqlite_file):
        return None
    return (
        f"EVERY GAME WILL BE LOST: {host} wipes its disk on a deploy or a restart, and {sqlite_file} is on "
        "that disk.\nSet DATABASE_URL to a PostgreSQL database, or to a file on a persistent volume. "
        "`senatus copy-db` moves the games over."
    )


def _is_on_a_volume(file: Path) -> bool:
    """A mount of its own: not the one that the code is deployed to, nor the temporary folder."""
    mount = next(folder for folder in file.parents if os.path.ismount(folder) or folder == folder.parent)
    return not any(wiped.resolve().is_relative_to(mount) for wiped in (Path(__file__), Path(gettempdir())))
