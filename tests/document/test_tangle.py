"""The tangler's and the weaver's guards, each tried on a copy of the project."""
import shutil
import subprocess

import pytest
from places import OUTPUT, ROOT, copy_tree

SCALING = "src/isingtc/paper/scaling.hpp"


@pytest.fixture
def project(tmp_path):
    for folder in ("tangle", "src/isingtc", "tests/paper"):
        copy_tree(ROOT / folder, tmp_path / folder)
    shutil.copy(ROOT / "paper.org", tmp_path)
    return tmp_path


def emacs(project, library, function):
    return subprocess.run(["emacs", "-Q", "--batch", "-L", "tangle", "-l", library, "-f", function],
                          cwd=project, capture_output=True, text=True)


def tangle(project):
    return emacs(project, "isingtc-tangle", "isingtc-tangle")


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new, 1))


def test_only_changed_files_are_touched(project):
    def times():
        return {path: path.stat().st_mtime_ns for path in project.glob("[st]*/**/*.[ch]pp")}

    before = times()
    edit(project / "paper.org", "* Findings", "More prose.\n\n* Findings")
    edit(project / "paper.org", "| 2.367 |", "| 2.360 |")
    assert tangle(project).returncode == 0
    changed, = (path for path, time in times().items() if time != before[path])
    assert changed.name == "published.cpp" and '"2.360"' in changed.read_text()


@pytest.mark.parametrize("old, new, complaint", [
    ("<<onsager>>", "<<onsager>>\n<<nowhere>>", "unresolved chunk nowhere"),
    ("<<improved-mean-field>>", "", "unused chunk improved-mean-field"),
    ("#+name: improved-mean-field", "#+name: onsager", "duplicate chunk onsager"),
    ("A4 | bond_sum_x", "A9 | bond_sum_x", "equation (A4) is missing from the index"),
    ("Real block_trace(", "Real trace(", "equation (8) has no function"),
    ('TEST_CASE("Onsager', 'TEST_CASE("Lars', "equation (14) has no check"),
    ("abs(onsager_mismatch", "abs(other", "never calls onsager_mismatch"),
    ("\\tag{12}", "", "equation (12) is never displayed"),
    ("\\tag{12}", "\\tag{11}", "equation (11) is displayed twice"),
    ("a_2 = {} &", "a_1 = {} &", "equation (9) would not be compared with block_minor_sum"),
    ("-onsager_mismatch(k) |", "|", "equation (14) needs its left side less its right"),
    ("-onsager_mismatch(k) |", "by eye |", "equation (14) is the paper's, and may not be left"),
])
def test_a_broken_document_is_refused(project, old, new, complaint):
    edit(project / "paper.org", old, new)
    done = tangle(project)
    assert done.returncode == 1 and complaint in done.stderr


@pytest.mark.parametrize("old, new, complaint", [
    (r"\cosh 4K_y", r"\cos 4K_y", r"equation (9) cannot be read: \cos stands where"),
    (r"\cosh 4K_y", r"\cosh 4K_w", "equation (9) cannot be read: K stands where"),
    ("$Q = K_x^2 +", "$Q = K_x^2 ;", "equation (ELCA) cannot be read: ; stands where"),
    ("| 0.3   |", "Stray words\n| 0.3  |", "these rows belong to no named table")])
def test_what_is_not_understood_is_refused_with_its_line(project, old, new, complaint):
    edit(project / "paper.org", old, new)
    text = (project / "paper.org").read_text()
    line = 1 + text.count("\n", 0, text.index(new) + len(new))
    done = tangle(project)
    assert done.returncode == 1 and f"paper.org:{line}: {complaint}" in done.stderr


def test_a_hand_edit_is_reported_and_kept(project):
    edit(project / SCALING, "first, second", "first, second, third")
    done = tangle(project)
    assert done.returncode == 1 and f"{SCALING} was edited by hand" in done.stderr
    assert "third" in (project / SCALING).read_text()


def test_a_compiler_error_points_into_the_document(project):
    edit(project / "paper.org", "return large * kappa(large)", "return oops * kappa(large)")
    assert tangle(project).returncode == 0
    done = subprocess.run(["bash", "tangle/locate-errors", "build/tangle/lines.tsv", "g++",
                           "-std=c++20", "-Isrc", "-fsyntax-only", SCALING], cwd=project,
                          capture_output=True, text=True)
    lines = (project / "paper.org").read_text().splitlines()
    place = 1 + next(i for i, line in enumerate(lines) if "oops" in line)
    assert done.returncode != 0 and f"paper.org:{place}:" in done.stderr


def test_a_link_to_an_entry_that_the_audit_lacks_is_refused_with_its_line(project):
    copy_tree(OUTPUT / "report", project / "build/report")
    edit(project / "paper.org", "[[entry:appendix:n]", "[[entry:appendix:m]")
    line = 1 + (project / "paper.org").read_text().split("[[entry:appendix:m]")[0].count("\n")
    done = emacs(project, "isingtc-weave", "isingtc-weave")
    assert (done.returncode, done.stderr) == (
        1, f"paper.org:{line}: the audit has no entry appendix:m\n")


def stale_numbers(folder, pages):
    """The lines that the build would show for these pages, given that tc is 4.68596."""
    copy_tree(ROOT / "tangle", folder / "tangle")
    for name, text in {"build/report/data/facts.tsv": "tc\t4.68596\n", **pages}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    (folder / "docs").mkdir(exist_ok=True)
    (folder / "docs/.#unsaved.md").symlink_to("me@host.1")
    assert emacs(folder, "isingtc-facts", "isingtc-check-facts").returncode == 0
    return (folder / "build/stale-numbers").read_text().splitlines()


@pytest.mark.parametrize("key, text, now", [
    ("tc", "4.686", None), ("tc", "5", None), ("tc", "4", "5"), ("tc", "4.685", "4.686"),
    ("tc", "4.687", "4.686"), ("tc", "", "4.68596"), ("down:tc", "4.685", None),
    ("down:tc", "4.686", "4.685"), ("up:tc", "4.7", None), ("up:tc", "4.68", "4.69"),
    ("up:tc", "4.8", "4.7"), ("unknown", "4.686", "missing")])
def test_a_stale_number_in_the_prose_is_caught(tmp_path, key, text, now):
    lines = stale_numbers(tmp_path, {"paper.org": "It is {{{n(%s,%s)}}}.\n" % (key, text),
                                     "README.md": f"It is {text}<!--n:{key}-->.\n"})
    expected = [f"{page}:1: {text} is now {now} ({key})" for page in ("paper.org", "README.md")]
    assert lines[1:] == expected if now else lines == []


def test_stale_numbers_are_listed_all_at_once(tmp_path):
    assert stale_numbers(tmp_path, {
        "paper.org": "{{{n(tc,4.6)}}}\n{{{n(tc,4.7)}}}\n{{{n(tc,4.8)}}}, {{{n(tc,4.60)}}}\n",
        "docs/page.md": "\n4.5<!--n:tc-->\n",
        "src/isingtc/api/words.cpp": '"2 is not 4.4%"  // n:tc\n'})[1:] == [
            "paper.org:1: 4.6 is now 4.7 (tc)", "paper.org:3: 4.8 is now 4.7 (tc)",
            "paper.org:3: 4.60 is now 4.69 (tc)", "docs/page.md:2: 4.5 is now 4.7 (tc)",
            "src/isingtc/api/words.cpp:1: 4.4 is now 4.7 (tc)"]
