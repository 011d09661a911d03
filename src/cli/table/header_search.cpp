#include "cli/table/header_search.hpp"

#include "cli/table/sample.hpp"

namespace isingtc::cli {
namespace {

bool opens_latex_table(std::string_view line) {
  line = trimmed(line);
  // As tabular, table, longtable and deluxetable do.
  const bool begins_one = line.starts_with("\\begin{") && line.find("tab") < line.find('}');
  return begins_one || line == "\\toprule";
}

/// A line, read as a header.
struct Candidate {
  Record headings;
  Cells missing;
};

Candidate candidate_at(LineReader& lines, std::size_t index, char delimiter, const Roles& roles) {
  Record headings = lines.record_at(index, delimiter).as_headings();
  Cells missing = Header(columns_of(headings.cells), roles).missing;
  return {std::move(headings), std::move(missing)};
}

/// With the first delimiter that leaves the fewest columns missing.
Candidate best_candidate_at(LineReader& lines, std::size_t index, const Roles& roles) {
  const auto delimiters = delimiters_for(lines.ahead(index)->text);
  Candidate best = candidate_at(lines, index, delimiters[0], roles);
  for (std::size_t i = 1; i < delimiters.size() && !best.missing.empty(); ++i) {
    Candidate next = candidate_at(lines, index, delimiters[i], roles);
    if (next.missing.size() < best.missing.size()) best = std::move(next);
  }
  return best;
}

Record first_with_all_names(LineReader& lines, const Roles& roles) {
  top_line(lines, 0);
  Candidate best = best_candidate_at(lines, 0, roles);
  for (std::size_t index = 1; !best.missing.empty(); ++index) {
    if (top_line(lines, index) == nullptr) break;
    Candidate next = best_candidate_at(lines, index, roles);
    if (next.missing.size() < best.missing.size()) best = std::move(next);
  }
  if (best.missing.empty()) return std::move(best.headings);
  lines.ahead(best.headings.first)->require_sound();
  fail(
      "no header: line {} comes nearest, but has no column {}; name other headings, or positions "
      "from 1, with --columns",
      best.headings.first + 1, fmt::join(best.missing, " or "));
}

/// A comment, or a line of words, may only mention the names.
bool may_be_prose(LineReader& lines, const Record& headings) {
  return headings.delimiter == ' ' || is_marked(lines.ahead(headings.first)->text);
}

/// A comment takes the place only of another, and only if it is hardly wordier.
bool yields_to(LineReader& lines, const Record& earlier, const Record& later) {
  if (!is_marked(lines.ahead(later.first)->text)) return true;
  const bool is_comment = trimmed(lines.ahead(earlier.first)->text).starts_with('#');
  return is_comment && later.cells.size() <= earlier.cells.size() + 1;
}

bool starts_the_rows(LineReader& lines, std::size_t index, char delimiter) {
  return !is_marked(lines.ahead(index)->text) &&
         std::ranges::any_of(lines.record_at(index, delimiter).cells, looks_numeric);
}

/// What may be prose yields to a later header above the rows.
Record past_prose(LineReader& lines, Record headings, const Roles& roles) {
  for (std::size_t index = headings.first + 1; index <= longest_title; ++index) {
    if (!may_be_prose(lines, headings) || lines.ahead(index) == nullptr) break;
    Candidate next = best_candidate_at(lines, index, roles);
    if (next.missing.empty()) {
      if (yields_to(lines, headings, next.headings)) headings = std::move(next.headings);
    } else if (starts_the_rows(lines, index, headings.delimiter)) {
      break;
    }
  }
  return headings;
}

/// Whether the delimiter of the header gives some row enough cells to reach the columns in use.
bool reaches_the_columns(LineReader& lines, const Record& headings, const Roles& roles) {
  const Header header(columns_of(headings.cells), roles);
  const std::size_t unread = headings.cells.size() - 1 - std::ranges::max(header.read);
  return std::ranges::any_of(sample_rows(lines, headings.delimiter, headings.end),
                             [&](const Record& row) {
                               return row.cells.size() + unread >= headings.width_without_mark();
                             });
}

bool matches_a_row(LineReader& lines, const Record& headings) {
  return std::ranges::any_of(
      sample_rows(lines, headings.delimiter, headings.end),
      [&](const Record& row) { return row.cells.size() == headings.width_without_mark(); });
}

/// A header such as |Jx|,|Jy|,|Jz| can be split in two ways, and the rows tell which is meant.
Record split_like_the_rows(LineReader& lines, Record headings, const Roles& roles) {
  if (reaches_the_columns(lines, headings, roles)) return headings;
  for (const char delimiter : delimiters_for(lines.ahead(headings.first)->text)) {
    Candidate other = candidate_at(lines, headings.first, delimiter, roles);
    if (other.missing.empty() && matches_a_row(lines, other.headings)) {
      return std::move(other.headings);
    }
  }
  return headings;
}

}  // namespace

const Line* top_line(LineReader& lines, std::size_t index) {
  const Line* line = index < longest_title ? lines.ahead(index) : nullptr;
  if (line == nullptr) return nullptr;
  // One in an unknown encoding may pass, since it may be only a title.
  if (line->text.empty()) line->require_sound();
  if (opens_latex_table(line->text)) {
    fail("line {}: LaTeX tables are not read; save the table as CSV", line->number);
  }
  return line;
}

Record find_header_by_names(LineReader& lines, const Roles& roles) {
  Record headings = past_prose(lines, first_with_all_names(lines, roles), roles);
  return split_like_the_rows(lines, std::move(headings), roles);
}

}  // namespace isingtc::cli
