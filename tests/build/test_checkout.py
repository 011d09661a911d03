"""A build judges the checkout it stands in. The real Makefile drives a project of one line here;
.ci/planted-digit tries the same on the whole of ours."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from places import ROOT

COMPILER = shutil.which(os.environ.get("CXX", "c++"))
TOY = {
    "CMakeLists.txt": """cmake_minimum_required(VERSION 3.22)
project(toy CXX)
include(src/cmake/tangle.cmake)
add_executable(isingtc-verdict src/isingtc/paper/verdict.cpp)
set_target_properties(isingtc-verdict PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${ISINGTC_OUTPUT})
file(WRITE ${ISINGTC_OUTPUT}/report/claims.txt "${ISINGTC_DEVELOPER}: the claims\\n")
add_custom_target(report)
add_custom_target(isingtc_command COMMAND touch ${ISINGTC_OUTPUT}/isingtc)
""",
    "src/isingtc/paper/verdict.cpp": """#include <cstdio>
int main() {
  const bool right = 2226 + SLIP == 2226;
  std::puts(right ? "0 mismatches" : "mismatch");
  return !right;
}
""",
    "paper.org": "2226\n", "README.md": "", "docs/a.md": "", "figures/data/a.tsv": "",
    "tests/paper/a.cpp": "", "tangle/checksums": "",
}


def script(path, body):
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


class Checkout:
    def __init__(self, folder, tools):
        self.folder, self.tools = folder, tools

    def reproduce(self, slip=0):
        script(self.tools / "toy++", f'[ "$1" = --version ] && echo {slip}\n'
               f'exec "{COMPILER}" -DSLIP={slip} "$@"')
        environment = {"PATH": str(self.tools), "CXX": "toy++", "INSTALL_PACKAGES": "no",
                       "HOME": str(self.tools)}
        return subprocess.run([shutil.which("make"), "reproduce"], cwd=self.folder, env=environment,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)

    def record_as_tangled(self):
        subprocess.run("sha256sum paper.org src/isingtc/paper/* tests/paper/* >tangle/checksums",
                       shell=True, cwd=self.folder, check=True)

    def plant_digit(self):
        """Keeps the file's date, as mv, cp -p and rsync would."""
        path = self.folder / "src/isingtc/paper/verdict.cpp"
        before = path.stat()
        path.write_text(path.read_text().replace("2226 +", "2227 +"))
        os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
        self.record_as_tangled()


@pytest.fixture(scope="module")
def tools(tmp_path_factory):
    """Every command of this system but Emacs and the package managers."""
    folder = tmp_path_factory.mktemp("tools")
    for place in ("/usr/bin", *os.get_exec_path()):
        for path in Path(place).glob("*"):
            hidden = path.name.startswith("emacs") or path.name in ("apt-get", "sudo")
            if not hidden and not (folder / path.name).is_symlink():
                (folder / path.name).symlink_to(path)
    return folder


@pytest.fixture
def built(tmp_path, tools):
    folder = tmp_path / "a checkout"
    for name, text in TOY.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    for name in ("Makefile", "CMakePresets.json", "src/cmake/tangle.cmake",
                 "src/tools/configure", "src/tools/require-packages", "src/tools/touch-changed"):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, folder / name)
    checkout = Checkout(folder, tools)
    checkout.record_as_tangled()
    checkout.first = checkout.reproduce()
    assert checkout.first.returncode == 0, checkout.first.stdout
    return checkout


def finds_mismatch(done):
    return done.returncode != 0 and "mismatch\n" in done.stdout and "0 mis" not in done.stdout


def test_the_summary_comes_without_the_article_and_nothing_is_built_twice(built):
    assert re.search("0 mismatches.*the claims.*article was not woven", built.first.stdout, re.S)
    assert "emacs" in built.first.stdout.splitlines()[-1]
    program = built.folder / "build/isingtc-verdict"
    before = program.stat().st_mtime_ns
    assert built.reproduce().returncode == 0 and program.stat().st_mtime_ns == before


def test_a_mismatch_stops_it_before_anything_else_is_built(built):
    (built.folder / "build/isingtc").unlink()
    built.plant_digit()
    assert finds_mismatch(built.reproduce()) and not (built.folder / "build/isingtc").exists()


@pytest.mark.parametrize("command", [["cp", "-a"], ["mv"]])
def test_a_copied_or_moved_checkout_builds_its_own_files(built, command):
    other = Checkout(built.folder.with_name("another place"), built.tools)
    subprocess.run([*command, built.folder, other.folder], check=True)
    other.plant_digit()
    assert finds_mismatch(other.reproduce())


def test_an_old_date_hides_no_change_and_a_failure_is_not_forgotten(built):
    built.plant_digit()
    assert finds_mismatch(built.reproduce()) and finds_mismatch(built.reproduce())


def test_a_changed_compiler_rebuilds(built):
    assert finds_mismatch(built.reproduce(slip=1))


@pytest.mark.parametrize("lost", ["build.ninja", "identity"])
def test_an_interrupted_configuration_starts_afresh(built, lost):
    (built.folder / "build/cmake/CMakeCache.txt").write_text("cut sh")
    (built.folder / "build/cmake" / lost).unlink()
    assert built.reproduce().returncode == 0


def test_without_emacs_a_changed_paper_is_not_passed(built):
    (built.folder / "paper.org").write_text("2227\n")
    done = built.reproduce()
    assert done.returncode != 0 and "takes Emacs" in done.stdout and "0 mis" not in done.stdout
