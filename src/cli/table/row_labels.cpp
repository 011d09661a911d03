#include "cli/table/row_labels.hpp"

namespace isingtc::cli {
namespace {

/// Where all the cells are quoted, that says nothing of the first.
bool has_quoted_label(const Record& row) {
  return row.starts_with_quote && row.has_bare_cell;
}

/// A single row that starts with 1 is more likely a coupling.
bool count_the_rows(const Sample& rows) {
  return are_numbered(rows) && (rows.size() > 1 || rows[0].cells[0] == "0");
}

}  // namespace

RowLabels unheaded_labels(const Header& header, std::size_t width, const Sample& rows) {
  const auto is_wider = [&](const Record& row) { return row.cells.size() == width + 1; };
  // Between spaces, all that is left of an empty last cell is the space before it.
  const auto may_be_wider = [&](const Record& row) {
    return is_wider(row) || (row.cells.size() == width && row.ends_with_space);
  };
  const auto is_complete_after_label = [&](const Record& row) {
    return header.has_required_numbers(Cells(row.cells.begin() + 1, row.cells.end()));
  };
  if (!std::ranges::all_of(rows, may_be_wider)) return RowLabels::none;
  if (std::ranges::none_of(rows, is_complete_after_label)) return RowLabels::none;

  const bool are_quoted = std::ranges::all_of(rows, has_quoted_label);
  if (std::ranges::any_of(rows, is_wider)) {
    return are_quoted || count_the_rows(rows) ? RowLabels::evident : RowLabels::possible;
  }
  // Many programs end every line with a space, so that takes more signs.
  if (are_quoted && are_numbered(rows)) return RowLabels::evident;
  return count_the_rows(rows) && header.is_used(0) ? RowLabels::possible : RowLabels::none;
}

}  // namespace isingtc::cli
