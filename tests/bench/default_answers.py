"""Times default answers against scipy's lambertw in the same run. Run it through .ci/wheel."""
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from scipy.special import lambertw

import isingtc

COMMAND = Path(sys.executable).with_name("isingtc")
COUNT = 1_000_000


def microseconds(work: Callable[[], object], count: int) -> float:
    """Of CPU time for each of `count` items, in the best of three runs."""
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return 1e6 * min(times) / count


def main() -> None:
    earlier_children = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    x, y, z = np.random.default_rng(1).uniform(0.01, 1, (3, COUNT)).round(6)
    weak, middle, strong = np.sort([x, y, z], axis=0)
    ratio, tc = weak / middle, isingtc.critical_temperature(x, y, z).tc
    peer = microseconds(lambda: lambertw(x), COUNT)
    print(f"scipy.special.lambertw: {peer:.2f} us of CPU for each of a million elements")
    jobs: list[tuple[str, int, Callable[[], object]]] = [
        ("Tc", 5, lambda: isingtc.critical_temperature(x, y, z)),
        ("Tc of planes", 5, lambda: isingtc.critical_temperature(x, 0, z)),
        ("between chains", 10, lambda: isingtc.interchain_coupling(tc, strong, ratio)),
        ("between planes", 10, lambda: isingtc.interplane_coupling(tc, middle, strong))]
    for name, target, work in jobs:
        own = microseconds(work, COUNT)
        print(f"  {name}: {own:.2f} us, {own / peer:.1f} times lambertw (target: {target})")
    few = x[:5000].tolist()
    own = microseconds(lambda: [isingtc.critical_temperature(j, 0.1, 1) for j in few], len(few))
    print(f"  a scalar call: {own:.1f} us, {own / peer:.0f} times lambertw")
    hot, along = np.asarray(tc)[:20_000], strong[:20_000]
    own = microseconds(lambda: isingtc.interchain_coupling(
        hot, along, ratio[:hot.size], tc_err=hot / 20, jz_err=along / 20), hot.size)
    print(f"  between chains, with errors of 5%: {own:.0f} us, {own / peer:.0f} times lambertw")

    with tempfile.TemporaryDirectory() as folder:
        table, answers = Path(folder, "couplings.csv"), Path(folder, "answers.csv")
        np.savetxt(table, np.c_[x, y, z], fmt="%.6f", delimiter=",", header="jx,jy,jz", comments="")
        with answers.open("wb") as output:
            subprocess.run([COMMAND, "batch", table], stdout=output, check=True)
        if not np.array_equal(tc, np.loadtxt(answers, delimiter=",", skiprows=1, usecols=3)):
            sys.exit("Python and batch disagree")
    own = 1e6 * (sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - earlier_children) / COUNT
    print(f"  a row of batch: {own:.1f} us, {own / peer:.0f} times lambertw")


if __name__ == "__main__":
    main()
