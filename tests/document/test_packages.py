"""The set-up step, against stand-ins for the package manager."""
import os
import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).resolve().parents[2] / "src/tools/require-packages"
OS_RELEASE = Path("/etc/os-release")
pytestmark = pytest.mark.skipif(
    not OS_RELEASE.exists() or "bookworm" not in OS_RELEASE.read_text(), reason="needs Debian 12")


def require(tmp_path, user_id, install):
    stand_ins = {"dpkg-query": '[ "$4" = catch2 ] || echo installed', "id": f"echo {user_id}",
                 "apt-get": 'echo "apt-get $*"', "sudo": 'echo "sudo $*"'}
    for name, body in stand_ins.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    environment = {"PATH": f"{tmp_path}:{os.environ['PATH']}", "INSTALL_PACKAGES": install}
    return subprocess.run([SCRIPT, "build", "test"], env=environment, capture_output=True,
                          text=True)


@pytest.mark.parametrize("user_id, first_word", [(0, "apt-get"), (1000, "sudo")])
def test_only_what_is_missing_is_installed(tmp_path, user_id, first_word):
    done = require(tmp_path, user_id, "yes")
    last = done.stdout.splitlines()[-1]
    assert last.startswith(first_word) and last.endswith("--no-install-recommends catch2")


def test_installing_can_be_turned_off(tmp_path):
    done = require(tmp_path, 0, "no")
    assert (done.returncode, done.stdout) == (1, "") and "catch2" in done.stderr
