"""The larger bars' memory and checkpoints, from outside."""
import re
import shutil
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import pytest

SAMPLE = Path(__file__).resolve().parents[1] / "release/bars-1.checkpoint"
SAMPLE_RUN = "tc --jx 0.5 --jy 0.2 --jz 1 --method bars --sizes 3,4"
BAR = "bar --size 4 --kx 0.3 --ky 0.1 --kz 0.2"
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces ulimit -v")


def with_memory(isingtc, mebibytes, line, threads=1, flag="-v"):
    limited = ["sh", "-c", f'ulimit {flag} {1024 * mebibytes} && exec "$@"', "sh"]
    return subprocess.run([*limited, isingtc.path, *line.split()], capture_output=True, text=True,
                          timeout=60, env={"OMP_NUM_THREADS": str(threads)})


@pytest.mark.slow
@linux_only
@pytest.mark.parametrize("line", ["bar --size 6 --kx 0.2 --ky 0.2 --kz 0.2",
                                  "tc --jx 1 --jy 1 --jz 1 --method bars --sizes 5,6",
                                  "tc --jx 1 --jy 1 --jz 1 --method bars --sizes 6,2"])
@pytest.mark.parametrize("flag", ["-v", "-d"])
def test_size_6_is_refused_with_the_memory_it_needs(isingtc, line, flag):
    done = with_memory(isingtc, 1024, line, flag=flag)
    assert (done.returncode, done.stdout) == (2, "")
    said = re.fullmatch(r"isingtc: a bar of size 6 needs (\S+) GiB of memory, and this .* has only "
                        r"(\S+) GiB free\n", done.stderr)
    assert said and 16 < float(said[1]) < 18 and float(said[2]) < 1 and flag in done.stderr


@pytest.mark.slow
@linux_only
@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("line", ["bar --size 5 --kx 0.2 --ky 0.2 --kz 0.2",
                                  "tc --jx 1 --jy 1 --jz 1 --method bars --sizes 4,5"])
def test_the_memory_that_size_5_asks_for_is_enough(isingtc, line, threads):
    done = with_memory(isingtc, 28, line, threads)
    said = re.fullmatch(r"isingtc: a bar of size 5 needs (\d+) MiB of memory.*\n", done.stderr)
    assert done.returncode == 1 and said
    assert with_memory(isingtc, int(said[1]), line, threads).returncode == 0


def test_the_sample_of_version_1_opens_and_runs_to_its_end(isingtc, tmp_path):
    path = Path(shutil.copy(SAMPLE, tmp_path))
    resumed = isingtc.json(SAMPLE_RUN, "--checkpoint", path)
    assert resumed["tc"] == pytest.approx(isingtc.json(SAMPLE_RUN)["tc"], rel=1e-11)
    assert path.stat().st_size < 1000 < SAMPLE.stat().st_size


def test_a_finished_bar_answers_from_its_file(isingtc, tmp_path):
    path = tmp_path / "run"
    first = isingtc.json(BAR, "--checkpoint", path)
    assert first == isingtc.json(BAR) == isingtc.json(BAR, "--checkpoint", path)
    # Doubling the stored lambda_1, the fifth word, shows that it is not computed again.
    *lines, words = path.read_bytes()[:-8].split(b"\n", 2)
    doubled = struct.pack("<d", 2 * struct.unpack_from("<d", words, 32)[0])
    body = b"\n".join([*lines, words[:32] + doubled + words[40:]])
    path.write_bytes(body + struct.pack("<Q", zlib.crc32(body)))
    assert isingtc.json(BAR, "--checkpoint", path)["kappa"] == pytest.approx(first["kappa"] + 0.693,
                                                                             abs=1e-3)


@pytest.mark.parametrize("line, change, cause", [
    (SAMPLE_RUN.replace("0.2", "0.3"), lambda body: body, "other arguments"),
    (SAMPLE_RUN + " --digits 13", lambda body: body, "other arguments"),
    (BAR, lambda body: body, "other arguments"),
    (SAMPLE_RUN, lambda body: body[:-8], "do not fit together"),
    (SAMPLE_RUN, lambda body: body[:-788 * 8] + struct.pack("<Qd", 1, 1), "do not fit together")])
def test_a_file_that_does_not_fit_is_refused_and_left_as_it_is(isingtc, tmp_path, line, change,
                                                               cause):
    path = tmp_path / "run"
    body = change(SAMPLE.read_bytes()[:-8])
    path.write_bytes(body + struct.pack("<Q", zlib.crc32(body)))
    done = isingtc(line, "--checkpoint", path)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr
    assert path.read_bytes()[:-8] == body


def test_a_place_that_cannot_hold_it_is_refused(isingtc, tmp_path):
    done = isingtc(BAR, "--checkpoint", tmp_path / "absent/run")
    assert done.returncode == 2 and "cannot be written" in done.stderr
