"""A generated table gives the right numbers, or is refused. No message excuses a wrong one.

For a longer run: ISINGTC_TABLES=20000 pytest -s tests/command/test_generated_tables.py
"""
import collections
import json
import math
import os
import re

from table_grammar import KELVIN, Writer

SOUND = {"right", "refused"}


def answer_in(table, row):
    """A coupling comes in the unit of jz, which may have been given another than the table's."""
    has_units = row["unit"] in KELVIN and table.unit in KELVIN
    scale = KELVIN[row["unit"]] / KELVIN[table.unit] if has_units else 1
    return scale * row[table.key], scale * row.get("input_uncertainty", 0)


def named_as_not_used(stderr):
    listed = re.search("; not used: columns? (.*)", stderr)
    return {int(at) for at in re.findall(r"(?:^|, )(\d+)", listed[1])} if listed else set()


def verdict(table, done):
    if done.returncode not in (0, 2):
        return "crashed"
    found = [answer_in(table, row) for row in json.loads(done.stdout or "[]")]
    if not all(any(all(math.isclose(*pair, rel_tol=1e-5) for pair in zip(row, answer))
                   for answer in table.answers) for row in found):
        return "wrong"
    if table.has_conflict and found:
        return "conflict passed"
    if done.returncode == 2:
        return "documented, but refused" if table.is_documented else "refused"
    if len(found) != len(table.answers):
        return "rows lost"
    if not table.unused <= named_as_not_used(done.stderr):
        return "column not named"
    has_warning = re.sub(r"isingtc: (reading |line \d+: ).*\n", "", done.stderr) != ""
    return "needless warning" if has_warning else "right"


def test_no_table_is_misread(isingtc):
    counts, faults = collections.Counter(), []
    for seed in range(int(os.environ.get("ISINGTC_TABLES", 600))):
        table = Writer(seed).write()
        done = isingtc("batch --method mfa --format json", *table.flags, stdin=table.text.encode())
        counts[found := verdict(table, done)] += 1
        if found not in SOUND:
            faults.append(f"seed {seed}, {found}: {table.flags}\n{table.text}{done.stderr}")
    print(dict(counts))
    assert not faults, "\n".join(faults[:10])
    assert counts.keys() == SOUND
