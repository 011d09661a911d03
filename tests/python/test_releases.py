"""What the package of earlier releases offered is still there. Never edit their records."""
import json

import pytest
from places import ROOT
from release import record_python

import isingtc

RECORDS = sorted((ROOT / "tests/release/python").glob("*.json"))
PROMISES = [item for path in RECORDS for item in json.loads(path.read_text()).items()]


@pytest.mark.parametrize("name, promised", PROMISES, ids=[name for name, _ in PROMISES])
def test_names_parameters_and_attributes(name, promised):
    thing = getattr(isingtc, name)
    now = list(thing) if isinstance(thing, dict) else record_python.offer()[name]
    assert set(promised) <= set(now)
    positional = [part for part in promised if part.startswith("POSITIONAL")]
    assert now[:len(positional)] == positional
