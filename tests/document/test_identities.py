"""No identity compares a function with itself: each fails on a typo in its own function."""
import re

from places import ROOT
from reproduction import output_of

HEADER = "isingtc/paper/two_by_two.hpp"
MAIN = """
#include <cstdio>
int planted = 0;
#include "isingtc/paper/identities.cpp"

bool holds(int equation) {
  for (const auto& [claimed, derived] : isingtc::paper::two_by_two_identity(equation)) {
    if (claimed != derived) return false;
  }
  return true;
}

int main() {
  for (int equation = 7; equation <= 13; ++equation) {
    planted = 0;
    const bool before = holds(equation);
    planted = equation;
    std::printf("%d:%d%d ", equation, before, holds(equation));
  }
}
"""


def test_each_identity_of_the_narrow_bar_fails_on_a_typo_in_its_function(tmp_path):
    altered, count = re.subn(r"(/// Equation \((\d+)\).*?return )", r"\1int{planted == \2} + ",
                             (ROOT / "src" / HEADER).read_text(), flags=re.S)
    assert count == 7
    (tmp_path / HEADER).parent.mkdir(parents=True)
    (tmp_path / HEADER).write_text(altered)
    assert output_of(MAIN, tmp_path).split() == [f"{number}:10" for number in range(7, 14)]
