#include "cli/table/rows.hpp"

#include <span>

#include "cli/table/alignment.hpp"
#include "cli/table/ecsv.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

constexpr std::string_view remark_headings =
    "note notes comment comments remark remarks compound description name material";

/// The columns at the end that hold remarks: by their headings, or by their text in the first rows.
std::size_t count_remark_columns(Text& text, const Header& header) {
  const Columns& columns = header.columns;
  std::vector<bool> has_text(columns.width());
  std::vector<bool> has_number(columns.width());
  for (const SampleRow& row : sample_from(text, 0, header.delimiter)) {
    if (!columns.fits(row.cells)) continue;
    for (std::size_t column = 0; column < columns.width(); ++column) {
      if (is_absent(row.cells[column])) continue;
      (holds_a_number(row.cells[column]) ? has_number : has_text)[column] = true;
    }
  }
  const auto holds_remarks = [&](std::size_t column) {
    const std::string& name = columns.headings[column].name;
    const bool is_named_so = name.empty() || is_among(name, remark_headings);
    return !columns.is_used(column) && !has_number[column] && (has_text[column] || is_named_so);
  };
  std::size_t count = 0;
  while (holds_remarks(columns.width() - 1 - count)) ++count;
  return count;
}

bool is_labelled_total(const Cells& cells) {
  const auto label = std::ranges::find_if_not(cells, &std::string::empty);
  if (label == cells.end() || looks_numeric(*label)) return false;
  return is_among(key_of(replaced(*label, ":", "")), "total totals grandtotal sum");
}

/// `first` is 1 to pass over the labels, whose heading may have come from another line.
bool has_same_names(const Columns& one, const Columns& other, std::size_t first) {
  return std::ranges::equal(std::span(one.headings).subspan(first),
                            std::span(other.headings).subspan(first), {}, &Heading::name,
                            &Heading::name);
}

}  // namespace

void Row::refuse(std::string_view place, std::string_view cause) {
  if (problem.empty()) problem = fmt::format("line {}, {}: {}", line, place, cause);
}

Rows::Rows(Text& text, const Header& header)
    : text_(text),
      header_(header),
      columns_(header.columns),
      fewest_cells_(columns_.width() - count_remark_columns(text, header)) {}

std::optional<Row> Rows::next() {
  while (const Line* line = text_.ahead(0)) {
    Record record = next_record();
    header_.units.check_remark(record.remark, line->number);
    if (skip(record)) continue;

    Row row{line->number, std::move(record.cells)};
    if (!record.fault.empty()) row.refuse(columns_.place_of(row.cells.size()), record.fault);
    if (line->text.starts_with('#') && is_marked(line->text)) {
      row.refuse(columns_.place_of(0),
                 "this may be a row or a comment; put the cell in quotes, or a space after the #");
    }
    if (may_be_shifted(row.cells, line->text)) {
      row.refuse(columns_.place_of(0),
                 "a cell is blank, and a name may have a space; save the table as CSV");
    }
    fit_to_header(row);
    row.is_totals = is_labelled_total(row.cells) && ends_at(record.lines);
    text_.drop(record.lines);
    return row;
  }
  return std::nullopt;
}

Record Rows::next_record() {
  const std::string& line = text_.ahead(0)->text;
  Record record =
      is_marked(line) ? split(line, header_.delimiter) : record_at(text_, 0, header_.delimiter);
  if (hides_rows(record)) return split(line, header_.delimiter);
  if (header_.delimiter != Delimiter::space) return record;
  // Padding may begin further down, as when the numbers get shorter.
  if (record.fault.empty() && record.cells.size() == columns_.width()) return record;
  Record padded = split(line, Delimiter::spaces);
  const bool has_width = padded.fault.empty() && padded.cells.size() == columns_.width();
  return has_width ? padded : record;
}

/// Two ditto marks, or other stray quotes, would make one cell of the rows between them.
bool Rows::hides_rows(const Record& record) {
  const auto is_a_row = [&](std::size_t line) {
    return columns_.fits(
        split(replaced(text_.ahead(line)->text, "\"", ""), header_.delimiter).cells);
  };
  for (std::size_t line = 1; line < record.lines; ++line) {
    if (is_a_row(line) && is_a_row(0)) return true;
  }
  return false;
}

/// In a printed table, a name such as "sample 2" and a blank cell together leave the right count.
bool Rows::may_be_shifted(const Cells& cells, std::string_view line) const {
  if (header_.delimiter != Delimiter::spaces || cells.size() != columns_.width()) return false;
  const auto last_used = cells.begin() + std::ranges::max(columns_.used);
  return !std::all_of(cells.begin(), last_used, looks_numeric) &&
         has_blank_cell(header_.line, line);
}

/// Drops the next lines unless they are a row, good or bad.
bool Rows::skip(const Record& record) {
  const Line& line = *text_.ahead(0);
  const Cells& cells = record.cells;
  const bool is_comment = is_marked(line.text);
  if (!is_comment && columns_.count_numbers(cells) > 0) return false;
  if (is_comment && columns_.fits(cells) && !trimmed(line.text).starts_with('#')) return false;
  if (is_row_with_marked_label(columns_, cells)) return false;
  if (!is_comment && record.fault.empty() && is_empty_row(cells)) {
    text_.drop(record.lines);
    return true;
  }
  if (skip_repeated_header()) return true;
  header_.units.check_remark(line.text, line.number);
  if (is_comment) text_.drop(1);
  return is_comment;
}

/// Joined files are read whole if each part of their headers agrees with the first.
bool Rows::skip_repeated_header() {
  const Line& line = *text_.ahead(0);
  const bool is_comment = is_marked(line.text);
  const Delimiter delimiter = is_comment ? header_.heading_delimiter : header_.delimiter;
  if (opens_ecsv(line.text)) {
    Columns declared = columns_;
    const Declarations declarations = read_declarations(text_, 0, declared);
    check_again(declared, line.number);
    for (const auto& remark : declarations.remarks) header_.units.check_remark(remark, line.number);
    text_.drop(declarations.lines);
    return true;
  }
  if (const Cells units = units_at(text_, 0, columns_, delimiter); !units.empty()) {
    Columns with_units = columns_;
    add_units(with_units, units, line.number);
    check_again(with_units, line.number);
    text_.drop(1);
    return true;
  }

  Record again = headings_at(text_, 0, delimiter);
  if (header_.has_labels) again.cells.insert(again.cells.begin(), "");
  const Columns columns(again.cells, header_.roles);
  const bool has_width = columns.width() == columns_.width();
  if (!columns.missing.empty() || (is_comment && !has_width)) return false;
  if (has_width && has_same_names(columns, columns_, header_.has_labels ? 1 : 0)) {
    check_again(columns, line.number);
    text_.drop(again.lines);
    return true;
  }
  // Positions find their columns in any words, such as "NA NA NA".
  const bool is_header = !are_all_positions(header_.roles) ||
                         std::ranges::count(columns.headings, "jz", &Heading::name) > 0;
  if (is_header) fail("line {} heads a second table, with other columns", line.number);
  if (!is_comment) check_again(columns, line.number);
  return false;
}

void Rows::check_again(const Columns& columns, std::size_t line) const {
  try {
    header_.units.check(columns);
  } catch (const InvalidInput& refusal) {
    fail("line {} heads a second table, where {}", line, refusal.what());
  }
}

/// Whether the next line that says anything, from this far ahead, is no row.
bool Rows::ends_at(std::size_t distance) {
  for (std::size_t line = distance; line < distance + longest_title; ++line) {
    const Line* later = text_.ahead(line);
    if (later == nullptr) break;
    const Cells cells = split(later->text, header_.delimiter).cells;
    if (!is_marked(later->text) && !is_empty_row(cells)) return columns_.count_numbers(cells) == 0;
  }
  return true;
}

void Rows::fit_to_header(Row& row) const {
  Cells& cells = row.cells;
  const std::size_t width = columns_.width();
  while (cells.size() > width && cells.back().empty()) cells.pop_back();
  // A number cannot have slid left out of a column of remarks, so nothing before it is missing.
  const bool lacks_only_remarks =
      cells.size() >= fewest_cells_ && looks_numeric(cells[fewest_cells_ - 1]);
  if (cells.size() > width) {
    std::string_view advice = "give every column a heading";
    if (is_blank(header_.delimiter)) advice = "does a name with a space need quotes?";
    if (header_.delimiter == Delimiter::comma) advice = "is a decimal comma unquoted?";
    row.refuse(columns_.place_of(width),
               fmt::format("the row has {} cells, but the header only {}; {}", cells.size(), width,
                           advice));
  } else if (cells.size() < width && !lacks_only_remarks) {
    row.refuse(
        columns_.place_of(cells.size()),
        fmt::format(
            "the row has only {} of the header's {} cells, and which are missing cannot be told",
            cells.size(), width));
  }
  cells.resize(width);
}

}  // namespace isingtc::cli
