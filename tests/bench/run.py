"""Times isingtc against plain peers in one run. Choose among: tables bars monte-carlo python."""
import json
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

HERE = Path(__file__).resolve().parent
BUILD = HERE.parents[1] / "build"


@dataclass
class Run:
    output: str
    wall: float
    cpu: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.wall:.2f} s wall, {self.cpu:.2f} s CPU, {self.megabytes:.0f} MB"


def run(*command: str | Path, stdin: str = "") -> Run:
    start = time.perf_counter()
    done = subprocess.run(["/usr/bin/time", "-f", "%U %S %M", *command], input=stdin,
                          capture_output=True, text=True)
    if done.returncode != 0:
        sys.exit(done.stderr)
    user, system, kilobytes = map(float, done.stderr.split()[-3:])
    return Run(done.stdout, time.perf_counter() - start, user + system, kilobytes / 1000)


def ours(line: str, tries: int = 1) -> Run:
    runs = [run(BUILD / "isingtc", *line.split(), "--format", "json") for _ in range(tries)]
    return sorted(runs, key=lambda one: one.wall)[tries // 2]


def compare(name: str, peer: Run, own: Run) -> None:
    print(f"  {name}: {peer}; {peer.wall / own.wall:.0f} times our wall time, "
          f"{peer.cpu / own.cpu:.0f} times our CPU time", flush=True)


def require(condition: bool, what: str) -> None:
    if not condition:
        sys.exit(f"the peer and isingtc disagree on {what}")


def tables() -> None:
    own = ours("audit table", tries=3)
    print(f"Tables 1 and 2, certified (target: 50 times faster): {own}", flush=True)
    entries = [entry for entry in json.loads(own.output)
               if (entry["kind"], entry["basis"]) == ("table1", "proven")
               and "1" in entry["equations"]]
    pairs = [map(Decimal, entry["id"].split(":")[1:]) for entry in entries]
    peer = run(sys.executable, HERE / "plain_mpmath.py",
               stdin="".join(f"{jx} {jx * ratio}\n" for jx, ratio in pairs))
    for entry, root in zip(entries, peer.output.split(), strict=True):
        require(root.startswith(entry["computed"]), entry["id"])
    compare(f"mpmath, the {len(entries)} roots alone, equal to all 50 digits", peer, own)


def bars() -> None:
    own = ours("tc --jx 1 --jy 1 --jz 1 --method bars --sizes 4,5", tries=5)
    print(f"Sizes 4 and 5, isotropic (target: 30 times faster): {own}", flush=True)
    for solver in ("lanczos", "spectra"):
        peer = run(BUILD / "plain-bars", solver)
        require(abs(float(peer.output) - json.loads(own.output)["tc"]) < 1e-8, solver)
        compare(f"plain operator, {solver}", peer, own)
    for line in run(BUILD / "bar-kernel").output.splitlines():
        print(f"  {line}", flush=True)


def monte_carlo() -> None:
    """An error falls as the root of the time, so each run is scaled to an error of 0.01%."""
    ratios = []
    # Jx and Jy; then the peer's box, as Lx/Ly and Lz/Ly, and its smallest Ly.
    for name, (jx, jy, *box) in {
            "near-isotropic": (1, 0.8, 1, 1, 8), "chains": (0.05, 0.05, 1, 6, 6),
            "weakly coupled chains": (0.001, 0.001, 1, 125, 4),
            "planes": (1, 0.01, 12, 12, 3)}.items():
        line = f"tc --jx {jx} --jy {jy} --jz 1"
        costs = []
        for seed in (1, 2):
            own = ours(f"{line} --method monte-carlo --precision 1e-4 --seed {seed}")
            result = json.loads(own.output)
            costs.append(own.cpu * (1e4 * result["uncertainty"] / result["tc"]) ** 2)
        truth = json.loads(ours(line).output)["tc"]
        peer = run(BUILD / "plain-wolff", *map(str, (jx, jy, truth, *box, 40)))
        tc, error = map(float, peer.output.split())
        require(abs(tc - truth) < 5 * error + 1e-3 * truth, name)
        peer_cost, own_cost = peer.cpu * (1e4 * error / tc) ** 2, statistics.mean(costs)
        ratios.append(peer_cost / own_cost)
        print(f"Monte Carlo, {name}: CPU time to 0.01% is {own_cost:.1f} s; plain Wolff "
              f"{peer_cost:.0f} s, {ratios[-1]:.0f} times as long", flush=True)
    print(f"  geometric mean: {statistics.geometric_mean(ratios):.0f} times")


def python() -> None:
    wheel = HERE.parents[1] / ".ci/wheel"
    subprocess.run(["bash", wheel, HERE / "default_answers.py"], check=True)


if __name__ == "__main__":
    benchmarks = {"tables": tables, "bars": bars, "monte-carlo": monte_carlo, "python": python}
    for chosen in sys.argv[1:] or benchmarks:
        benchmarks.get(chosen, lambda: sys.exit(__doc__))()
