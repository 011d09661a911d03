"""The wheel of build/package, and the checkout, installed in the ways that pip offers."""
import hashlib
import os
import platform
import re
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

import pytest
from places import COMMAND, ROOT

WHEEL, = (ROOT / "build/package").glob("isingtc-*.whl")
WHEELS_COMMAND = Path(sys.executable).with_name("isingtc")


def run(*command, **environment):
    done = subprocess.run(command, env={**os.environ, **environment}, capture_output=True,
                          text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip_install(python, *arguments, **environment):
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-compile",
        *arguments, **environment)


def new_python(folder, *flags):
    run(sys.executable, "-m", "venv", "--without-pip", *flags, folder)
    return folder / "bin/python"


def audits(command):
    return " 0 mismatches" in run(command, "audit", "table2")


@pytest.mark.parametrize("how", ["venv", "--user", "--prefix", "--target"])
def test_the_command_runs_from_wherever_pip_puts_it(tmp_path, how):
    place = tmp_path / "Ann's [2024] R&D"
    if how == "venv":
        pip_install(new_python(place), WHEEL)
    elif how == "--user":
        python = new_python(tmp_path / "system", "--system-site-packages")
        pip_install(python, "--user", "--ignore-installed", WHEEL, PYTHONUSERBASE=str(place))
    else:
        pip_install(Path(sys.executable).resolve(), "--ignore-installed", how, place, WHEEL)
    command, = [path for path in place.rglob("bin/isingtc") if path.parents[1].name != "isingtc"]
    (tmp_path / "link").symlink_to(command)
    assert audits(command) and audits(tmp_path / "link")


def test_a_reader_that_leaves_early_ends_the_command_quietly(tmp_path):
    (tmp_path / "big.csv").write_text("jx,jy,jz\n" + "1,0.5,0.25\n" * 100_000)
    done = subprocess.run(["sh", "-c", '"$0" batch big.csv | head -n 2', WHEELS_COMMAND],
                          cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout.count("\n"), done.stderr) == (2, "")


@pytest.mark.skipif(platform.libc_ver() != ("glibc", "2.36"), reason="is promised for Debian 12")
def test_it_asks_for_no_more_than_glibc_2_34():
    assert min(map(int, re.findall(r"manylinux_2_(\d+)", WHEEL.name))) <= 34


@pytest.mark.skipif(not COMMAND.exists(), reason="compares with the command that make builds")
def test_its_monte_carlo_has_the_bits_of_the_ordinary_build():
    line = "tc --jx 0.5(1) --jy 0.2(1) --jz 1 --method monte-carlo --precision 0.004 --format json"
    assert run(WHEELS_COMMAND, *line.split()) == run(COMMAND, *line.split())


def test_it_holds_the_package_and_a_notice_for_all_that_it_carries():
    with zipfile.ZipFile(WHEEL) as wheel:
        names = [name for name in wheel.namelist() if not name.endswith("/")]
        notices = {Path(name).name: wheel.read(name).decode(errors="replace") for name in names
                   if "/third-party/" in name}
    expected = r"isingtc/(\w+\.pyi?|py\.typed|_core\..*\.so|bin/isingtc)|isingtc\.libs/lib.*" \
               r"|isingtc-[\d.]+(\.data/scripts/isingtc|\.dist-info/(?!.*\.pdf).*)"
    assert [name for name in names if not re.fullmatch(expected, name)] == []
    carried = re.findall(r"isingtc\.libs/(lib[a-z]+)", " ".join(names))
    for part in [*carried, "libboost", "libeigen", "libcli11", "nlohmann", "nanobind", "robin_map"]:
        assert any(name.startswith(part) and "opyright" in text for name, text in notices.items())
    assert "Goetghebuer-Planchon" in notices["robin_map.txt"]
    cited = re.findall(r"common-licenses/([\w.-]*\w)", " ".join(notices.values()))
    assert set(cited) <= set(notices)


def test_the_sources_of_the_lgpl_libraries_are_packed_whole_or_not_at_all(tmp_path):
    """From an archive of sources that is made here, with the versions that the wheel names."""
    with zipfile.ZipFile(WHEEL) as wheel:
        listing, = [name for name in wheel.namelist() if name.endswith("source-packages.txt")]
        versions = re.findall(r"^(gmp|mpf\w+|libcsv) (.*)", wheel.read(listing).decode(), re.M)
    files, index = [], ""
    for name, version in versions:
        for offered in (version, "99:0-newer"):
            file = tmp_path / f"{name}_{offered.split(':')[-1]}.dsc"
            file.write_text(file.name)
            digest = hashlib.sha256(file.read_bytes()).hexdigest()
            index += (f"Package: {name}\nBinary: {name}\nVersion: {offered}\nDirectory: .\n"
                      f"Checksums-Sha256:\n {digest} {len(file.name)} {file.name}\n\n")
            files += [file] * (offered == version)
    (tmp_path / "Sources").write_text(index)
    (tmp_path / "a.list").write_text(f"deb [trusted=yes] file:{tmp_path} ./\n")
    (tmp_path / "config").write_text(
        f'Dir::Etc::SourceList "{tmp_path}/a.list"; Dir::Etc::SourceParts "{tmp_path}/none";')
    pack = ["bash", ROOT / "src/python/pack-library-sources", tmp_path]
    run(*pack, APT_CONFIG=str(tmp_path / "config"))
    with tarfile.open(tmp_path / "isingtc-library-sources.tar") as archive:
        packed = [archive.extractfile(file).read().decode() for file in archive if file.isfile()]
    assert len(files) == 4 and sorted(packed) == sorted(file.name for file in files)
    files[-1].unlink()
    with pytest.raises(AssertionError, match="Failed to fetch"):
        run(*pack, APT_CONFIG=str(tmp_path / "config"))
    assert not (tmp_path / "isingtc-library-sources.tar").exists()


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="installs the last commit")
def test_a_git_url_gives_the_package_and_the_command(tmp_path):
    """With the same relative paths as in make wheel, so that ccache has the library's objects."""
    python = new_python(tmp_path / "venv")
    (tmp_path / "clones").mkdir()
    pip_install(python, f"git+{ROOT.as_uri()}", TMPDIR=str(tmp_path / "clones"),
                CCACHE_BASEDIR=str(tmp_path), SKBUILD_BUILD_DIR="build/wheel",
                CMAKE_ARGS=os.environ.get("CMAKE_FLAGS", ""))
    assert audits(python.with_name("isingtc"))
    packages, = tmp_path.glob("venv/lib/*/site-packages")
    script = "import isingtc; print(isingtc.__file__, isingtc.critical_temperature(1, 0, 1).tc)"
    printed = run(sys.executable, "-c", script, PYTHONPATH=str(packages))
    assert printed.startswith(f"{packages}/isingtc/__init__.py 2.269185314213")
