#include "cli/table/table_reader.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/error.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t longest_title = 100;
constexpr std::size_t most_lines_in_a_cell = 100;

/// Splits lines into cells. A quote counts only at the start of a cell, so 5" stays as it is.
class Splitter {
 public:
  explicit Splitter(char delimiter) : delimiter_(delimiter) {}

  /// False if the line ends inside a quoted cell, which the next line then continues.
  bool add(std::string_view line) {
    if (quoted_) cells.back() += '\n';
    for (std::size_t i = 0; i < line.size(); ++i) {
      const char letter = line[i];
      if (quoted_ && letter == '"') {
        quoted_ = line.substr(i + 1).starts_with('"');
        if (quoted_) cells.back() += line[++i];
        const auto after = line.find_first_not_of(' ', i + 1);
        stray_text = stray_text || (!quoted_ && after < line.size() && line[after] != delimiter_);
      } else if (!quoted_ && letter == delimiter_) {
        cells.emplace_back();
        at_start_ = true;
      } else if (at_start_ && letter == '"') {
        cells.back().clear();
        quoted_ = true;
        at_start_ = false;
      } else {
        cells.back() += letter;
        at_start_ = at_start_ && letter == ' ';
      }
    }
    return !quoted_;
  }

  std::vector<std::string> cells{1};
  bool stray_text = false;  ///< something followed a closing quote

 private:
  char delimiter_;
  bool quoted_ = false;
  bool at_start_ = true;
};

bool is_blank(const std::string& cell) {
  return trimmed(cell).empty();
}

}  // namespace

TableReader::TableReader(std::istream& input) : lines_(input) {
  std::size_t nearest_line = 0;
  while (lines_.line_number() < longest_title) {
    const auto line = lines_.next();
    if (!line) break;
    for (const char delimiter : {',', '\t', ';', '|'}) {
      Splitter splitter(delimiter);
      if (!splitter.add(*line)) continue;
      Header candidate(splitter.cells);
      if (candidate.missing().size() >= header_.missing().size()) continue;
      header_ = std::move(candidate);
      delimiter_ = delimiter;
      nearest_line = lines_.line_number();
      if (header_.missing().empty()) return;
    }
  }
  if (lines_.line_number() == 0) throw InvalidInput("the file is empty");
  if (nearest_line > 0) {
    throw InvalidInput(fmt::format("no header: line {} comes nearest, but has no column {}",
                                   nearest_line, fmt::join(header_.missing(), " or ")));
  }
  throw InvalidInput(
      "no header: no line near the top has columns named jx, jy and jz, separated by commas, tabs, "
      "semicolons or |");
}

bool TableReader::have_line(std::size_t index) {
  if (index < ahead_.size()) return true;
  auto line = lines_.next();
  if (line) ahead_.push_back(std::move(*line));
  return line.has_value();
}

Row TableReader::read_record() {
  Row row;
  row.line = lines_.line_number() + 1 - ahead_.size();
  Splitter splitter(delimiter_);
  bool closed = splitter.add(ahead_.front());
  const std::size_t open_column = splitter.cells.size();
  std::size_t used = 1;
  while (!closed && used < most_lines_in_a_cell && have_line(used)) {
    closed = splitter.add(ahead_[used++]);
  }
  if (!closed || (used > 1 && splitter.stray_text)) {
    // Only this line is given up, so one stray quote does not swallow the rows below it.
    row.problem = fmt::format("column {}: a quote opens here and is never closed", open_column);
    used = 1;
  }
  ahead_.erase(ahead_.begin(), ahead_.begin() + static_cast<std::ptrdiff_t>(used));
  row.cells = std::move(splitter.cells);
  return row;
}

bool TableReader::repeats_header(const Row& row) const {
  const Header again(row.cells);
  if (!again.missing().empty()) return false;
  if (again.names_the_columns_of(header_)) return true;
  throw InvalidInput(fmt::format(
      "line {} heads a second table, with other columns; give each table its own file", row.line));
}

std::optional<Row> TableReader::next() {
  const std::size_t width = header_.headings().size();
  while (have_line(0)) {
    Row row = read_record();
    if (!row.problem.empty()) return row;
    if (std::all_of(row.cells.begin(), row.cells.end(), is_blank) || repeats_header(row)) continue;
    while (row.cells.size() > width && is_blank(row.cells.back())) row.cells.pop_back();
    if (row.cells.size() > width) {
      row.problem = fmt::format("column {}: the row has {} cells, but the header only {}{}",
                                width + 1, row.cells.size(), width,
                                delimiter_ == ',' ? "; is a decimal comma unquoted?" : "");
    }
    row.cells.resize(width);
    return row;
  }
  return std::nullopt;
}

}  // namespace isingtc::cli
