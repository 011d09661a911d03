#include "cli/table/reading.hpp"

#include "cli/table/alignment.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

Cells with_units_joined(const Cells& words) {
  const auto is_link = [](std::string_view word) { return word == "/" || word == "in"; };
  Cells headings;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool follows_name = i > 0 && !is_bracketed(headings.back());
    const bool starts_bracket = words[i].starts_with('(') || words[i].starts_with('[');
    if (follows_name && (starts_bracket || is_link(words[i]) || is_link(words[i - 1]))) {
      headings.back() += ' ' + words[i];
    } else {
      headings.push_back(words[i]);
    }
  }
  return headings;
}

/// R quotes its labels, and no numbers.
bool has_quoted_label(const SampleRow& row) {
  const auto filled = std::ranges::count(row.cells, false, &std::string::empty);
  const bool has_bare_cell = std::ranges::count(row.text, '"') < 2 * filled;
  // Quoted text is no sign if the cell too many may be only a delimiter at the end.
  const bool is_sign = looks_numeric(row.cells.front()) || !row.cells.back().empty();
  return row.text.starts_with('"') && has_bare_cell && is_sign;
}

bool has_lone_mark(std::string_view header) {
  return header.starts_with('#') && header.find_first_of(",;|\t") == 1;
}

bool starts_with_count(const SampleRow& row) {
  return std::ranges::all_of(row.cells.front(), is_digit);
}

/// A # in a cell of its own heads the numbers of the rows. Before a tab it may be a comment mark.
bool mark_heads(std::string_view header, const SampleRow& row) {
  if (!has_lone_mark(header)) return false;
  return header[1] != '\t' || (starts_with_count(row) && !row.cells.back().empty());
}

/// The readings of one header over the rows of one delimiter.
class Trial {
 public:
  Trial(Text& text, const Reading& plain, const Cells& headings, const Roles& roles)
      : plain_(plain),
        header_(text.ahead(plain.header_line)->text),
        headings_(headings),
        roles_(roles),
        rows_(sample_from(text, plain.rows_line, plain.delimiter)) {}

  /// Rows that are a cell too long have that cell first or last, unless they show which.
  [[nodiscard]] std::vector<Reading> readings() const {
    if (is_blank(plain_.delimiter) && has_words_between_tabs()) return {};
    const std::size_t width = headings_.size();
    // R and pandas put no header in a comment, and so a space at the end of a row is only that.
    const bool may_have_labels = !plain_.is_commented || plain_.delimiter != Delimiter::space;
    if (!may_have_labels || count_of_width(rows_, width + 1) <= count_of_width(rows_, width)) {
      if (may_count_its_rows()) return {of_exact_width(), with_labels(width)};
      return {of_exact_width()};
    }
    const Reading labelled = with_labels(width + 1);
    const bool reads_labels = labelled.columns.is_used(0);
    const bool shows_labels = is_printed_with_labels() || all_long_rows(has_quoted_label) ||
                              all_long_rows([&](auto& row) { return mark_heads(header_, row); });
    if (are_all_positions(roles_) && is_blank(plain_.delimiter) && !is_surely_a_header()) return {};
    if (shows_labels && reads_labels) {
      fail("column 1 holds the labels of the rows, and has no heading; --columns counts it");
    }
    if (shows_labels) return {labelled};
    if (reads_labels) return {with_last_cell()};
    return {with_last_cell(), labelled};
  }

 private:
  template <class Test>
  [[nodiscard]] bool all_long_rows(const Test& test) const {
    return std::ranges::all_of(rows_, [&](const SampleRow& row) {
      return row.cells.size() != headings_.size() + 1 || test(row);
    });
  }

  /// Then the tabs part the cells, and the spaces belong to them.
  [[nodiscard]] bool has_words_between_tabs() const {
    const auto has_words = [](const std::string& cell) { return cell.find(' ') != cell.npos; };
    return header_.find('\t') != header_.npos &&
           std::ranges::any_of(rows_, [&](const SampleRow& row) {
             const Cells cells = split(row.text, Delimiter::tab).cells;
             return cells.size() > 1 && std::ranges::any_of(cells, has_words);
           });
  }

  /// Then the # may head a column, with every row short of its last cell.
  [[nodiscard]] bool may_count_its_rows() const {
    return has_lone_mark(header_) && std::ranges::all_of(rows_, starts_with_count);
  }

  [[nodiscard]] bool is_printed_with_labels() const {
    const auto has_label = [&](const SampleRow& row) { return starts_left_of(header_, row.text); };
    // pandas ends with "[5 rows x 3 columns]".
    const auto is_other = [&](const SampleRow& row) { return row.text.starts_with('['); };
    return plain_.delimiter == Delimiter::spaces && !rows_.empty() &&
           std::ranges::all_of(rows_, [&](auto& row) { return has_label(row) || is_other(row); });
  }

  /// Positions find their columns in any words, and a title may be a word short of the rows.
  [[nodiscard]] bool is_surely_a_header() const {
    const auto names_jz = [](const std::string& cell) { return Heading(cell).name == "jz"; };
    return plain_.is_quoted || std::ranges::any_of(headings_, names_jz);
  }

  [[nodiscard]] Reading of_exact_width() const {
    Reading reading = plain_;
    reading.may_lack_a_cell = count_of_width(rows_, headings_.size()) > 0 &&
                              is_printed_with_labels() && !are_all_positions(roles_) &&
                              reading.columns.used.size() < headings_.size();
    reading.try_on(rows_, headings_.size());
    return reading;
  }

  [[nodiscard]] Reading with_labels(std::size_t width_of_rows) const {
    Cells headings = headings_;
    headings.insert(headings.begin(), "");
    Reading reading = plain_;
    reading.columns = Columns(headings, roles_);
    reading.has_labels = true;
    reading.try_on(rows_, width_of_rows);
    return reading;
  }

  /// Only positions give that cell a column. Otherwise it has to be empty, or the row is bad.
  [[nodiscard]] Reading with_last_cell() const {
    Cells headings = headings_;
    headings.emplace_back();
    Reading reading = plain_;
    if (are_all_positions(roles_)) reading.columns = Columns(headings, roles_);
    reading.try_on(rows_, headings.size());
    return reading;
  }

  const Reading& plain_;
  std::string_view header_;
  const Cells& headings_;
  const Roles& roles_;
  Sample rows_;
};

/// Between single spaces, only the heading of the labels is ever empty. Any other is padding.
bool is_padded(const Cells& headings) {
  return std::any_of(headings.begin() + 1, headings.end(), std::mem_fn(&std::string::empty));
}

/// numpy.savetxt, for one, writes the header's words as given, whatever its delimiter.
std::vector<Delimiter> delimiters_of_rows(Text& text, const Reading& reading, const Roles& roles) {
  std::vector<Delimiter> found{reading.heading_delimiter};
  const bool is_named_in_words = is_blank(reading.heading_delimiter) && !are_all_positions(roles);
  if (!reading.is_commented && !is_named_in_words) return found;
  const Sample rows = sample_from(text, reading.rows_line, reading.heading_delimiter);
  const auto has_numbers = [&](const SampleRow& row) {
    return reading.columns.has_numbers(row.cells);
  };
  if (std::ranges::any_of(rows, has_numbers)) return found;
  const std::vector<Delimiter> own = delimiters_in(text.ahead(reading.header_line)->text);
  using enum Delimiter;
  for (const Delimiter other : {tab, semicolon, bar, comma, spaces}) {
    // The header's own delimiters are each tried in their turn.
    if (std::ranges::count(own, other) == 0 || other == spaces) found.push_back(other);
  }
  return found;
}

}  // namespace

void Reading::try_on(const Sample& rows, std::size_t width) {
  rows_of_its_width = count_of_width(rows, width);
  for (const SampleRow& row : rows) {
    const bool is_complete = columns.has_numbers(row.cells);
    const bool is_surely_a_row = is_complete || std::ranges::all_of(row.cells, looks_numeric);
    if (is_surely_a_row) first_row = std::min(first_row, row.line);
    if (!is_complete) continue;
    for (const std::size_t column : columns.used) {
      numbers[row.line].push_back(column < row.cells.size() ? row.cells[column] : "");
    }
  }
}

Record headings_at(Text& text, std::size_t line, Delimiter delimiter) {
  const std::string& first_line = text.ahead(line)->text;
  const bool is_comment = is_marked(first_line);
  Record record =
      is_comment ? split(without_mark(first_line), delimiter) : record_at(text, line, delimiter);
  Cells& cells = record.cells;
  // The delimiter after a lone mark, or the first word of "# Columns: jx jy jz".
  if (is_comment && !cells.empty() && (cells[0].empty() || cells[0].ends_with(':'))) {
    cells.erase(cells.begin());
  }
  if (delimiter == Delimiter::spaces) cells = with_units_joined(cells);
  return record;
}

std::vector<Reading> readings_at(Text& text, std::size_t line, const Roles& roles) {
  std::vector<Reading> found;
  const std::string& first_line = text.ahead(line)->text;
  for (const Delimiter delimiter : delimiters_in(first_line)) {
    const Record header = headings_at(text, line, delimiter);
    if (!header.fault.empty() || header.cells.empty()) continue;
    if (delimiter == Delimiter::space && is_padded(header.cells)) continue;
    Reading plain{Columns(header.cells, roles),
                  delimiter,
                  delimiter,
                  line,
                  line + header.lines,
                  is_marked(first_line),
                  first_line.starts_with('"')};
    // The last position may lie past a header that is a cell short.
    const bool may_serve = are_all_positions(roles)
                               ? may_head_positions(header.cells, plain.columns)
                               : plain.columns.missing.empty();
    if (!may_serve) continue;
    for (const Delimiter of_rows : delimiters_of_rows(text, plain, roles)) {
      plain.delimiter = of_rows;
      for (Reading& reading : Trial(text, plain, header.cells, roles).readings()) {
        const bool has_grounds = of_rows == delimiter || !reading.numbers.empty();
        if (reading.columns.missing.empty() && has_grounds) found.push_back(std::move(reading));
      }
    }
  }
  return found;
}

bool may_head_positions(const Cells& cells, const Columns& columns) {
  bool has_word = false;
  for (const std::size_t column : columns.used) {
    if (column >= cells.size()) continue;
    const std::string& cell = cells[column];
    if (looks_numeric(cell)) return false;
    const bool is_surely_a_unit = is_unit(cell) && cell != "J";
    has_word = has_word || !(is_absent(cell) || is_surely_a_unit || is_bracketed(cell));
  }
  return has_word;
}

bool is_row_with_marked_label(const Columns& columns, const Cells& cells) {
  if (!columns.fits(cells) || !cells[0].starts_with('#')) return false;
  // After a lone mark, or a mark and a space, a row has been put aside on purpose.
  return cells[0] != "#" && !cells[0].starts_with("# ");
}

}  // namespace isingtc::cli
