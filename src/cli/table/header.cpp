#include "cli/table/header.hpp"

#include "cli/table/choice.hpp"
#include "cli/table/ecsv.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

struct Remark {
  std::string text;
  std::size_t line_number;
};

/// Adds the units that the lines above the header give to its columns, and returns their prose.
std::vector<Remark> read_titles(Text& text, Reading& reading) {
  std::vector<Remark> remarks;
  for (std::size_t line = 0; line < reading.header_line;) {
    const Declarations declarations = read_declarations(text, line, reading.columns);
    for (const std::string& remark : declarations.remarks) remarks.push_back({remark, line + 1});
    line += declarations.lines;
    if (declarations.lines > 0) continue;

    const Cells units = units_at(text, line, reading.columns, reading.heading_delimiter);
    if (units.size() == reading.columns.width() && std::ranges::count_if(units, is_unit) > 1) {
      add_units(reading.columns, units, line + 1);
    } else {
      remarks.push_back({text.ahead(line)->text, line + 1});
    }
    ++line;
  }
  if (reading.has_header()) {
    const Record header = headings_at(text, reading.header_line, reading.heading_delimiter);
    remarks.push_back({header.remark, reading.header_line + 1});
    // The last words of "Jx Jy Jz Tc in meV" may speak of all the columns.
    const bool ends_in_prose = is_blank(reading.heading_delimiter) &&
                               header.cells.back().find(" in ") != std::string::npos;
    if (ends_in_prose) remarks.push_back({header.cells.back(), reading.header_line + 1});
  }
  return remarks;
}

void drop_empty_rows(Text& text, Delimiter delimiter) {
  while (text.ahead(0) != nullptr) {
    const Record record = split(text.ahead(0)->text, delimiter);
    if (!record.fault.empty() || !is_empty_row(record.cells)) return;
    text.drop(1);
  }
}

/// Under the header stand the units, or the heading of the labels where pandas prints a table.
void read_line_under_header(Text& text, Reading& reading) {
  drop_empty_rows(text, reading.delimiter);
  const Line* line = text.ahead(0);
  if (line == nullptr) return;
  const Delimiter delimiter = is_marked(line->text) ? reading.heading_delimiter : reading.delimiter;
  const Cells units = units_at(text, 0, reading.columns, delimiter);
  const Cells cells = split(line->text, delimiter).cells;
  if (!units.empty()) {
    add_units(reading.columns, units, line->number);
    text.drop(1);
  } else if (reading.has_labels && cells.size() == 1 && !is_marked(line->text)) {
    reading.columns.headings.front() = Heading(cells.front());
    text.drop(1);
  }
}

}  // namespace

Header read_header(Text& text, const Roles& roles, Unit given) {
  Reading reading = choose_reading(text, roles);
  Columns& columns = reading.columns;
  if (!columns.missing.empty()) {
    fail("the table has no column {}; see --columns", columns.missing[0]);
  }
  if (!columns.rivals.empty()) {
    fail(
        "more than one column serves the same purpose: {}; pick one by its position with --columns",
        columns.rivals);
  }
  const std::vector<Remark> remarks = read_titles(text, reading);
  const bool has_line = reading.has_header() && !reading.is_commented;
  const std::string line = has_line ? text.ahead(reading.header_line)->text : "";
  text.drop(reading.rows_line);
  read_line_under_header(text, reading);

  const Units units(columns, given, reading.heading_delimiter == Delimiter::spaces);
  for (const Remark& remark : remarks) units.check_remark(remark.text, remark.line_number);
  return {roles,
          std::move(columns),
          units,
          reading.delimiter,
          reading.heading_delimiter,
          reading.has_labels,
          line};
}

Cells units_at(Text& text, std::size_t line, const Columns& columns, Delimiter delimiter) {
  Cells cells = headings_at(text, line, delimiter).cells;
  if (!columns.is_row_of_units(cells)) return {};
  if (!is_marked(text.ahead(line)->text)) return cells;
  // A comment may be prose that only has as many words as there are columns.
  const auto gives_unit = [&](std::size_t at) {
    return is_unit(cells[at]) || is_bracketed(cells[at]);
  };
  const bool is_units = cells.size() == columns.width() &&
                        std::ranges::all_of(columns.sources, [&](const Source& source) {
                          return source.role.kind != Role::Kind::energy || gives_unit(source.value);
                        });
  return is_units ? cells : Cells();
}

void add_units(Columns& columns, const Cells& units, std::size_t line_number) {
  if (units.size() != columns.width()) {
    fail("line {} gives units, but has {} cells for {} columns; write the empty cells", line_number,
         units.size(), columns.width());
  }
  for (std::size_t column = 0; column < units.size(); ++column) {
    columns.headings[column].add_unit(units[column]);
  }
}

}  // namespace isingtc::cli
