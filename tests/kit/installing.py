"""Install a program that the tests need, where it is missing.

python -m tests.kit.installing chromium|postgresql (with PgBouncer)
"""

import os
import platform
import shutil
import subprocess
import sys

from tests.kit.browser import chromium_path
from tests.kit.pgbouncer import pgbouncer_program
from tests.kit.postgres import postgres_programs


def from_debian(package):
    as_root = [] if os.geteuid() == 0 else ["sudo"]
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.run([*apt, "update"], check=True)
    subprocess.run([*apt, "install", "--yes", "--no-install-recommends", package], check=True)


def install_chromium():
    if chromium_path():
        return
    # Ubuntu's package is only a pointer to a snap, so there Playwright fetches its own.
    if shutil.which("apt-get") and platform.freedesktop_os_release()["ID"] == "debian":
        from_debian("chromium-headless-shell")
    else:
        playwright = [sys.executable, "-m", "playwright"]
        subprocess.run([*playwright, "install", "--with-deps", "chromium"], check=True)


def install_postgresql():
    if not postgres_programs():
        from_debian("postgresql")
    if not pgbouncer_program():
        from_debian("pgbouncer")


if __name__ == "__main__":
    {"chromium": install_chromium, "postgresql": install_postgresql}[sys.argv[1]]()
