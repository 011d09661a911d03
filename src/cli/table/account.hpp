#pragma once

#include "cli/table/layout.hpp"

namespace isingtc::cli {

/// What follows from all that a table says of its columns.
struct Account {
  std::string energy;  ///< the unit of the couplings, known to us or not; empty if they have none
  Unit unit = Unit::none;  ///< the same, if it is known
  Cells warnings{};
};

/// The unit is `given`, or else the one that all the couplings state. Throws InvalidInput at a
/// conflict.
Account account_of(const Layout& layout, Unit given);

/// The unit that `use` is read in, if the couplings are in `energy`.
std::string unit_for(const Use& use, const std::string& energy);

}  // namespace isingtc::cli
