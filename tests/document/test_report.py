"""The program that writes the report."""
import shutil
import subprocess
from places import OUTPUT, ROOT


def test_the_readme_shows_what_the_verdict_prints():
    shown = (ROOT / "README.md").read_text().split("$ make reproduce")[1].split("```")[0]
    printed = subprocess.check_output([OUTPUT / "isingtc-verdict"], text=True).splitlines()
    lines = [line for line in shown.splitlines()[1:] if line != "..."]
    assert len(lines) == 3 and set(lines) <= set(printed)


def test_a_missing_root_of_size_6_names_the_command_that_makes_it(tmp_path):
    bars = shutil.copy(ROOT / "figures/data/bars.tsv", tmp_path)
    done = subprocess.run([OUTPUT / "isingtc-report", tmp_path / "report", bars, "commit"],
                          capture_output=True, text=True)
    assert done.returncode != 0 and "make extend" in done.stderr
    assert not (tmp_path / "report").exists()
