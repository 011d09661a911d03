// Tangled from paper.org, "Appendix H. How the program is checked".
// Edit it there. Checksum b39bfc042925.

#pragma once

#include <array>
#include <string>
#include <vector>

namespace isingtc::paper {

/// A table of paper.org, heading first, cell for cell.
using Table = std::vector<std::vector<std::string>>;

struct Published {
  Table table1, table2, percentages, orbits, weights, examples, quoted_in_text;
};

/// Jy/Jx in the computed columns of Table 1.
inline constexpr std::array table1_ratios{"0", "0.25", "0.5", "0.75", "1"};

/// What the paper prints. It is there to be compared against, and for nothing else.
Published published();

}  // namespace isingtc::paper
