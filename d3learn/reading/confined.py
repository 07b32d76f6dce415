"""A reader in a process of its own, for a library that nothing in the same process could stop."""

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from d3learn.refusal import Refusal

MAX_MEMORY = 400_000_000
MAX_SECONDS = 20


def run_confined(module: str, arguments: Sequence[str], data: bytes, exhausted: Refusal) -> Any:
    """The JSON that the module prints, given `data` on its standard input."""
    # The package need not be installed where the application runs from its own folder.
    paths = [str(Path(__file__).parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])]
    try:
        run = subprocess.run(
            [sys.executable, "-P", "-m", module, *arguments],
            input=data,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(paths)},
            capture_output=True,
            timeout=MAX_SECONDS,
            check=True,
        )
    except subprocess.SubprocessError as error:
        raise exhausted from error
    return json.loads(run.stdout)


def cap_memory() -> None:
    """The module calls this before it reads anything."""
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError):  # a lower cap is already in force
            resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))
