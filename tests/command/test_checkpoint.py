"""--checkpoint, from outside."""
import json
import os
import shutil
import signal
import struct
import subprocess
import sys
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


BARS = "tc --jx 0.5 --jy 0.2 --jz 1 --method bars --sizes 3,4"
ONE_BAR = "bar --size 4 --kx 0.3 --ky 0.1 --kz 0.2"
RELEASED = json.loads((SAMPLE.parent / "finished/answers.json").read_text())


@pytest.mark.parametrize("name", RELEASED)
def test_a_run_that_a_release_finished_gives_its_answer_and_is_left_as_it_is(isingtc, tmp_path,
                                                                             name):
    """The bars were run with AVX2 and without, so on any machine one of them rounded otherwise."""
    original = SAMPLE.parent / "finished" / name
    path = Path(shutil.copy(original, tmp_path))
    line, tc = RELEASED[name]
    # To the ten digits that a search works to, since the smaller bar is always computed anew.
    assert isingtc.json(line, "--checkpoint", path)["tc"] == pytest.approx(tc, rel=1e-10)
    assert path.read_bytes() == original.read_bytes()


@pytest.mark.parametrize("first", [LONG.replace("2e-4", "2e-5"), BARS.replace("3,4", "4,5")])
def test_a_second_run_is_told_that_the_file_is_in_use(isingtc, tmp_path, first):
    path, link = tmp_path / "run", tmp_path / "link"
    link.symlink_to(path)
    with subprocess.Popen([isingtc.path, *first.split(), "--checkpoint", path]) as run:
        while run.poll() is None and not path.exists():
            time.sleep(0.001)
        run.send_signal(signal.SIGSTOP)
        seconds = [isingtc(first, "--checkpoint", name) for name in (path, link)]
        run.kill()
    assert all(done.returncode == 2 and "in use by another run" in done.stderr for done in seconds)


def test_a_lock_left_by_a_killed_run_is_no_obstacle_and_a_namesake_is_kept(isingtc, tmp_path):
    for name, text in (("a", ""), ("b", "my notes")):
        (tmp_path / f"{name}.lock").write_text(text)
        isingtc.json(ONE_BAR, "--checkpoint", tmp_path / name)
    assert [path.read_text() for path in tmp_path.glob("*.lock")] == ["my notes"]


def test_what_a_killed_save_left_is_removed_and_nothing_else(isingtc, tmp_path):
    tag = "0123456789abcdef"
    kept = ["run.partial", "run.notes-of-tuesday.partial", f"run2.{tag}.partial", f"run.{tag}", "r"]
    for name in [*kept, f"run.{tag}.partial"]:
        (tmp_path / name).write_text("other")
    isingtc.json(ONE_BAR, "--checkpoint", tmp_path / "run")
    assert sorted(path.name for path in tmp_path.iterdir()) == sorted([*kept, "run"])
    assert all((tmp_path / name).read_text() == "other" for name in kept)


def test_runs_that_the_lock_does_not_part_leave_a_sound_file(isingtc, tmp_path):
    """As on two nodes that each lock for themselves. Here the lock's file is taken away, but only
    once the run has saved: one that is still taking the lock would notice, and take a new one."""
    path, runs = tmp_path / "run", []
    line = [isingtc.path, *BARS.split(), "--checkpoint", path]

    def last_save():
        return path.exists() and path.stat().st_ino

    for _ in range(4):
        before = last_save()
        runs.append(run := subprocess.Popen(line, stdout=subprocess.PIPE))
        while run.poll() is None and last_save() == before:
            time.sleep(0.0005)
        run.send_signal(signal.SIGSTOP)
        if run.returncode is None:
            os.waitid(os.P_PID, run.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT)
        (tmp_path / "run.lock").unlink(missing_ok=True)
    for run in runs:
        run.send_signal(signal.SIGCONT)
    answers = {run.communicate()[0].decode() for run in runs}
    assert answers == {isingtc(BARS).stdout} == {isingtc(BARS, "--checkpoint", path).stdout}
    assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("line", [QUICK, BARS, ONE_BAR])
def test_links_to_a_file_that_is_not_yet_there_lead_to_it(isingtc, tmp_path, line):
    (tmp_path / "scratch").mkdir()
    (tmp_path / "second").symlink_to("scratch/run")
    (tmp_path / "first").symlink_to("second")
    isingtc.json(line, "--checkpoint", tmp_path / "first")
    assert (tmp_path / "first").is_symlink() and (tmp_path / "second").is_symlink()
    assert (tmp_path / "scratch/run").read_bytes().startswith(b"isingtc checkpoint")


@pytest.mark.parametrize("line", [
    QUICK, BARS, ONE_BAR,
    pytest.param("tc --jx 1 --jy 0 --jz 1 --method monte-carlo --seconds 4",
                 marks=pytest.mark.slow)])
def test_a_finished_run_answers_from_a_read_only_folder(isingtc, tmp_path, line):
    first = isingtc(line, "--checkpoint", tmp_path / "run")
    tmp_path.chmod(0o555)
    again = isingtc.as_mere_owner(line, "--checkpoint", tmp_path / "run")
    tmp_path.chmod(0o755)
    assert (again.returncode, again.stdout) == (0, first.stdout)


@pytest.mark.parametrize("protected", [".", "run"])
@pytest.mark.parametrize("line, sample", [(SAMPLE_RUN, SAMPLE),
                                          (BARS, SAMPLE.with_name("bars-1.checkpoint"))])
def test_an_unfinished_run_that_cannot_be_saved_is_refused(isingtc, tmp_path, line, sample,
                                                           protected):
    shutil.copy(sample, tmp_path / "run")
    (tmp_path / protected).chmod(0o555)
    done = isingtc.as_mere_owner(line, "--checkpoint", tmp_path / "run")
    (tmp_path / protected).chmod(0o755)
    assert done.returncode == 2 and "cannot be written" in done.stderr
    assert (tmp_path / "run").read_bytes() == sample.read_bytes()


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces ulimit")
def test_a_run_whose_spins_cannot_fit_is_refused_before_it_begins(isingtc, tmp_path):
    line = "tc --jx 0.001 --jy 0.001 --jz 1 --method monte-carlo --precision 1e-6 --checkpoint"
    done = subprocess.run(["sh", "-c", 'ulimit -d 500000 && exec "$@"', "sh", isingtc.path,
                           *line.split(), tmp_path / "run"], capture_output=True, text=True,
                          timeout=60)
    assert done.returncode == 2 and "GiB of memory" in done.stderr and "ulimit -d" in done.stderr


@pytest.mark.slow
def test_a_time_budget_counts_cores_and_not_threads(isingtc):
    def sizes_with(threads):
        line = "tc --jx 1 --jy 0 --jz 1 --method monte-carlo --seconds 2 --format json"
        done = subprocess.run([isingtc.path, *line.split()],
                              env={"OMP_NUM_THREADS": str(threads)}, capture_output=True)
        return done.stdout and json.loads(done.stdout)["description"].split("L = ")[1].split(";")[0]

    assert sizes_with(1024) == sizes_with(os.cpu_count()) != b""
