"""The referee's scripts, as the command prints them, in a Python that sees no packages."""
import re
import subprocess
import sys
from decimal import Context, Decimal

import pytest
from places import COMMAND

DIGITS = re.compile(r'(?<=DIGITS = Decimal\(")[0-9.]+')

# Every method, and equation (1) at its most and least isotropic.
SAMPLE = ["table1:1.0:1", "table1:0.002:0", "table1:0.002:0.25", "table1:0.5:onsager",
          "table2:mfa:3", "table2:imfa:1", "table2:imfa:2", "table2:imfa:3", "table2:imfa:4",
          "table2:lca:4", "table2:elca:2", "table2:elca:3"]


def command(entry):
    return subprocess.run([COMMAND, "audit", entry, "--script"], capture_output=True, text=True)


def run(script):
    return subprocess.run([sys.executable, "-I", "-S", "-"], input=script, capture_output=True,
                          text=True)


@pytest.mark.parametrize("entry", SAMPLE)
def test_a_script_accepts_its_entry(entry):
    script = command(entry).stdout
    assert len(Decimal(DIGITS.search(script)[0]).as_tuple().digits) == 50
    assert len(script.splitlines()) < 120 and "@" not in script
    done = run(script)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("entry", ["table1:0.5:0", *SAMPLE[3:]])
@pytest.mark.parametrize("change", [Context(prec=50).next_plus, Context(prec=50).next_minus])
def test_a_script_refuses_a_planted_last_digit(entry, change):
    done = run(DIGITS.sub(lambda digits: str(change(Decimal(digits[0]))), command(entry).stdout))
    assert (done.returncode, done.stderr) == (1, "") and "WRONG" in done.stdout


@pytest.mark.parametrize("entry, wrong", [
    ("table1:0.5:onsager", "9.999"), ("table2:lca:2", "5.687"), ("table2:lca:3", "0.591"),
    ("table2:mfa:1", "5"), ("table2:imfa:1", "3.229")])
def test_a_script_refuses_a_wrong_published_value(entry, wrong):
    done = run(re.sub(r'(?<=PUBLISHED = ")[0-9.]+', wrong, command(entry).stdout))
    assert (done.returncode, done.stderr) == (1, "") and "published value is WRONG" in done.stdout


@pytest.mark.parametrize("entry, reason", [
    ("table2:ilca:1", "quoted"), ("text:square", "ratio"), ("identity:8", "exact algebra"),
    ("claim:elca-improves", "judgement"), ("table1:0.5", "one entry"),
])
def test_an_entry_without_a_script_says_why(entry, reason):
    done = command(entry)
    assert (done.returncode, done.stdout) == (2, "") and reason in done.stderr
