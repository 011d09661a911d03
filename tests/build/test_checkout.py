"""A build judges the checkout it stands in. The real Makefile drives a project of one line here;
.ci/readers-copy tries the same on the whole of ours."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from places import ROOT

COMPILER = shutil.which(os.environ.get("CXX", "c++"))
BORROWED = ["Makefile", "CMakePresets.json", "tangle/locate-errors",
            *(f"src/cmake/{name}.cmake" for name in ("checkout", "compiling", "tangle")),
            *(f"src/tools/{name}" for name in ("configure", "jobs", "require-packages",
                                               "shorten-depfile", "touch-changed"))]
TOY = {
    "CMakeLists.txt": r"""cmake_minimum_required(VERSION 3.22)
project(toy CXX)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${ISINGTC_OUTPUT})
include(src/cmake/tangle.cmake)
include(src/cmake/compiling.cmake)
isingtc_add_layer(layer FOLDERS isingtc/paper)
target_include_directories(layer PUBLIC ${PROJECT_SOURCE_DIR}/src)
add_executable(isingtc-verdict src/main.cpp)
target_link_libraries(isingtc-verdict layer)
add_custom_target(proofs DEPENDS isingtc-verdict)
file(WRITE ${ISINGTC_OUTPUT}/report/data/findings.txt "the findings\n")
file(WRITE ${ISINGTC_OUTPUT}/report/data/verdict.txt "the verdict\n")
add_custom_target(report)
add_custom_target(isingtc_command COMMAND touch ${ISINGTC_OUTPUT}/isingtc
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
""",
    "src/isingtc/paper/verdict.cpp": "bool is_right() { return 2226 + SLIP == 2226; }\n",
    "src/main.cpp": """#include <cstdio>
bool is_right();
int main() {
  std::puts(is_right() ? "0 mismatches" : "mismatch");
  return !is_right();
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

    def reproduce(self, *flags, slip=0):
        script(self.tools / "toy++", f'[ "$1" = --version ] && echo {slip}\n'
               f'exec "{COMPILER}" -DSLIP={slip} "$@"')
        environment = {"PATH": str(self.tools), "CXX": "toy++", "INSTALL_PACKAGES": "no",
                       "HOME": str(self.tools)}
        return subprocess.run([shutil.which("make"), *flags, "reproduce"], cwd=self.folder,
                              env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              text=True, errors="replace")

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


def unpacked(folder, tools):
    """As from a ZIP: with no execute bits."""
    files = {**TOY, **{name: (ROOT / name).read_text() for name in BORROWED}}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    checkout = Checkout(folder, tools)
    checkout.record_as_tangled()
    return checkout


@pytest.fixture
def built(tmp_path, tools):
    checkout = unpacked(tmp_path / "a checkout", tools)
    checkout.first = checkout.reproduce()
    assert checkout.first.returncode == 0, checkout.first.stdout
    return checkout


def finds_mismatch(done):
    return done.returncode != 0 and "mismatch\n" in done.stdout and "0 mis" not in done.stdout


def test_the_summary_comes_without_the_article_and_nothing_is_built_twice(built):
    assert re.search("0 mismatches.*the findings.*article was not woven.*emacs.*the verdict\n$",
                     built.first.stdout, re.S)
    program = built.folder / "build/isingtc-verdict"
    before = program.stat().st_mtime_ns
    assert built.reproduce().returncode == 0 and program.stat().st_mtime_ns == before


def spoil_the_code(checkout):
    (checkout.folder / "src/main.cpp").write_text("no C++")


def spoil_the_paper(checkout):
    (checkout.folder / "paper.org").write_text("2227\n")


@pytest.mark.parametrize("plant", [Checkout.plant_digit, spoil_the_code, spoil_the_paper])
def test_a_failed_run_leaves_nothing_of_an_earlier_one(built, plant):
    (built.folder / "build/site").mkdir()
    plant(built)
    assert built.reproduce().returncode != 0
    assert {path.name for path in built.folder.glob("build/*")} == {"checksums", "cmake"}


@pytest.mark.parametrize("command", [["cp", "-a"], ["mv"]])
def test_a_copied_or_moved_checkout_builds_its_own_files(built, command):
    other = Checkout(built.folder.with_name("another place"), built.tools)
    subprocess.run([*command, built.folder, other.folder], check=True)
    other.plant_digit()
    assert finds_mismatch(other.reproduce())


def test_an_old_date_hides_no_change_and_a_failure_is_not_forgotten(built):
    built.plant_digit()
    assert finds_mismatch(built.reproduce()) and finds_mismatch(built.reproduce())


def test_an_editors_files_disturb_no_build(built):
    for folder in ("src/isingtc/paper", "tests/paper", "docs"):
        (built.folder / folder / ".#verdict.cpp").symlink_to("me@host.1")
        for name in (".#other.cpp", "verdict.cpp~", "#verdict.cpp#", ".verdict.cpp.swp"):
            (built.folder / folder / name).write_text("half a thought")
    program = built.folder / "build/isingtc-verdict"
    before = program.stat().st_mtime_ns
    assert built.reproduce().returncode == 0 and program.stat().st_mtime_ns == before


def test_a_file_that_was_just_saved_keeps_its_date(built):
    paper = built.folder / "paper.org"
    paper.write_text("2226, and more prose\n")
    built.record_as_tangled()
    saved = paper.stat().st_mtime_ns
    assert built.reproduce().returncode == 0 and paper.stat().st_mtime_ns == saved


def test_a_changed_compiler_rebuilds(built):
    assert finds_mismatch(built.reproduce(slip=1))


@pytest.mark.parametrize("lost", ["build.ninja", "identity"])
def test_an_interrupted_configuration_starts_afresh(built, lost):
    (built.folder / "build/cmake/CMakeCache.txt").write_text("cut sh")
    (built.folder / "build/cmake" / lost).unlink()
    assert built.reproduce().returncode == 0


@pytest.mark.parametrize("name", ["[2024] papers", "Ann's R&D $5", "caf\udce9*?^`(a),b"])
def test_an_odd_path_builds_once_and_still_sees_a_change(tmp_path, tools, name):
    checkout = unpacked(tmp_path / name, tools)
    assert checkout.reproduce().returncode == 0
    program = checkout.folder / "build/isingtc-verdict"
    before = program.stat().st_mtime_ns
    assert checkout.reproduce().returncode == 0 and program.stat().st_mtime_ns == before
    checkout.plant_digit()
    assert finds_mismatch(checkout.reproduce())


@pytest.mark.parametrize("name, cause", [
    *((f"Paper {text}2", f"with {text} in it") for text in [*'#;"\\|<>', "$(", "${"]),
    ("a\nb", "line break"), ("a\tb", "tab"), ("a[b", "unpaired"), ("paper[1]", "another folder")])
def test_a_path_that_cannot_work_is_refused_in_one_line(tmp_path, tools, name, cause):
    (tmp_path / "paper1").mkdir()
    checkout = unpacked(tmp_path / name, tools)
    done = checkout.reproduce()
    *_, line, makes_own = done.stdout.splitlines()
    assert done.returncode != 0 and line.startswith("CMake and Ninja cannot") and cause in line
    assert not (checkout.folder / "build/cmake").exists()


@pytest.mark.parametrize("jobs", [1, 3])
def test_ninja_gets_the_jobs_that_make_was_given(built, jobs):
    script(built.folder / "spy", '[ "$1" != --build ] || echo "$*"; exec cmake "$@"')
    done = built.reproduce(f"-j{jobs}", "CMAKE=./spy")
    assert done.returncode == 0 and re.findall(r"--parallel (\d+)", done.stdout) == [str(jobs)] * 2


def test_without_emacs_a_changed_paper_is_not_passed(built):
    (built.folder / "paper.org").write_text("2227\n")
    done = built.reproduce()
    assert done.returncode != 0 and "takes Emacs" in done.stdout and "0 mis" not in done.stdout
