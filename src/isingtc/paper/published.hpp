// Tangled from paper.org, "The files".
// Edit it there. Checksum 13bd55b771df.

#pragma once

#include <string>
#include <vector>

namespace isingtc::paper {

/// A table of paper.org, heading first, cell for cell.
using Table = std::vector<std::vector<std::string>>;

struct Published {
  Table table1, table2, percentages, orbits, weights, examples, quoted_in_text;
};

/// What the paper prints. It is there to be compared against, and for nothing else.
Published published();

}  // namespace isingtc::paper
