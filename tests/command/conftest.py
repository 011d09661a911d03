import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


class Command:
    path = str(Path(os.environ.get("ISINGTC", ROOT / "build/isingtc")).resolve())

    def __call__(self, line, *more, stdin=b""):
        done = subprocess.run([self.path, *line.split(), *map(str, more)], input=stdin,
                              capture_output=True, timeout=300)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode(errors="replace")
        return done

    def json(self, line, *more, stdin=b""):
        done = self(line, *more, "--format", "json", stdin=stdin)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)


@pytest.fixture
def isingtc():
    return Command()


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: left out under the sanitizers")
