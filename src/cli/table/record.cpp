#include "cli/table/record.hpp"

namespace isingtc::cli {
namespace {

constexpr std::string_view hard_space = "\u00a0";

bool is_blank(char letter) {
  return letter == ' ' || letter == '\t';
}

/// Adds the cells of one line to a record.
class Splitter {
 public:
  Splitter(Record& record, std::string_view line)
      : record_(record),
        rest_(line),
        at_spaces_(record.delimiter == ' '),
        delimiter_(record.delimiter == framing_bars ? '|' : record.delimiter),
        place_(record.is_open ? Place::quoted : Place::before_cell) {}

  void run() {
    while (!rest_.empty()) {
      if (place_ == Place::quoted) {
        take_quoted();
      } else if (const std::size_t length = delimiter_length(); length > 0) {
        take_delimiter(length);
      } else if (place_ == Place::bare) {
        record_.cells.back() += take_letter();
      } else if (place_ == Place::after_quote) {
        take_stray();
      } else if (is_at_remark()) {
        record_.remark = rest_;
        break;
      } else {
        start_cell();
      }
    }
    record_.is_open = place_ == Place::quoted;
  }

 private:
  enum class Place { before_cell, bare, quoted, after_quote };

  char take_letter() {
    const char letter = rest_.front();
    rest_.remove_prefix(1);
    return letter;
  }

  /// Zero if no delimiter comes next.
  [[nodiscard]] std::size_t delimiter_length() const {
    if (!at_spaces_) return rest_.front() == delimiter_ ? 1 : 0;
    if (is_blank(rest_.front())) return 1;
    return rest_.starts_with(hard_space) ? hard_space.size() : 0;
  }

  [[nodiscard]] bool is_at_remark() const {
    if (!at_spaces_ || record_.cells.empty() || rest_.front() != '#') return false;
    return rest_.size() == 1 || is_blank(rest_[1]);
  }

  void take_delimiter(std::size_t length) {
    rest_.remove_prefix(length);
    if (!at_spaces_) record_.cells.emplace_back();
    place_ = Place::before_cell;
  }

  /// Spaces are kept, unless a quote follows them.
  void start_cell() {
    if (at_spaces_) record_.cells.emplace_back();
    const char letter = take_letter();
    if (letter == '"') {
      record_.cells.back().clear();
      if (record_.cells.size() == 1) record_.starts_with_quote = true;
      place_ = Place::quoted;
      return;
    }
    record_.cells.back() += letter;
    if (letter == ' ') return;
    record_.has_bare_cell = true;
    place_ = Place::bare;
  }

  /// Two quotes stand for one.
  void take_quoted() {
    const char letter = take_letter();
    if (letter != '"') {
      record_.cells.back() += letter;
    } else if (rest_.starts_with('"')) {
      record_.cells.back() += take_letter();
    } else {
      place_ = Place::after_quote;
    }
  }

  void take_stray() {
    const char letter = take_letter();
    if (!is_blank(letter) && record_.stray_column == 0) record_.stray_column = record_.cells.size();
  }

  Record& record_;
  std::string_view rest_;
  bool at_spaces_;
  char delimiter_;
  Place place_;
};

std::string_view without_frame(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with('|')) line.remove_prefix(1);
  if (line.ends_with('|')) line.remove_suffix(1);
  return line;
}

/// As the parts of "15.27 +- 0.03" and "15.27 (3)" do, and in headings any bracket.
bool belong_together(std::string_view left, std::string_view right, bool are_headings) {
  for (const std::string_view sign : plus_minus_signs) {
    if (left.ends_with(sign) || right.starts_with(sign)) return looks_numeric(left);
  }
  if (!is_bracketed(right)) return false;
  return are_headings || (looks_numeric(right) && looks_numeric(left));
}

/// Mends a split at spaces.
Cells rejoined(Cells parts, bool are_headings) {
  Cells cells;
  for (std::string& part : parts) {
    if (!cells.empty() && belong_together(cells.back(), part, are_headings)) {
      cells.back() += ' ' + part;
    } else {
      cells.push_back(std::move(part));
    }
  }
  return cells;
}

}  // namespace

std::array<char, 5> delimiters_for(std::string_view line) {
  const bool is_framed = trimmed(line).starts_with('|') && trimmed(line).ends_with('|');
  return {'\t', ';', is_framed ? framing_bars : '|', ',', ' '};
}

void Record::add(std::string_view line, std::string_view ending) {
  const bool is_first_line = end == first;
  ++end;
  if (is_first_line && delimiter != ' ') cells.emplace_back();
  Splitter(*this, delimiter == framing_bars ? without_frame(line) : line).run();
  if (is_open) {
    cells.back() += ending;
  } else if (delimiter == ' ') {
    cells = rejoined(std::move(cells), /*are_headings=*/false);
    ends_with_space = line.ends_with(' ');
  }
}

Record Record::as_headings() && {
  if (is_open) cells.clear();
  if (delimiter != ' ') return std::move(*this);
  cells = rejoined(std::move(cells), /*are_headings=*/true);
  // As in "# Columns: jx jy jz".
  const bool has_label = has_mark() && cells.size() > 1 && cells[1].ends_with(':');
  if (has_label) {
    remark += ' ' + cells[1];
    cells.erase(cells.begin() + 1);
  }
  return std::move(*this);
}

bool Record::has_mark() const {
  return !cells.empty() && is_marked(cells[0]) && without_mark(cells[0]).empty();
}

Cells row_cells(std::string_view line, char delimiter) {
  Record record{delimiter};
  record.add(line);
  return record.is_open ? Cells() : std::move(record.cells);
}

}  // namespace isingtc::cli
