"""Times a million bulk answers from Python against `isingtc batch`. Run it through .ci/wheel."""
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import isingtc

COMMAND = Path(__file__).resolve().parents[2] / "build/isingtc"
COUNT = 1_000_000


def main() -> None:
    couplings = np.random.default_rng(1).uniform(0.01, 1, (COUNT, 3)).round(6)
    with tempfile.TemporaryDirectory() as folder:
        table, answers = Path(folder, "couplings.csv"), Path(folder, "answers.csv")
        np.savetxt(table, couplings, fmt="%.6f", delimiter=",", header="jx,jy,jz", comments="")
        with answers.open("wb") as output:
            start = time.perf_counter()
            subprocess.run([COMMAND, "batch", table], stdout=output, check=True)
            peer = time.perf_counter() - start
        expected = np.loadtxt(answers, delimiter=",", skiprows=1, usecols=3)
    start = time.perf_counter()
    found = isingtc.critical_temperature(*couplings.T).tc
    own = time.perf_counter() - start
    if not np.array_equal(found, expected):
        sys.exit("Python and batch disagree")
    print(f"A million bulk answers (target: no slower than batch): Python {own:.1f} s, "
          f"batch {peer:.1f} s, {peer / own:.2f} times as long")


if __name__ == "__main__":
    main()
