"""The comparison of each display with its function can fail: every number, sign and function name
is altered in turn, and read by the real tangler, and compared by the real comparison."""
import json
import os
import re
import subprocess
from collections import namedtuple

import pytest
from places import ROOT
from reproduction import output_of

PAPER = (ROOT / "paper.org").read_text()
OTHER = {"+": "-", "-": "+", r"\cosh": r"\sinh", r"\sinh": r"\cosh", r"\tanh": r"\sinh",
         r"\exp": r"\cosh", r"\ln": r"\exp", r"\sqrt": r"\exp", r"\hat x": r"\hat y",
         r"\hat y": r"\hat x", "O_i": "O_j",
         **{str(digit): str((digit + 1) % 10) for digit in range(10)}}
Alteration = namedtuple("Alteration", "tag place old new")

READ_EACH = """
(with-temp-buffer
  (insert-file-contents "paper.org")
  (org-mode)
  (let ((symbols (isingtc-symbols)) (index (isingtc-table "equation-index")))
    (pcase-dolist (`[,tag ,place ,old ,new] (append (json-read-file (getenv "ALTERATIONS")) nil))
      (cl-flet ((swap (from to) (goto-char (1+ place)) (delete-char (length from)) (insert to)))
        (swap old new)
        (princ (condition-case nil (isingtc-display-as-cpp (assoc tag index) symbols)
                 (isingtc-unknown-tex "refused")))
        (terpri)
        (swap new old)))))"""


def evaluated_displays():
    """Each one's tag, and where it starts and ends."""
    for found in re.finditer(r"\\begin{equation\*}(.*?)\\end{equation\*}", PAPER, re.S):
        tag = re.search(r"\\tag{(\w+)}", found[1])
        if tag:
            yield tag[1], found.start(1), found.start(1) + tag.start()


def definitions_in_prose():
    for tag, symbol in [("13", "E"), ("16", r"\eta"), ("ELCA", "S"), ("ELCA", "Q"), ("ELCA", "t")]:
        start = PAPER.rindex(f"${symbol} = ", 0, PAPER.index(rf"\tag{{{tag}}}"))
        yield tag, start, PAPER.index("$", start + 1)


def alterations():
    token = re.compile(r"\\hat [xy]|O_i|\\[A-Za-z]+|.")
    for tag, start, end in [*evaluated_displays(), *definitions_in_prose()]:
        for found in token.finditer(PAPER, start, end):
            if found[0] in OTHER:
                yield Alteration(tag, found.start(), found[0], OTHER[found[0]])


def keeps_the_value(alteration):
    """The O term of (17) counts as zero, and a ring of layers is the same from either end."""
    before = PAPER[:alteration.place]
    in_o_term = alteration.tag == "17" and before.rfind("+ O") + 2 > before.rfind(r"\begin")
    adds_o_term = PAPER.startswith("+ O", alteration.place)
    turns_the_ring = before.endswith(r"\sigma_{a,i") and alteration.old == "+"
    return in_o_term or adds_o_term or turns_the_ring


def as_cpp(chosen, folder):
    (folder / "alterations.json").write_text(json.dumps(chosen))
    return subprocess.run(
        ["emacs", "-Q", "--batch", "-L", "tangle", "-l", "isingtc-index", "-l", "json", "--eval",
         READ_EACH], cwd=ROOT, env={**os.environ, "ALTERATIONS": str(folder / "alterations.json")},
        check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()


def agreeing(displays, folder):
    """The indices of those that the comparison finds no fault with."""
    cases = "".join(f"case {index}: return {cpp};\n" for index, cpp in enumerate(displays)
                    if cpp != "refused")
    source = re.sub(r'(  if \(tag == .*\n)+', lambda _: f"switch (std::stoi(tag)) {{\n{cases}}}\n",
                    (ROOT / "src/isingtc/paper/displays.cpp").read_text())
    printed = output_of(source + """
        #include <cstdio>
        #include "isingtc/paper/samples.cpp"
        int main() {
          for (int index = 0; index < %d; ++index) {
            const auto found = isingtc::paper::compare_display(std::to_string(index));
            if (found.samples > 0 && found.differing == 0) std::printf("%%d ", index);
          }
        }""" % len(displays), folder)
    return set(map(int, printed.split()))


def test_every_alteration_that_changes_the_value_is_caught(tmp_path):
    unaltered = [Alteration(tag, start, "", "") for tag, start, _ in evaluated_displays()]
    chosen = unaltered + list(alterations())
    displays = as_cpp(chosen, tmp_path)
    passing = [chosen[index] for index in sorted(agreeing(displays, tmp_path))]
    print(f"{len(chosen) - len(unaltered)} alterations of {len(unaltered)} displays; "
          f"{displays.count('refused')} refused, {len(passing) - len(unaltered)} keep the value")
    assert passing == unaltered + list(filter(keeps_the_value, alterations()))
    assert len(unaltered) >= 28 and displays.count("refused") < len(chosen) / 10


def read(tex):
    """As Python, with the symbols x and y."""
    lisp = """(with-temp-buffer
      (insert (getenv "TEX"))
      (let ((symbols (isingtc-tex-symbols '(("x" "x") ("y" "y")))))
        (princ (condition-case nil (cadar (isingtc-tex-as-cpp 1 (point-max) symbols))
                 (isingtc-unknown-tex "refused")))))"""
    return subprocess.check_output(
        ["emacs", "-Q", "--batch", "-L", "tangle", "-l", "isingtc-tex", "--eval", lisp], cwd=ROOT,
        env={**os.environ, "TEX": "x = " + tex}, text=True)


@pytest.mark.parametrize("tex, value", [
    ("-x^2", "-9"), ("2^x y", "40"), ("x^23", "27"), ("x^{12}", "3**12"), (r"\tfrac12 x", "1.5"),
    ("1 - x - y", "-7"), ("x/2y + 1", "1.3"), (r"\ln 2x \ln y", "log(6) * log(5)"),
    (r"\ln (x - 1) y", "log(10)"), (r"\ln x [y - 1]", "4 * log(3)"), (r"\ln [x] y", "5 * log(3)"),
    (r"\ln^2 x", "log(3)**2"), (r"\ln x^2", "log(9)"), (r"\ln x \times y", "5 * log(3)"),
    (r"\left| x - y \right|", "2"), ("e^{-x} y", "5 * exp(-3)")])
def test_the_tex_means_what_a_reader_takes_it_to(tex, value):
    names = {"x": 3, "y": 5, "double": float}
    exec("from math import exp, log", names)
    assert eval(read(tex).replace("std::", ""), names) == pytest.approx(eval(value, names))


@pytest.mark.parametrize("tex", [
    "", "z", r"\sin x", "x +", "x + + y", "(x", "(x]", "x)", "x = y", "x_1", "x^", r"\frac x",
    "x/y/2", "0.5 x", "x % y", r"x \text{ or } y", r"\sum_i x", r"x \pm y", "x!", "x, y", "x. y"])
def test_tex_that_is_not_known_is_refused(tex):
    assert read(tex) == "refused"
