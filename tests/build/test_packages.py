"""The set-up step, on systems made of stand-ins for the package managers."""
import os
import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).resolve().parents[2] / "src/tools/require-packages"
APT = {"dpkg-query": '[ "$4" = catch2 ] || echo installed', "apt-get": 'echo "apt-get $*"',
       "id": "echo 0"}
AS_USER = {**APT, "id": "echo 1000"}
PASTE = "sudo apt-get update && sudo apt-get install --no-install-recommends catch2\n"


def require(folder, stand_ins, *arguments, install="yes", typed=None):
    """Nothing but the stand-ins is on the PATH, so the real package manager is out of reach."""
    for name in ("bash", "cat", "dirname", "env", "mkdir"):
        (folder / name).symlink_to(shutil.which(name))
    for name, body in stand_ins.items():
        (folder / name).write_text(f"#!/bin/sh\n{body}\n")
        (folder / name).chmod(0o755)
    streams = {"stdin": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    if typed is not None:
        keyboard, terminal = os.openpty()
        os.write(keyboard, typed)
        streams = {"stdin": terminal, "stderr": terminal}
    done = subprocess.run(["bash", SCRIPT, *(arguments or ("build", "test"))],
                          stdout=subprocess.PIPE, text=True, cwd=folder, timeout=60, **streams,
                          env={"PATH": str(folder), "INSTALL_PACKAGES": install})
    log = folder / "build/install.log"
    done.log = log.read_text() if log.exists() else ""
    return done


@pytest.mark.parametrize("system, first_word", [
    (APT, "apt-get"), ({**AS_USER, "sudo": 'echo "sudo $*"'}, "sudo"),
    ({**APT, "brew": "exit 1"}, "apt-get")])
def test_only_what_is_missing_is_installed(tmp_path, system, first_word):
    done = require(tmp_path, system)
    words = done.log.splitlines()[-1].split()
    assert done.stdout == "" and len(done.stderr.splitlines()) == 2 and "catch2" in done.stderr
    assert done.returncode == 0 and (words[0], words[-1]) == (first_word, "catch2")
    assert "cmake" not in words


def test_a_failed_update_does_not_stop_the_install(tmp_path):
    done = require(tmp_path, {**APT, "apt-get": '[ "$1" = install ] && echo "$*"'})
    assert done.returncode == 0 and done.log.endswith("catch2\n")


@pytest.mark.parametrize("typed, installs", [
    (b"\n", True), (b"yes\n", True), (b"n\n", False), (b"\x04", False)])
def test_on_a_terminal_it_asks_before_sudo(tmp_path, typed, installs):
    done = require(tmp_path, {**AS_USER, "sudo": 'echo "sudo $*"'}, typed=typed)
    assert (done.returncode == 0) == ("sudo" in done.log) == installs


def test_the_installers_output_is_shown_if_it_fails(tmp_path):
    done = require(tmp_path, {**APT, "apt-get": "echo the disk is full; exit 100"})
    assert done.returncode == 1 and "the disk is full" in done.stderr


@pytest.mark.parametrize("system, install, cause", [
    (APT, "no", "INSTALL_PACKAGES"), (AS_USER, "yes", "no sudo"),
    ({**AS_USER, "sudo": "exit 1"}, "yes", "could not be installed")])
def test_where_it_cannot_install_it_says_why_and_what_to_run(tmp_path, system, install, cause):
    done = require(tmp_path, system, install=install)
    assert (done.returncode, done.stdout) == (1, "")
    assert cause in done.stderr and done.stderr.endswith(PASTE)


@pytest.mark.parametrize("manager, start, package", [
    ("dnf", "sudo dnf install", "mpfi-devel"), ("pacman", "sudo pacman -S", "mpfi"),
    ("brew", "brew install", "mpfi"), ("zypper", "# the equivalents", "libmpfi-dev")])
def test_other_systems_get_one_command_to_paste(tmp_path, manager, start, package):
    done = require(tmp_path, {manager: "echo it was run"}, "build", "paper", "test")
    line, = done.stderr.splitlines()
    assert (done.returncode, done.stdout) == (0, "")
    assert start in line and package in line.split() and "katex" in line


@pytest.mark.parametrize("manager, package", [
    ("dnf", "python3-devel"), ("pacman", "python"), ("brew", "python")])
def test_pythons_headers_go_by_each_systems_own_name(tmp_path, manager, package):
    done = require(tmp_path, {manager: "exit 1"}, "--command", "python")
    assert done.stdout.split()[-1] == package


@pytest.mark.parametrize("manager, group, loads", [
    ("dnf", "mpi", True), ("dnf", "test", False), ("pacman", "mpi", False)])
def test_fedora_is_told_to_load_its_mpi(tmp_path, manager, group, loads):
    done = require(tmp_path, {manager: "exit 1"}, "--command", "build", group)
    assert done.stdout.endswith(f" && module load mpi/openmpi-{os.uname().machine}\n") == loads


def test_an_unknown_group_is_an_error(tmp_path):
    assert require(tmp_path, APT, "biuld").returncode == 2
