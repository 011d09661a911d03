#include "cli/table/decimal_mark.hpp"

#include "cli/table/words.hpp"

namespace isingtc::cli {
namespace {

/// An apostrophe stands for every mark that can only group digits.
constexpr std::string_view numeral_letters = "0123456789.,'";

char other_mark(char mark) {
  return mark == '.' ? ',' : '.';
}

std::string with_apostrophes(std::string_view cell) {
  std::string text;
  while (!cell.empty()) {
    std::size_t length = 0;
    if (!is_digit(cell.front()) && !text.empty() && is_digit(text.back())) {
      for (const std::string_view gap : {" ", "\u00a0", "\u2009", "\u202f", "\u2019"}) {
        const bool is_inside = cell.starts_with(gap) && cell.size() > gap.size();
        if (is_inside && is_digit(cell[gap.size()])) length = gap.size();
      }
    }
    text += length > 0 ? '\'' : cell.front();
    cell.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return text;
}

/// Most numbers are so, and need no closer look once the point is known to mark decimals.
bool is_digits_and_point(std::string_view cell) {
  const auto is_plain = [](char letter) {
    return is_digit(letter) || letter == '.' || letter == '-';
  };
  return std::ranges::all_of(cell, is_plain) && std::ranges::count(cell, '.') <= 1;
}

/// Calls `visit(numeral, has_exponent)` for each run of digits and marks; 1,5+-0,1 has two.
template <class Visit>
void for_each_numeral(std::string_view text, const Visit& visit) {
  std::size_t first = text.find_first_of(numeral_letters);
  while (first != text.npos) {
    const std::size_t end = std::min(text.find_first_not_of(numeral_letters, first), text.size());
    visit(text.substr(first, end - first), text.find_first_of("eEdD", end) == end);
    first = text.find_first_of(numeral_letters, end);
  }
}

/// The digits of "1,250,000", or nothing if the groups are not thousands.
std::optional<std::string> ungrouped(std::string_view whole) {
  const auto first_mark = std::ranges::find_if_not(whole, is_digit);
  if (first_mark == whole.end()) return std::string(whole);
  std::string digits(whole.begin(), first_mark);
  if (digits.empty() || digits.size() > digits_in_a_group || digits[0] == '0') return std::nullopt;
  for (std::string_view rest(first_mark, whole.end()); !rest.empty();) {
    const std::string_view group = rest.substr(1, digits_in_a_group);
    const bool is_group = group.size() == digits_in_a_group && std::ranges::all_of(group, is_digit);
    if (rest.front() != *first_mark || !is_group) return std::nullopt;
    digits += group;
    rest.remove_prefix(1 + group.size());
  }
  return digits;
}

/// With a point, if `mark` can be its decimal mark. No number with an exponent has groups.
std::optional<std::string> read_with(char mark, std::string_view numeral, bool has_exponent) {
  const std::size_t at = numeral.find(mark);
  const std::string_view whole = numeral.substr(0, at);
  if (has_exponent && !std::ranges::all_of(whole, is_digit)) return std::nullopt;
  std::optional<std::string> digits = ungrouped(whole);
  if (!digits || at == numeral.npos) return digits;
  const std::string_view fraction = numeral.substr(at + 1);
  if (!std::ranges::all_of(fraction, is_digit)) return std::nullopt;
  return digits->append(".").append(fraction);
}

}  // namespace

void DecimalMark::Signs::note(std::string_view cell) {
  if ((decimal.contains('.') && is_digits_and_point(cell)) || !looks_numeric(cell)) return;
  for_each_numeral(with_apostrophes(cell), [&](std::string_view numeral, bool has_exponent) {
    const bool fits_point = read_with('.', numeral, has_exponent).has_value();
    if (fits_point == read_with(',', numeral, has_exponent).has_value()) return;
    const char mark = fits_point ? '.' : ',';
    decimal.insert(mark);
    if (numeral.find(other_mark(mark)) != numeral.npos) grouping.insert(other_mark(mark));
  });
}

void DecimalMark::learn_from(const std::vector<Row>& rows) {
  if (declared_) return;
  const Columns& columns = header_.columns;
  for (const Row& row : rows) {
    if (!row.problem.empty()) continue;
    for (const std::size_t column : columns.used) used_.note(row.cells[column]);
    if (!used_.decimal.empty()) continue;
    for (const std::string& cell : row.cells) unused_.note(cell);
    for (const Source& source : columns.sources) {
      const Words digits = words_of(row.cells[source.value], "-+");
      const bool is_hundreds = digits.size() == 1 && digits[0].size() == digits_in_a_group &&
                               std::ranges::all_of(digits[0], is_digit);
      if (is_hundreds && source.role.kind == Role::Kind::energy) has_hundreds_ = true;
    }
  }
  if (relied_on_ && used_.decimal.contains(other_mark(*relied_on_))) {
    fail(
        "from line {} on, numbers have the decimal mark '{}', but earlier ones were read with "
        "'{}'; check them, and pass --decimal",
        rows.front().line, other_mark(*relied_on_), *relied_on_);
  }
}

/// The one mark that the numbers show. If they show none, the one that goes with the delimiter.
std::optional<char> DecimalMark::mark() const {
  const std::set<char>& shown = signs().decimal;
  if (shown.size() == 1) return *shown.begin();
  if (relied_on_) return relied_on_;
  // Only spreadsheets group thousands, and they put no spaces between their cells.
  if (!shown.empty() || (has_hundreds_ && !is_blank(header_.delimiter))) return std::nullopt;
  return header_.delimiter == Delimiter::semicolon ? ',' : '.';
}

std::string DecimalMark::plain_numeral(std::string_view numeral, bool has_exponent,
                                       std::string_view cell) {
  const auto by_point = read_with('.', numeral, has_exponent);
  const auto by_comma = read_with(',', numeral, has_exponent);
  if (!by_point && !by_comma) fail("'{}' is no number, with either decimal mark", cell);
  if (declared_) {
    const auto& number = declared_ == '.' ? by_point : by_comma;
    if (!number) fail("'{}' does not use the mark of --decimal", cell);
    return *number;
  }
  if (!by_comma || by_comma == by_point) return by_point.value_or("");
  if (!by_point) return *by_comma;

  // A lone 1.250 among decimal commas may be a slip, unless others too are grouped like that.
  const char written = numeral[numeral.find_first_of(".,")];
  const std::optional<char> decimal = mark();
  if (decimal != written && !(decimal && signs().grouping.contains(written))) {
    fail("'{}' is ambiguous: pass --decimal point for {}, or --decimal comma for {}", cell,
         *by_point, *by_comma);
  }
  relied_on_ = decimal;
  return decimal == '.' ? *by_point : *by_comma;
}

std::string DecimalMark::plain(std::string_view cell) {
  const bool shows_only_point = used_.decimal.size() == 1 && used_.decimal.contains('.');
  if (shows_only_point && is_digits_and_point(cell)) return std::string(cell);
  const std::string text = with_apostrophes(cell);
  std::string result;
  const char* copied = text.data();
  for_each_numeral(text, [&](std::string_view numeral, bool has_exponent) {
    result.append(copied, numeral.data());
    result += plain_numeral(numeral, has_exponent, cell);
    copied = numeral.data() + numeral.size();
  });
  return result.append(copied);
}

}  // namespace isingtc::cli
