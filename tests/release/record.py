"""Usage: record.py ISINGTC > VERSION.json

Writes down what a release's command offers, for test_release.py to hold later ones to."""
import json
import subprocess
import sys
from typing import Any

ROWS = "name,jx,jy,jz\nA,0.5,0.125,1\n"
TC = "tc --jx 0.5 --jy 0.125 --jz 1"
LINES = [
    TC, f"{TC} --method paper --digits 20 --unit meV --convention JSS",
    f"{TC} --method bars --sizes 3,4", f"{TC} --method mfa --unit K --convention sigma",
    f"{TC} --method imfa --unit cm-1 --convention 2JSS", f"{TC} --method lca --unit none",
    f"{TC} --method monte-carlo --seed 2 --precision 0.01",
    "tc --jx 0.01 --jy 0.01 --jz 1 --method asymptotic", "tc --jx 1 --jy 0 --jz 1 --method onsager",
    "tc --jx 1 --jy 0 --jz 1 --method monte-carlo --seconds 4",
    "coupling --tc 2 --jz 1", "coupling --tc 2 --jz 1 --ratio 0.5 --method bars --sizes 3,4",
    "coupling --tc 2 --jz 1 --method paper --digits 12 --unit meV --convention JSS",
    "compare --jx 1 --jy 0 --jz 1 --digits 6 --unit K --convention JSS --sizes 2,4",
    "batch", "batch - --decimal point --method paper --digits 9 --unit K --convention 2JSS",
    "batch --method bars --sizes 3,4", "batch --method monte-carlo --seed 3 --precision 0.01",
    "bar --size 3 --kx 0.17 --ky 0.06 --kz 0.45 --digits 20", "audit table1:0.5",
    f"{TC} --method elca --unit mRy --convention 2sigma",
    "tc --jx 0.5+-0.01 --jy 0.125 --jz 1 --unit Ry --convention JSS --doublet 2",
    "coupling --tc 2.55+-0.01 --jx 1 --jz 1", "bar --size 4 --kx 0.17 --ky 0.06 --kz 0.45",
    "batch --solve tc --columns jx,jy,jz --encoding gbk",
    "tc --jx jz --jy 0.1 --jz 1+-0.01 --unit THz", "coupling --tc 2.27+-0.02 --jx jz --jz 1",
    f"{TC} --unit mK", f"{TC} --unit ueV --convention JSS", f"{TC} --unit GHz --convention JSS",
]


def output(command: str, line: str) -> str:
    return subprocess.run([command, *line.split()], input=ROWS, capture_output=True, text=True,
                          check=True).stdout


def offer(command: str, line: str) -> dict[str, Any]:
    """The JSON keys with the types of their values, and the CSV columns in their order."""
    result = json.loads(output(command, f"{line} --format json"))
    record = result[0] if isinstance(result, list) else result
    return {"is_array": isinstance(result, list),
            "keys": {key: type(value).__name__ for key, value in record.items()},
            "columns": output(command, f"{line} --format csv").splitlines()[0]}


def entry_ids(command: str) -> list[str]:
    return [entry["id"] for entry in json.loads(output(command, "audit --format json"))]


if __name__ == "__main__":
    offers = {line: offer(sys.argv[1], line) for line in LINES}
    rows = [f"{json.dumps(line)}: {json.dumps(held)}" for line, held in offers.items()]
    print('{"lines": {\n' + ",\n".join(rows) + '},\n"ids": ' + json.dumps(entry_ids(sys.argv[1]))
          + "}")
