// What is published is read strictly: a cell, a label or a row that is not understood stops the
// audit.

#pragma once

#include "isingtc/audit/entry.hpp"
#include "isingtc/error.hpp"
#include "isingtc/paper/published.hpp"

namespace isingtc::audit {

class UnreadableRow : public ComputationFailed {
 public:
  UnreadableRow(Place where, const std::string& why)
      : ComputationFailed("in the table " + where.table + ", " + why), place(std::move(where)) {}

  Place place;
};

/// Throws UnreadableRow at the first row that is not understood.
void require_readable(const paper::Published& printed);

}  // namespace isingtc::audit
