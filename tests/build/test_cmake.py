"""The project as plain CMake, CTest and pytest see it, without the Makefile."""
import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from places import CMAKE, CMAKE_FOLDER, OUTPUT, EDITOR_FILES, ROOT

CTEST = str(Path(shutil.which(CMAKE)).with_name("ctest"))
PARENT = """cmake_minimum_required(VERSION 3.22)
project(parent CXX)
include(FetchContent)
FetchContent_Declare(isingtc SOURCE_DIR ${CMAKE_SOURCE_DIR}/../isingtc)
FetchContent_MakeAvailable(isingtc)
"""
# What pip asks for is the last.
ROUTES = [["-S", "."], ["-S", "../parent"], ["-S", ".", "-DISINGTC_PYTHON=ON"]]


def run(*command, folder=ROOT, **environment):
    return subprocess.run(command, cwd=folder, env={**os.environ, **environment}, text=True,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=600)


def copy_into(folder):
    shutil.copytree(ROOT, folder / "isingtc", ignore=lambda place, names: [
        name for name in names if Path(place) == ROOT and name in (".git", "build")
        or EDITOR_FILES(place, [name])])
    (folder / "parent").mkdir()
    (folder / "parent/CMakeLists.txt").write_text(PARENT)
    return folder / "isingtc"


@pytest.fixture
def checkout(tmp_path):
    return copy_into(tmp_path)


@pytest.fixture(scope="module")
def dev(tmp_path_factory):
    """The developer's preset, configured with flags that would ruin the proofs."""
    folder = copy_into(tmp_path_factory.mktemp("dev"))
    done = run(CMAKE, "--preset", "dev", folder=folder, CXXFLAGS="-ffast-math -ffinite-math-only")
    assert done.returncode == 0, done.stdout
    return folder


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def compile_commands(folder):
    return json.loads((folder / "build/dev/compile_commands.json").read_text())


def test_ctest_knows_the_tests_of_both_languages_by_name():
    listed = run(CTEST, "--test-dir", CMAKE_FOLDER, "--show-only=json-v1").stdout
    names = {test["name"] for test in json.loads(listed)["tests"]}
    assert {"a verdict has no tolerance", "precise runs find the known temperatures",
            "command/test_batch", "build/test_cmake"} <= names
    assert "size 6 holds Kaufman's cylinders" not in names


def test_asking_for_the_tests_is_enough_and_unbuilt_ones_fail(checkout):
    assert run(CMAKE, "-S", ".", "-B", "b", "-DISINGTC_TESTS=ON", folder=checkout).returncode == 0
    done = run(CTEST, "--test-dir", "b", "-R", "NOT_BUILT|test_surface", folder=checkout)
    assert done.returncode != 0 and "0% tests passed" in done.stdout


def test_the_build_tangles_a_paper_that_was_edited_after_configuring(checkout):
    assert run(CMAKE, "--preset", "dev", folder=checkout).returncode == 0
    edit(checkout / "paper.org", "| 2.367 |", "| 2.360 |")
    done = run(CMAKE, "--build", "build/dev", "--target", "build.ninja", folder=checkout)
    assert done.returncode == 0, done.stdout
    assert '"2.360"' in (checkout / "src/isingtc/paper/published.cpp").read_text()


@pytest.mark.parametrize("route", ROUTES)
def test_no_route_builds_a_tangled_file_that_was_edited(checkout, route):
    edit(checkout / "src/isingtc/paper/published.cpp", '"2.367"', '"2.360"')
    done = run(CMAKE, *route, "-B", "b", folder=checkout)
    assert done.returncode != 0 and "was edited by hand" in done.stdout


@pytest.mark.skipif(not Path("/usr/bin/apt-get").exists(), reason="needs Debian's libraries")
def test_a_compiler_with_its_own_root_is_passed_over_or_named(checkout, tmp_path):
    """Like conda's, it comes first on the PATH and does not search /usr/include."""
    (tmp_path / "usr/include").mkdir(parents=True)
    for path in [*Path("/").glob("lib*"), Path("/usr/lib"), *Path("/usr/include").iterdir()]:
        (tmp_path / path.relative_to("/")).symlink_to(path)
    compiler = tmp_path / "c++"
    compiler.write_text(f'#!/bin/sh\nexec /usr/bin/c++ --sysroot="{tmp_path}" "$@"\n')
    compiler.chmod(0o755)

    def configure(*settings):
        return run("env", "-i", f"PATH={tmp_path}:/usr/bin", *settings, "make", "current",
                   "INSTALL_PACKAGES=no", folder=checkout)

    done = configure(f"CXX={compiler}")
    assert done.returncode != 0 and str(compiler) in done.stdout and "apt-get" not in done.stdout
    assert "export CXX=/usr/bin/c++;" in done.stdout
    assert configure().returncode == 0


@pytest.mark.parametrize("name, tangles", [
    ("[2024] café", True), ("a;b", False), ("a[b", False)])
def test_a_tangle_in_an_odd_folder_changes_no_committed_file(tmp_path, name, tangles):
    checkout = copy_into(tmp_path / name)
    done = run("make", "tangle", "INSTALL_PACKAGES=no", folder=checkout)
    assert (done.returncode == 0) == tangles, done.stdout
    assert run("diff", "-r", "-x", "build", "-x", ".git", ROOT, checkout).stdout == ""


def test_a_failed_tangle_changes_no_committed_file(checkout):
    edit(checkout / "paper.org", "| 2.367 |", "| 2.360 |")
    (checkout / "tests/paper/stray.cpp").touch()
    done = run("make", "tangle", "INSTALL_PACKAGES=no", folder=checkout)
    assert done.returncode != 0 and "stray.cpp does not come from paper.org" in done.stdout
    for folder in ("src/isingtc/paper", "tangle"):
        assert run("diff", "-r", "-x", "*#*", "-x", "*~", "-x", "*.sw?",
                   ROOT / folder, checkout / folder).stdout == ""


def test_every_source_has_a_compile_command(dev):
    sources = {str(path) for folder in ("src", "tests") for path in (dev / folder).rglob("*.cpp")}
    assert len(sources) > 70 and sources <= {entry["file"] for entry in compile_commands(dev)}


def test_fast_math_is_overridden_and_outside_cmake_it_is_refused(dev):
    entry = next(entry for entry in compile_commands(dev) if "isingtc_numeric" in entry["command"])
    words = shlex.split(entry["command"])
    command = [*words[:words.index("-o")], "-E", "-o", os.devnull, "-x", "c++",
               dev / "src/isingtc/numeric/double_interval.hpp"]
    assert "-ffast-math" in command and run(*command).returncode == 0
    for flag in ("-ffast-math", "-ffinite-math-only"):
        assert "the proofs need IEEE arithmetic" in run(*command, flag).stdout


def test_bare_pytest_finds_these_tests():
    done = run(sys.executable, "-m", "pytest", "--collect-only", "-q")
    assert done.returncode == 0 and "tests/build/test_cmake.py::" in done.stdout


def test_a_pytest_that_comes_first_on_the_path_is_the_last_choice(tmp_path):
    for name, body in {"pytest": "echo the other", "bare": "exit 1"}.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)

    def chosen(python):
        return run("bash", "src/tools/pytest", "--version", PYTHON=python,
                   PATH=f"{tmp_path}:{os.environ['PATH']}").stdout

    assert chosen(sys.executable).startswith("pytest ") and chosen("bare") == "the other\n"


@pytest.mark.parametrize("program, absent", [
    ("isingtc-verdict", "bulk bars claims api cli"), ("isingtc-report", "cli"),
    ("isingtc-extend", "cli")])
def test_a_tool_holds_nothing_of_the_layers_above_it(program, absent):
    symbols = run("nm", "-C", OUTPUT / program).stdout
    assert "isingtc::paper::" in symbols
    assert not [layer for layer in absent.split() if f"isingtc::{layer}::" in symbols]


@pytest.mark.parametrize("major, is_thread_safe, cause", [
    (3, 1, "needs MPFR 4.0"), (4, 0, "needs the thread-safe build")])
def test_an_mpfr_that_will_not_do_stops_the_configuring(tmp_path, major, is_thread_safe, cause):
    (tmp_path / "mpfr.h").write_text(f"#define MPFR_VERSION_MAJOR {major}\n"
                                     f"#define mpfr_buildopt_tls_p() {is_thread_safe}\n")
    done = run(CMAKE, "-S", copy_into(tmp_path), "-B", tmp_path / "b",
               f"-DISINGTC_mpfr_INCLUDE={tmp_path}")
    assert done.returncode != 0 and cause in done.stdout
