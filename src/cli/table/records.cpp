#include "cli/table/records.hpp"

#include <csv.h>

#include <iomanip>
#include <sstream>

namespace isingtc::cli {
namespace {

constexpr std::size_t most_columns = 100'000;
constexpr std::size_t most_lines_in_a_record = 100;

constexpr std::string_view open_quote = "a quote opens here and is never closed";
constexpr std::string_view stray_quote =
    "a quote stands inside the cell; put quotes around the cell, and double those inside it";

/// Strict, since the lax mode lets an open quote swallow the rows below it.
class CsvParser {
 public:
  CsvParser(Delimiter delimiter, bool has_quoting) {
    csv_init(&parser_, CSV_STRICT | CSV_REPALL_NL);
    csv_set_delim(&parser_, static_cast<unsigned char>(delimiter));
    if (!has_quoting) csv_set_quote(&parser_, '\0');  // which no text has
  }
  CsvParser(const CsvParser&) = delete;
  CsvParser& operator=(const CsvParser&) = delete;
  ~CsvParser() { csv_free(&parser_); }

  void add(std::string_view line, std::string_view ending) {
    record.fault = open_quote;
    for (const std::string_view part : {line, ending.empty() ? "\n" : ending}) {
      if (csv_parse(&parser_, part.data(), part.size(), end_cell, end_record, &record) <
          part.size()) {
        record.fault = stray_quote;
        return;
      }
    }
  }

  Record record;

 private:
  static void end_cell(void* text, std::size_t size, void* record) {
    static_cast<Record*>(record)->cells.emplace_back(static_cast<const char*>(text), size);
  }
  static void end_record(int /*ending*/, void* record) { static_cast<Record*>(record)->fault = {}; }

  csv_parser parser_{};
};

/// In a line where none does, a quote is only a letter, as in 5" disk.
bool has_cell_that_starts_with_quote(std::string_view line, Delimiter delimiter) {
  bool is_at_start = true;
  for (const char letter : line) {
    if (letter == '"' && is_at_start) return true;
    const bool is_padding = letter == ' ' || letter == '\t';
    is_at_start = letter == static_cast<char>(delimiter) || (is_at_start && is_padding);
  }
  return false;
}

/// Whether `word` goes on with the number before it, as in "1.5 +- 0.1" and "1.5 (1)".
bool continues_number(std::string_view before, std::string_view word) {
  const auto joins = [&](std::string_view sign) { return word == sign || before.ends_with(sign); };
  const bool is_error = word.starts_with('(') && looks_numeric(word);
  return (is_error || std::ranges::any_of(plus_minus_signs, joins)) && looks_numeric(before);
}

Record split_at_spaces(std::string_view line) {
  std::istringstream words(replaced(line, "\u00a0", " "));
  Record record;
  while (!(words >> std::ws).eof()) {
    const bool is_quoted = words.peek() == '"';
    std::string word;
    if (!(words >> std::quoted(word))) {
      record.fault = open_quote;
      break;
    }
    if (!words.eof() && words.peek() > ' ') {
      record.fault = stray_quote;
      break;
    }
    if (word == "#" && !is_quoted) {
      std::getline(words, record.remark);
      break;
    }
    if (!record.cells.empty() && continues_number(record.cells.back(), word)) {
      record.cells.back() += ' ' + word;
    } else {
      record.cells.push_back(std::move(word));
    }
  }
  return record;
}

bool is_framed(std::string_view line) {
  line = trimmed(line);
  return line.size() > 1 && line.starts_with('|') && line.ends_with('|');
}

std::string_view inside_frame(std::string_view line) {
  line = trimmed(line);
  if (line.starts_with('|')) line.remove_prefix(1);
  if (line.ends_with('|')) line.remove_suffix(1);
  return line;
}

Record within_limit(Record record) {
  if (record.cells.size() > most_columns) fail("a line has more than the limit of 100,000 columns");
  return record;
}

}  // namespace

std::vector<Delimiter> delimiters_in(std::string_view line) {
  using enum Delimiter;
  const bool may_go_on = std::ranges::count(line, '"') % 2 == 1;
  std::vector<Delimiter> found;
  // Commas come late since they may be decimal marks, and spaces since they pad the others.
  for (const Delimiter delimiter : {tab, semicolon, bar, comma, space}) {
    if (!may_go_on && line.find(static_cast<char>(delimiter)) == line.npos) continue;
    found.push_back(delimiter == bar && is_framed(line) ? framing_bars : delimiter);
  }
  found.push_back(spaces);
  return found;
}

Record split(std::string_view line, Delimiter delimiter) {
  if (delimiter == Delimiter::spaces) return within_limit(split_at_spaces(line));
  const bool is_markdown = delimiter == Delimiter::framing_bars;
  if (is_markdown) line = inside_frame(line);
  CsvParser parser(is_markdown ? Delimiter::bar : delimiter,
                   !is_markdown && has_cell_that_starts_with_quote(line, delimiter));
  parser.add(line, "");
  return within_limit(std::move(parser.record));
}

Record record_at(Text& text, std::size_t distance, Delimiter delimiter) {
  Record first_line = split(text.ahead(distance)->text, delimiter);
  const bool may_span_lines =
      delimiter != Delimiter::spaces && delimiter != Delimiter::framing_bars;
  if (first_line.fault != open_quote || !may_span_lines) return first_line;

  CsvParser parser(delimiter, /*has_quoting=*/true);
  for (std::size_t lines = 1; lines <= most_lines_in_a_record; ++lines) {
    const Line* line = text.ahead(distance + lines - 1);
    if (line == nullptr) break;
    parser.add(line->text, line->ending);
    parser.record.lines = lines;
    if (parser.record.fault.empty()) return within_limit(std::move(parser.record));
    if (parser.record.fault == stray_quote) break;
  }
  return first_line;
}

}  // namespace isingtc::cli
