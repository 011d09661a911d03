// Finds the published numbers in the paper's own TeX.

#pragma once

#include "tools/source/tex.hpp"

namespace isingtc::tools {

/// Its id and text are spelt as in `audit::copies_in`. An equation or a statement has no text.
struct Printed {
  std::string id, text;
  int line;
};

/// Throws InvalidInput if this is not the paper.
std::vector<Printed> printed_in(const Tex& tex);

/// The three elements that the appendix writes out, in the columns of their table in paper.org.
std::vector<Printed> examples_in(const Tex& tex);

/// The lines of the numbered equations and of the statements.
std::vector<Printed> places_in(const Tex& tex);

}  // namespace isingtc::tools
