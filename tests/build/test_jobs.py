"""How many compilers run without make -jN, on machines made of stand-ins."""
import os
import shutil
import subprocess

import pytest
from places import ROOT

GB = 10**9


def jobs(folder, cores, free, limits, flags=""):
    """The limits are those of the process's cgroup and of the one above it."""
    files = {"/proc/meminfo": f"MemTotal: {GB} kB\nMemAvailable: {free // 1000} kB\n",
             "/proc/self/cgroup": "0::/job/step\n"}
    for group, limit in zip(["job/step", "job"], limits):
        files[f"/sys/fs/cgroup/{group}/memory.max"] = limit
    for name, text in files.items():
        (folder / name[1:]).parent.mkdir(parents=True, exist_ok=True)
        (folder / name[1:]).write_text(str(text))
    stand_ins = {"nproc": f"echo ${{OMP_NUM_THREADS:-{cores}}}", "sysctl": "exit 1"}
    for reader in ("awk", "cat", "sed"):  # They read /proc and /sys from the folder.
        stand_ins[reader] = (r'set -- "${@/#\/proc/proc}"; set -- "${@/#\/sys/sys}"; '
                             f'exec {shutil.which(reader)} "$@"')
    for name, body in stand_ins.items():
        (folder / name).write_text(f"#!{shutil.which('bash')}\n{body}\n")
        (folder / name).chmod(0o755)
    return int(subprocess.check_output(
        ["bash", ROOT / "src/tools/jobs", flags], cwd=folder,
        env={"PATH": f"{folder}:{os.environ['PATH']}", "OMP_NUM_THREADS": "99"}))


@pytest.mark.parametrize("cores, free, limits, expected", [
    (8, 64 * GB, ["max", "max"], 8), (8, 3 * GB + GB // 2, [], 3), (8, GB // 2, [], 1),
    (8, 64 * GB, [2 * GB, "max"], 2), (8, 64 * GB, ["max", 4 * GB], 4)])
def test_the_scarcer_of_cores_and_memory_decides(tmp_path, cores, free, limits, expected):
    assert jobs(tmp_path, cores, free, limits) == expected


@pytest.mark.parametrize("flags, expected", [
    ("s -j12 --jobserver-auth=3,4", 12), (" -j", 2), (" -- FLAGS=a -j7 b", 2)])
def test_only_a_number_given_to_make_overrides_them(tmp_path, flags, expected):
    assert jobs(tmp_path, 8, 2 * GB, [], flags) == expected
