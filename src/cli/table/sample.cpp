#include "cli/table/sample.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t rows_in_a_sample = 100;

}  // namespace

Sample sample_from(Text& text, std::size_t line, Delimiter delimiter) {
  Sample rows;
  const std::size_t end = line + longest_title;
  while (line < end && rows.size() < rows_in_a_sample && text.ahead(line) != nullptr) {
    const std::string& first_line = text.ahead(line)->text;
    const bool may_have_numbers = first_line.find_first_of("0123456789\"") != first_line.npos;
    Record record =
        !may_have_numbers || is_marked(first_line) ? Record() : record_at(text, line, delimiter);
    if (record.fault.empty() && std::ranges::any_of(record.cells, looks_numeric)) {
      rows.push_back({line, first_line, std::move(record.cells)});
    }
    line += record.lines;
  }
  return rows;
}

std::size_t count_of_width(const Sample& rows, std::size_t width) {
  return std::ranges::count(rows, width, [](const SampleRow& row) { return row.cells.size(); });
}

}  // namespace isingtc::cli
