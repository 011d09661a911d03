"""A generated table gives the right numbers, a refusal, or a line that names the cause.

For a longer run: ISINGTC_TABLES=20000 pytest -s tests/command/test_generated_tables.py
"""
import collections
import json
import math
import os
import re

from table_grammar import KELVIN, Writer

SOUND = {"right", "refused", "warned"}


def answer_in(table, row):
    """A coupling comes in the unit of jz, which may have been given another than the table's."""
    has_units = row["unit"] in KELVIN and table.unit in KELVIN
    scale = KELVIN[row["unit"]] / KELVIN[table.unit] if has_units else 1
    return scale * row[table.key], scale * row.get("input_uncertainty", 0)


def named_as_not_used(stderr):
    listed = re.search("; not used: columns? (.*)", stderr)
    return {int(at) for at in re.findall(r"(?:^|, )(\d+)", listed[1])} if listed else set()


def is_warned(stderr):
    return re.sub(r"isingtc: (reading |\d+ comment line|line \d+: ).*\n", "", stderr) != ""


def verdict(table, done):
    if done.returncode not in (0, 2):
        return "crashed"
    found = [answer_in(table, row) for row in json.loads(done.stdout or "[]")]
    right = [any(all(math.isclose(*pair, rel_tol=1e-5) for pair in zip(row, answer))
                 for answer in table.answers) for row in found]
    not_used = named_as_not_used(done.stderr)
    if table.has_conflict and found and not table.riddles and not table.doubtful & not_used:
        return "conflict passed"
    if found and done.returncode == 0 and not table.unused <= not_used:
        return "column not named"
    if all(right) and len(found) == len(table.answers) and done.returncode == 0:
        return "needless warning" if table.is_documented and is_warned(done.stderr) else "right"
    if table.is_documented:
        return "documented, but " + ("refused" if all(right) and done.returncode else "wrong")
    if all(right):
        return "refused" if done.returncode == 2 and done.stderr else "rows lost"
    # Quoting a heading, to say how or where it was read, is no warning.
    warnings = re.sub(r"(?m)^isingtc: (reading .*|column \d+ \(.*?\): )", "", done.stderr)
    warnings = re.sub(" +", " ", warnings)  # where a heading was wrapped
    is_named = any(text in warnings for riddle in table.riddles for text in riddle)
    return "warned" if is_named or table.doubtful & not_used else "wrong in silence"


def test_no_table_is_misread_in_silence(isingtc):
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
