import json
import os
import subprocess

import pytest
from places import COMMAND


class Command:
    path = str(COMMAND)

    def __call__(self, line, *more, stdin=b""):
        done = subprocess.run([self.path, *line.split(), *map(str, more)], input=stdin,
                              capture_output=True, timeout=300)
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode(errors="replace")
        return done

    def as_mere_owner(self, line, *more):
        """Root would write to a read-only file, so it gives that right up."""
        limits = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
        return subprocess.run([*(limits if os.geteuid() == 0 else []), self.path, *line.split(),
                               *more], capture_output=True, text=True, timeout=300)

    def json(self, line, *more, stdin=b""):
        done = self(line, *more, "--format", "json", stdin=stdin)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)


@pytest.fixture
def isingtc():
    return Command()
