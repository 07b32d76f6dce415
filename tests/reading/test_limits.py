import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.reading.oversized import CASES


@pytest.fixture(scope="module")
def refusals():
    command = [sys.executable, "-m", "tests.reading.oversized"]
    run = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, timeout=300)
    assert run.returncode == 0, run.stderr.decode()
    return json.loads(run.stdout)


@pytest.mark.skipif(sys.platform != "linux", reason="the memory cap is Linux's")
@pytest.mark.parametrize("name", CASES)
def test_a_file_past_a_limit_is_refused_under_a_memory_cap(refusals, name):
    assert re.search(CASES[name][2], refusals[name])
