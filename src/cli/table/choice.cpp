#include "cli/table/choice.hpp"

#include <tuple>

#include "cli/table/headerless.hpp"

namespace isingtc::cli {
namespace {

void refuse_latex(const Line& line) {
  const std::string_view text = trimmed(line.text);
  // As tabular, table, longtable and deluxetable do.
  const bool begins_table = text.starts_with("\\begin{") && text.find("tab") < text.find('}');
  if (begins_table || text == "\\toprule") {
    fail("line {}: LaTeX tables are not read; save the table as CSV", line.number);
  }
}

/// A header stands above the first row of every reading.
std::vector<Reading> list_readings(Text& text, const Roles& roles) {
  std::vector<Reading> readings;
  std::size_t end = longest_title;
  if (are_all_positions(roles)) {
    readings.push_back(reading_without_header(text, roles));
    end = readings.back().rows_line;
  }
  for (std::size_t line = 0; line < end && text.ahead(line) != nullptr; ++line) {
    refuse_latex(*text.ahead(line));
    for (Reading& reading : readings_at(text, line, roles)) {
      end = std::min(end, reading.first_row);
      readings.push_back(std::move(reading));
    }
  }
  return readings;
}

[[noreturn]] void refuse_for_no_header(Text& text, const Roles& roles) {
  if (text.ahead(0) == nullptr) fail("the file is empty");
  std::size_t nearest = 0;
  Cells missing = Columns({}, roles).missing;
  for (std::size_t line = 0; line < longest_title && text.ahead(line) != nullptr; ++line) {
    for (const Delimiter delimiter : delimiters_in(text.ahead(line)->text)) {
      const Record header = headings_at(text, line, delimiter);
      const Columns columns(header.cells, roles);
      if (columns.missing.empty() && !header.fault.empty()) {
        fail("line {}, column {}: {}", line + 1, header.cells.size() + 1, header.fault);
      }
      if (columns.missing.size() >= missing.size()) continue;
      nearest = line;
      missing = columns.missing;
    }
  }
  fail(
      "no header: line {} comes nearest, but has no column {}; name other headings, or positions "
      "from 1, with --columns",
      nearest + 1, fmt::join(missing, " or "));
}

/// Greater is better, and an earlier part counts before all the later ones.
auto standing_of(const Reading& reading) {
  const Columns& columns = reading.columns;
  // Only positions can give a role a column of another name, or one with no heading.
  const auto named = std::ranges::count_if(columns.sources, [&](const Source& source) {
    return columns.headings[source.value].name == source.role.name;
  });
  const auto headed = std::ranges::count_if(
      columns.used, [&](std::size_t column) { return !columns.headings[column].name.empty(); });
  const bool is_complete = !reading.numbers.empty();
  // A program that quotes its headings pads no cells, so each of its spaces counts.
  const bool is_unpadded = reading.is_quoted && reading.delimiter == Delimiter::space;
  // Spaces pad the other delimiters, so what those can read, spaces seem to read too.
  return std::tuple(is_complete, reading.rows_of_its_width, named, headed, !reading.is_commented,
                    !is_blank(reading.delimiter), is_unpadded);
}

std::string numbers_text(const Reading& reading, const Cells& cells) {
  Cells parts;
  for (std::size_t i = 0; i < reading.columns.sources.size(); ++i) {
    const Source& source = reading.columns.sources[i];
    const std::string& unit = reading.columns.headings[source.value].unit;
    parts.push_back(
        fmt::format("{} = {}{}{}", source.role.name, cells[i], unit.empty() ? "" : " ", unit));
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

void require_agreement(const Reading& one, const Reading& other) {
  for (const auto& [line, cells] : one.numbers) {
    const auto same_line = other.numbers.find(line);
    if (same_line == other.numbers.end()) continue;
    const std::string first = numbers_text(one, cells);
    const std::string second = numbers_text(other, same_line->second);
    // Units under different headers are no dispute: the header that loses is checked as a title.
    const bool disputes_units = one.header_line == other.header_line && first != second;
    if (cells == same_line->second && !disputes_units) continue;
    if (one.columns.flag() == other.columns.flag()) {
      fail("line {} can be read as {}, or as {}; give every column a heading", line + 1, first,
           second);
    }
    fail("line {} can be read in two ways: pass {} for {}, or {} for {}", line + 1,
         one.columns.flag(), first, other.columns.flag(), second);
  }
}

}  // namespace

Reading choose_reading(Text& text, const Roles& roles) {
  const std::vector<Reading> readings = list_readings(text, roles);
  if (readings.empty()) refuse_for_no_header(text, roles);

  const Reading* best = &*std::ranges::max_element(readings, {}, standing_of);
  for (const Reading& other : readings) {
    if (standing_of(other) != standing_of(*best) || other.numbers.empty()) continue;
    // Of several lines that serve, the earlier ones are titles.
    if (other.header_line > best->header_line) best = &other;
  }
  for (const Reading& other : readings) {
    const bool is_only_a_title = are_all_positions(roles) && other.header_line < best->header_line;
    if (standing_of(other) == standing_of(*best) && !is_only_a_title)
      require_agreement(*best, other);
  }
  if (best->may_lack_a_cell) {
    fail(
        "the first cell of each row stands left of the headings. If it is a label, another cell is "
        "blank: fill that in. If not, pass {}",
        best->columns.flag());
  }
  return *best;
}

}  // namespace isingtc::cli
