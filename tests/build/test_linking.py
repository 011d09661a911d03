"""Programs of others against the installed library, built with what pkg-config says."""
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from places import CMAKE, CMAKE_FOLDER, ROOT, files_in

# The original pkg-config, 0.29, cannot take a space in a prefix.
PKG_CONFIG = shutil.which("pkgconf") or "pkg-config"


def output_of(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, timeout=600, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def library_folder(tmp_path_factory):
    prefix = tmp_path_factory.mktemp("a prefix")
    output_of(CMAKE, "--install", CMAKE_FOLDER, "--prefix", prefix)
    return next(prefix.rglob("isingtc.pc")).parents[1]


@pytest.fixture
def build(library_folder, tmp_path):
    def program(source, *flags, packages=()):
        search = f"{library_folder}/pkgconfig:{os.environ.get('PKG_CONFIG_PATH', '')}"
        found = output_of(PKG_CONFIG, "--cflags", "--libs", "isingtc", *packages,
                          env={**os.environ, "PKG_CONFIG_PATH": search})
        output_of(*shlex.split(os.environ.get("CXX", "c++")), "-std=c++17", *flags,
                  ROOT / "tests" / source, *shlex.split(found), f"-Wl,-rpath,{library_folder}",
                  "-o", tmp_path / "program")
        return tmp_path / "program"
    return program


@pytest.mark.skipif(sys.platform != "linux", reason="reads ELF symbols")
def test_only_the_public_headers_are_exported(library_folder):
    headers = " ".join(path.read_text() for path in files_in(ROOT, "src/isingtc/*.hpp"))
    listed = output_of("nm", "-DC", "--defined-only", library_folder / "libisingtc.so")
    names = [line.split(maxsplit=2)[2] for line in listed.splitlines()]
    assert any("critical_temperature" in name for name in names)
    for name in names:
        found = re.match(r"(?:typeinfo (?:name )?for |vtable for )?isingtc::(\w+)", name)
        assert found and re.search(rf"(?:class|struct) {found[1]}\b|\b{found[1]}\(", headers), name


def test_a_host_keeps_its_own_eigen_and_its_own_instructions(build):
    native = "-march=native" if os.uname().machine == "x86_64" else "-O1"
    host = build("build/eigen_host.cpp", "-O1", "-fno-inline", native, packages=["eigen3"])
    assert output_of(host) == "2.22640915693722 3\n"


def test_a_forked_child_computes_and_no_shortage_ends_the_host(build):
    assert output_of(build("build/forking_host.cpp"), env={"OMP_NUM_THREADS": "3"}) == "survived\n"
