"""A SQLite database holds keys and personal data, so other users must not read its files."""

import stat
from contextlib import suppress
from pathlib import Path


def keep_private(database: Path) -> None:
    """SQLite gives the log files that it makes the database's own mode.

    A file that exists is not opened here: closing it would drop this process's locks on it.
    """
    database.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with suppress(FileExistsError):
        database.touch(mode=0o600, exist_ok=False)
    for path in (database, Path(f"{database}-wal"), Path(f"{database}-shm")):
        with suppress(FileNotFoundError, PermissionError):  # it may belong to another user
            if path.is_file() and path.stat().st_mode & stat.S_IROTH:
                path.chmod(0o600)
