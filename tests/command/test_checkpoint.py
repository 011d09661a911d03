"""--checkpoint, from outside."""
import shutil
import struct
import subprocess
import time
import zlib
from pathlib import Path

import pytest

QUICK = "tc --jx 0.5 --jy 0.2 --jz 1 --method monte-carlo --precision 0.004"
LONG = "tc --jx 1 --jy 1 --jz 1 --method monte-carlo --precision 2e-4"
SAMPLE = Path(__file__).resolve().parents[1] / "release/monte-carlo-1.checkpoint"
SAMPLE_RUN = "tc --jx 0.5 --jy 0.2 --jz 1 --method monte-carlo --precision 6e-4 --seed 7"


def with_checksum(body):
    return body + struct.pack("<Q", zlib.crc32(body))


@pytest.fixture
def saved(isingtc, tmp_path):
    path = tmp_path / "a run.checkpoint"
    isingtc.json(QUICK, "--checkpoint", path)
    return path


@pytest.mark.slow
def test_a_run_killed_again_and_again_gives_the_answer_of_an_unbroken_one(isingtc, tmp_path):
    path = tmp_path / "run"
    sizes = []
    for _ in range(4):
        with subprocess.Popen([isingtc.path, *LONG.split(), "--checkpoint", path],
                              stdout=subprocess.DEVNULL) as run:
            before = path.read_bytes() if path.exists() else b""
            while run.poll() is None and (not path.exists() or path.read_bytes() == before):
                time.sleep(0.002)
            run.kill()
        sizes.append(path.stat().st_size)
    assert isingtc.json(LONG, "--checkpoint", path) == isingtc.json(LONG)
    assert sizes[0] < sizes[-1] and sizes[1] < path.stat().st_size


def test_a_finished_run_answers_again_through_a_link(isingtc, saved):
    link = saved.with_name("link")
    link.symlink_to(saved)
    assert isingtc.json(QUICK, "--checkpoint", link) == isingtc.json(QUICK)
    assert link.is_symlink() and sorted(saved.parent.iterdir()) == [saved, link]


def test_the_sample_of_version_1_opens_and_runs_to_its_end(isingtc, tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    resumed = isingtc.json(SAMPLE_RUN, "--checkpoint", path)
    assert path.stat().st_size > SAMPLE.stat().st_size
    assert resumed["tc"] == pytest.approx(isingtc.json(SAMPLE_RUN)["tc"], rel=1e-10)


@pytest.mark.parametrize("damage, cause", [
    (lambda data: b"", "damaged"), (lambda data: data[:22], "damaged"),
    (lambda data: data[:-1], "damaged"), (lambda data: data + b"\n", "damaged"),
    (lambda data: data[:300] + bytes([data[300] ^ 4]) + data[301:], "checksum"),
    (lambda data: b"jx,jy,jz\n0.5,0.2,1\n0.6,0.2,1\n", "not a checkpoint"),
    (lambda data: with_checksum(data[:-16]), "do not fit together"),
    (lambda data: with_checksum(data[:-8].replace(b"point 1", b"point 2", 1)), "later release")])
def test_a_damaged_file_is_refused_and_left_as_it_is(isingtc, saved, damage, cause):
    damaged = damage(saved.read_bytes())
    saved.write_bytes(damaged)
    done = isingtc(QUICK, "--checkpoint", saved)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr
    assert saved.read_bytes() == damaged


@pytest.mark.parametrize("other", [QUICK + " --seed 2", QUICK.replace("0.004", "0.005"),
                                   QUICK.replace("0.2", "0.3")])
def test_a_file_for_other_arguments_is_refused_and_left_as_it_is(isingtc, saved, other):
    before = saved.read_bytes()
    done = isingtc(other, "--checkpoint", saved)
    assert done.returncode == 2 and "other arguments" in done.stderr
    assert "jy/jz=0.2 seed=1 precision=0.004" in done.stderr and saved.read_bytes() == before


@pytest.mark.parametrize("name, cause", [("absent/run", "cannot be written"), (".", "not a file")])
def test_a_place_that_cannot_hold_it_is_refused_before_the_work(isingtc, tmp_path, name, cause):
    done = isingtc(QUICK.replace("0.004", "1e-6"), "--checkpoint", tmp_path / name)
    assert done.returncode == 2 and cause in done.stderr
