#pragma once

#include "cli/table/sample.hpp"

namespace isingtc::cli {

/// R and pandas can write a label before each row, and no heading for it. If the last column is
/// empty, such rows look like ones that have no label, and a delimiter too many at their end.
enum class RowLabels { none, possible, evident };

/// Whether the rows start with labels that a header of this width has no cell for.
RowLabels unheaded_labels(const Header& header, std::size_t width, const Sample& rows);

}  // namespace isingtc::cli
