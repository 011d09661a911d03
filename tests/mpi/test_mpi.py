"""build/isingtc-mpi under a real mpirun, on this machine alone."""
import os
import re
import shutil
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import pytest
from places import OUTPUT, ROOT

RUN = "tc --jx 0.5 --jy 0.2 --jz 1 --method monte-carlo --precision 6e-4 --seed 7 --format json"
PLAN = """role\tjx\tjy\tseed\tprecision\tsmall\tmiddle\tlarge
fit\t1\t1\t1\t3e-3\t2\t4\t8
test\t0.5\t0.3\t2\t3e-3\t2\t4\t8
fit\t0.1\t0.1\t3\t3e-3\t2\t4\t8
"""
WITH_PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], close_fds=False)
sys.stderr.write(f"peak {resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss}\\n")"""
# Shared memory only: the ranks open no connection to another host.
LOCAL = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
         "OMPI_MCA_pml": "ob1", "OMPI_MCA_btl": "self,vader", "OMPI_MCA_oob_tcp_if_include": "lo",
         "OMPI_MCA_mpi_yield_when_idle": "1"}


def run(*command, threads=2, stdin=""):
    return subprocess.run(command, capture_output=True, text=True, timeout=600, input=stdin,
                          env={**os.environ, **LOCAL, "OMP_NUM_THREADS": str(threads)})


def on_ranks(ranks, *arguments, **options):
    return run("mpirun", "--oversubscribe", "--bind-to", "none", "-n", str(ranks),
               OUTPUT / "isingtc-mpi", *arguments, **options)


@pytest.fixture(scope="module")
def answer():
    done = run(OUTPUT / "isingtc", *RUN.split())
    assert done.returncode == 0
    return done.stdout


@pytest.mark.parametrize("ranks, threads", [(1, 3), (2, 2), (3, 1), (9, 1)])
def test_one_seed_gives_one_answer(answer, ranks, threads):
    done = on_ranks(ranks, *RUN.split(), threads=threads)
    assert (done.returncode, done.stdout) == (0, answer), done.stderr


def test_a_checkpoint_is_the_same_on_any_number_of_ranks(answer, tmp_path):
    paths = [Path(shutil.copy(ROOT / "tests/release/monte-carlo-1.checkpoint", tmp_path / name))
             for name in ("alone", "together")]
    run(OUTPUT / "isingtc", *RUN.split(), "--checkpoint", paths[0])
    assert on_ranks(3, *RUN.split(), "--checkpoint", paths[1]).stdout == answer
    # Left out: the two lines of text, the seconds spent, and the checksum.
    alone, together = (path.read_bytes().split(b"\n", 2)[2][8:-8] for path in paths)
    assert alone == together


def with_more_replicas(checkpoint, size):
    """The same finished run, with `size` bytes of replicas of the largest box."""
    *lines, state = checkpoint[:-8].split(b"\n", 2)

    def word(index):
        return struct.unpack_from("<Q", state, 8 * index)[0]

    at = 10
    for _ in range(3):
        replicas = at + 4
        blocks = replicas + 1 + word(replicas) * (1 + word(replicas + 1))
        at = blocks + 1 + 8 * word(blocks)
    one = state[8 * (replicas + 1):8 * (replicas + 2 + word(replicas + 1))]
    body = b"\n".join([*lines, state[:8 * replicas] + struct.pack("<Q", size // len(one))
                       + one * (size // len(one)) + state[8 * blocks:]])
    return body + struct.pack("<Q", zlib.crc32(body))


def test_on_resuming_each_rank_gets_only_its_own_replicas(answer, tmp_path):
    path, size = tmp_path / "run", 80_000_000
    run(OUTPUT / "isingtc", *RUN.split(), "--checkpoint", path)
    path.write_bytes(with_more_replicas(path.read_bytes(), size))
    done = run("mpirun", "--oversubscribe", "-n", "4", sys.executable, "-c", WITH_PEAK,
               OUTPUT / "isingtc-mpi", *RUN.split(), "--checkpoint", path)
    peaks = sorted(1024 * int(peak) for peak in re.findall(r"peak (\d+)", done.stderr))
    assert done.stdout == answer and len(peaks) == 4 and peaks[2] < 0.75 * size


def test_an_error_is_reported_once_and_ends_every_rank(tmp_path):
    (tmp_path / "notes").write_text("mine")
    done = on_ranks(3, *RUN.split(), "--checkpoint", tmp_path / "notes")
    assert done.returncode == 2 and done.stderr.count("not a checkpoint") == 1


def test_a_time_budget_ends_every_rank():
    done = on_ranks(2, *"tc --jx 1 --jy 0 --jz 1 --method monte-carlo --seconds 6".split())
    assert done.returncode == 0 and "kTc = 2.2" in done.stdout


def test_other_commands_run_as_they_do_alone():
    line, rows = "batch --method monte-carlo --precision 0.005".split(), "jx,jy,jz\n1,1,1\n1,0,2\n"
    done = on_ranks(2, *line, stdin=rows)
    assert done.returncode == 0 and done.stdout == run(OUTPUT / "isingtc", *line, stdin=rows).stdout


@pytest.mark.parametrize("ranks", [2, 5])
def test_a_plan_is_spread_over_fewer_ranks_than_points_or_more(tmp_path, ranks):
    (tmp_path / "plan").write_text(PLAN)
    saved = tmp_path / "checkpoints"
    run(OUTPUT / "isingtc-extend", "points", tmp_path / "plan", tmp_path / "alone", saved)
    done = on_ranks(ranks, "points", tmp_path / "plan", tmp_path / "together", saved, threads=1)
    table = (tmp_path / "together").read_text()
    assert done.returncode == 0 and table.count("\n") == 4 and not list(saved.iterdir())
    assert table == (tmp_path / "alone").read_text()
