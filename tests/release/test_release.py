"""What earlier releases offered still works. Never edit their records to suit a change."""
import json
import re
from pathlib import Path

import pytest

import record
from places import COMMAND, ROOT, files_in

RELEASES = [json.loads(path.read_text()) for path in files_in(Path(__file__).parent, "*.json")]
# What several releases offered alike is tried once.
OFFERS = list({str(offer): offer for each in RELEASES for offer in each["lines"].items()}.values())
TARGETS = ("all tangle reproduce paper test test-site test-sanitized lint bench extend install "
           "package clean web figures test-mpi mpi test-size-6 pdf wheel test-arm test-libcxx "
           "test-threads report fuzz publish-pdf").split()


@pytest.mark.parametrize("line, promised", OFFERS, ids=[line for line, _ in OFFERS])
def test_flags_keys_and_columns(line, promised):
    now = record.offer(COMMAND, line)
    assert now["is_array"] == promised["is_array"]
    assert promised["keys"].items() <= now["keys"].items()
    # New columns come last, since scripts read them by position.
    assert (now["columns"] + ",").startswith(promised["columns"] + ",")


def test_entry_ids():
    promised = {name for release in RELEASES for name in release["ids"]}
    assert "table1:0.5:0.25" in promised and not promised - set(record.entry_ids(COMMAND))


def test_make_targets():
    rules = re.findall(r"^([a-z0-9-]+):", (ROOT / "Makefile").read_text(), re.MULTILINE)
    assert not set(TARGETS) - set(rules)
