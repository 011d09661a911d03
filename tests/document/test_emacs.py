"""paper.org under Org's own commands, in a stock Emacs, on a copy of the project."""
import os
import re
import shutil
import subprocess

import pytest
from places import COMMAND, ROOT, copy_tree

EMACS = os.environ.get("ISINGTC_TEST_EMACS", "emacs").split()
SCALING = "src/isingtc/paper/scaling.hpp"
INDEX = "src/isingtc/paper/displays.cpp"  # it quotes each equation's function, for its trail
IN_CHUNK = '(search-forward "Equation (1) as a")'
TANGLE = '(execute-kbd-macro (kbd "C-c C-v t"))'


@pytest.fixture
def project(tmp_path):
    for folder in ("tangle", "src/isingtc/paper", "tests/paper", "figures"):
        copy_tree(ROOT / folder, tmp_path / folder)
    for name in ("paper.org", ".dir-locals.el"):
        shutil.copy(ROOT / name, tmp_path)
    return tmp_path


def in_emacs(project, *forms, accepting=True, before=""):
    """Visits paper.org, with its local variables accepted or declined, and evaluates the forms."""
    lisp = f"""(progn (require 'org) {before}
      (setq enable-local-variables {':all' if accepting else 'nil'} make-backup-files nil)
      (find-file "paper.org")
      (setq backtrace-on-error-noninteractive nil)
      (funcall (if (fboundp 'org-fold-show-all) 'org-fold-show-all 'org-show-all))
      {' '.join(forms)})"""
    return subprocess.run([*EMACS, "-Q", "--batch", "--eval", lisp], cwd=project, text=True,
                          stdin=subprocess.DEVNULL, capture_output=True, timeout=300)


def typing(keys):
    return f'(execute-kbd-macro (kbd "{keys}"))'


def tangle_as_the_build_does(project):
    subprocess.run([*EMACS, "-Q", "--batch", "-L", "tangle", "-l", "isingtc-tangle", "-f",
                    "isingtc-tangle"], cwd=project, check=True)


def tangled(folder):
    """Each file's text, less the checksum in its header."""
    return {str(path.relative_to(folder)): re.sub(r"Checksum \w+", "", path.read_text())
            for place in ("src/isingtc/paper", "tests/paper")
            for path in (folder / place).glob("[a-z]*pp")}


def ours_with(old, new, name=SCALING):
    files = tangled(ROOT)
    assert old in files[name]
    return {**files, **{path: files[path].replace(old, new) for path in (name, INDEX)}}


@pytest.mark.parametrize("accepting", [True, False])
def test_editing_a_chunk_changes_only_what_was_typed(project, accepting):
    done = in_emacs(project, IN_CHUNK, typing("C-c ' SPC n e w C-c '"), "(save-buffer)",
                    accepting=accepting)
    assert done.returncode == 0, done.stderr
    tangle_as_the_build_does(project)
    assert tangled(project) == ours_with("(1) as a", "(1) as a new")


@pytest.mark.parametrize("keys", ["RET / / x", "C-c ' RET / / x C-c '"])
def test_a_new_line_indents_no_other(project, keys):
    line = "         8 * (1 + cosh(4 * k.x) + cosh(4 * k.y)) * square(sinh(4 * k.z));"
    done = in_emacs(project, f'(search-forward "{line}")', typing(keys), "(save-buffer)")
    assert done.returncode == 0, done.stderr
    tangle_as_the_build_does(project)
    name = "src/isingtc/paper/two_by_two.hpp"
    files = tangled(project)
    files[name], added = re.subn(r"(?m)^ *//x\n", "", files[name])
    files[INDEX], quoted = re.subn(r" *//x\\n", "", files[INDEX])
    assert added == quoted == 1 and files == tangled(ROOT)


@pytest.mark.parametrize("indent", ["  ", "\t"])
def test_the_tangler_does_not_mind_how_blocks_are_indented(project, indent):
    def indented(block):
        lines = (re.sub("^ {8}", "\t", indent + line) for line in block[2].splitlines(True))
        return block[1] + "".join(lines)

    paper = project / "paper.org"
    paper.write_text(re.sub(r"(?ms)^(#\+begin_src.*?\n)(.*?)(?=^#\+end_src)", indented,
                            paper.read_text()))
    tangle_as_the_build_does(project)
    assert tangled(project) == tangled(ROOT)


def test_orgs_tangle_gives_the_files_of_make_tangle_whatever_the_users_settings(project):
    for name in [*tangled(project), "tangle/checksums"]:
        (project / name).unlink()
    done = in_emacs(project, TANGLE, before="""(setq org-babel-noweb-wrap-start "@@"
        org-babel-default-header-args '((:comments . "link")))""")
    assert done.returncode == 0, done.stderr
    for name in [*tangled(ROOT), "tangle/checksums"]:
        assert (project / name).read_bytes() == (ROOT / name).read_bytes()


def test_orgs_tangle_saves_first_and_makes_the_same_checks(project):
    done = in_emacs(project, '(search-forward "<<onsager")', '(insert "s")', TANGLE)
    assert done.returncode != 0
    assert re.search(r"Nothing was tangled: paper.org:\d+: un", done.stderr)
    assert tangled(project) == tangled(ROOT)


@pytest.mark.parametrize("command", [
    TANGLE, '(search-forward "<<onsager") ' + typing("C-u C-c C-v t")])
def test_without_the_local_variables_nothing_is_overwritten(project, command):
    done = in_emacs(project, command, accepting=False)
    assert done.returncode != 0 and "Run make tangle, or open paper.org again" in done.stderr
    assert tangled(project) == tangled(ROOT)


def test_compile_runs_make_reproduce_and_leads_to_the_line(project):
    (project / "Makefile").write_text(
        "reproduce:\n\t@emacs -Q --batch -L tangle -l isingtc-tangle -f isingtc-tangle\n")
    done = in_emacs(project, r'(search-forward "\\cosh 4K_y")', '(insert "@")', "(save-buffer)",
                    "(goto-char (point-min))", "(let ((process (get-buffer-process"
                    " (compile compile-command)))) (while (accept-process-output process)))",
                    "(next-error)", "(set-buffer (window-buffer))",
                    "(princ (buffer-substring (line-beginning-position) (line-end-position)))")
    assert r"\cosh 4K_y@" in done.stdout, done.stderr


def test_a_link_opens_its_trail_or_says_what_to_build(project):
    follow = ['(search-forward "[[entry:appendix:n][")', typing("C-c C-o"),
              '(with-current-buffer "*isingtc audit*" (princ (buffer-string)))']
    assert "run make, or M-x compile, first" in in_emacs(project, *follow).stderr
    (project / "build").mkdir()
    (project / "build/isingtc").symlink_to(COMMAND)
    assert in_emacs(project, *follow).stdout == subprocess.check_output(
        [COMMAND, "audit", "appendix:n"], text=True)


def test_the_plain_export_succeeds_before_any_build(project):
    done = in_emacs(project, "(org-html-export-to-html)")
    assert done.returncode == 0, done.stderr
    page = " ".join((project / "paper.html").read_text().split())
    assert "lists of sizes, of sums along x and of" in page and "block_minor_sum" in page
    assert "{{{n(" not in page and not (project / "build").exists()


def test_another_document_keeps_the_users_settings_and_orgs_own_tangle(project, tmp_path_factory):
    other = tmp_path_factory.mktemp("elsewhere") / "paper.org"
    other.write_text("#+begin_src text :tangle note.txt\nhello\n#+end_src\n")
    options = """(let (all) (mapatoms (lambda (name)
      (when (and (custom-variable-p name) (default-boundp name))
        (push (cons name (copy-tree (default-value name))) all)))) all)"""
    done = in_emacs(project, TANGLE, f'(find-file "{other}")', TANGLE, """(dolist (option old)
        (unless (equal (cdr option) (default-value (car option))) (print (car option))))""",
                    before=f"""(require 'ox) (with-temp-buffer (org-mode))
                      (setq enable-local-variables :all make-backup-files nil
                            backtrace-on-error-noninteractive nil old {options})""")
    assert (done.returncode, done.stdout) == (0, ""), done.stderr
    assert (other.parent / "note.txt").read_text() == "hello\n"


def test_an_editors_files_do_not_disturb_the_tangler(project):
    for folder in (".", "src/isingtc/paper", "tests/paper"):
        (project / folder / ".#paper.org").symlink_to("me@host.1")
        (project / folder / ".#solve.cpp").symlink_to("me@host.1")
        for name in ("solve.cpp~", "#solve.cpp#"):
            (project / folder / name).write_text("half a thought")
    tangle_as_the_build_does(project)
    assert (project / "tangle/checksums").read_text() == (ROOT / "tangle/checksums").read_text()
