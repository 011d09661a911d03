#include "cli/table_reader.hpp"

#include <algorithm>
#include <cctype>

#include <fmt/format.h>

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

/// "Jx", " JX " and "J_x" all name jx.
std::string column_key(const std::string& heading) {
  std::string key;
  for (const unsigned char letter : trimmed(heading)) {
    if (letter != '_' && letter != ' ' && letter != '#')
      key += static_cast<char>(std::tolower(letter));
  }
  return key;
}

bool is_blank(const std::string& cell) {
  return trimmed(cell).empty();
}

}  // namespace

std::string trimmed(std::string_view text) {
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view space : {" ", "\t", "\u00a0", "\u202f", "\u200b", "\ufeff"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return std::string(text);
}

TableReader::TableReader(std::istream& input) : lines_(input) {
  while (lines_.line_number() < longest_title) {
    const auto line = lines_.next();
    if (!line) break;
    for (const char delimiter : {',', '\t', ';', '|'}) {
      if (try_header(*line, delimiter)) return;
    }
  }
  if (lines_.line_number() == 0) throw InvalidInput("the file is empty");
  throw InvalidInput(fmt::format(
      "no header: none of the first {} lines has columns named jx, jy and jz, separated by commas, "
      "tabs or semicolons (give a unit with --unit, not in the header)",
      lines_.line_number()));
}

bool TableReader::try_header(const std::string& line, char delimiter) {
  Splitter splitter(delimiter);
  if (!splitter.add(line)) return false;
  std::vector<std::string> keys;
  for (const std::string& cell : splitter.cells) keys.push_back(column_key(cell));
  const std::array names{"jx", "jy", "jz"};
  for (std::size_t axis = 0; axis < names.size(); ++axis) {
    columns_.at(axis) = std::find(keys.begin(), keys.end(), names.at(axis)) - keys.begin();
    if (columns_.at(axis) == keys.size()) return false;
  }
  for (const char* name : names) {
    if (std::count(keys.begin(), keys.end(), name) > 1) {
      throw InvalidInput(
          fmt::format("line {}: more than one column is named {}", lines_.line_number(), name));
    }
  }
  for (const std::string& cell : splitter.cells) header_.push_back(trimmed(cell));
  delimiter_ = delimiter;
  return true;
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

std::optional<Row> TableReader::next() {
  while (have_line(0)) {
    Row row = read_record();
    if (!row.problem.empty()) return row;
    if (std::all_of(row.cells.begin(), row.cells.end(), is_blank)) continue;
    while (row.cells.size() > header_.size() && is_blank(row.cells.back())) row.cells.pop_back();
    if (row.cells.size() > header_.size()) {
      row.problem = fmt::format("column {}: the row has {} cells, but the header only {}{}",
                                header_.size() + 1, row.cells.size(), header_.size(),
                                delimiter_ == ',' ? "; is a decimal comma unquoted?" : "");
      return row;
    }
    row.cells.resize(header_.size());
    const auto repeats_header = [&](std::size_t column) {
      return column_key(row.cells[column]) == column_key(header_[column]);
    };
    if (!std::all_of(columns_.begin(), columns_.end(), repeats_header)) return row;
  }
  return std::nullopt;
}

}  // namespace isingtc::cli
