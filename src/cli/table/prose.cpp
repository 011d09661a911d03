#include "cli/table/prose.hpp"

#include "cli/table/cells.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

/// How far from its unit a factor is looked for, in bytes.
constexpr std::size_t factor_reach = 40;

/// Factors are endless, so the memory and the warnings need a limit.
constexpr std::size_t most_remarked_units = 20;

constexpr std::string_view decimal_digits = "0123456789";

/// Compared byte by byte.
constexpr std::string_view times_or_over = "x*/\u00d7\u00b7";

/// What may stand between a factor and its unit, besides those.
constexpr std::string_view padding = " \t()[]$~";

bool has_digit(std::string_view text) {
  return text.find_first_of(decimal_digits) != text.npos;
}

bool starts_with_operator(std::string_view text) {
  return !text.empty() && times_or_over.find(text[0]) != text.npos;
}

/// With an exponent, or from 1000 up, or from 0.01 down. Others, as in "10 K", are mostly measured.
bool is_power_of_ten(std::string_view word) {
  for (const std::string_view start :
       {"10^", "10**", "10\u207b", "10\u00b2", "10\u00b3", "1e", "1E", "1.0e", "1.0E"}) {
    if (word.starts_with(start)) return true;
  }
  if (is_among(word, "10-3 10-6 10\u22123 10\u22126")) return true;  // as copied from a PDF
  const bool has_one_one = std::ranges::count(word, '1') == 1;
  const bool is_round = has_one_one && word.find_first_not_of("01.,") == word.npos;
  return is_round &&
         (word.starts_with("1000") || word.starts_with("0.0") || word.starts_with("0,0"));
}

std::string_view without_trailing(std::string_view text, std::string_view letters) {
  return text.substr(0, text.find_last_not_of(letters) + 1);
}

std::string_view without_leading(std::string_view text, std::string_view letters) {
  return text.substr(std::min(text.find_first_not_of(letters), text.size()));
}

/// The length of the factor that `text` ends in, with what follows it, as "10^-3 " or "x100 in ".
std::size_t length_of_last_factor(std::string_view text) {
  std::string_view rest = without_trailing(text, padding);
  if (rest.ends_with(" in")) rest.remove_suffix(std::string_view(" in").size());
  for (const std::string_view between : {padding, times_or_over, padding}) {
    rest = without_trailing(rest, between);
  }
  const std::size_t first = rest.find_last_of(padding) + 1;
  const std::string_view word = rest.substr(first);
  const std::string_view lead = without_trailing(rest.substr(0, first), padding);
  const bool is_announced = starts_with_operator(word) || lead.ends_with("units of");
  const std::string_view number = without_leading(word, times_or_over);
  const bool is_factor = is_power_of_ten(number) || (is_announced && looks_numeric(number));
  return is_factor ? text.size() - first : 0;
}

/// The length of the factor that `text` starts with, as "/100" or " x 1000".
std::size_t length_of_first_factor(std::string_view text) {
  const std::string_view rest = without_leading(text, padding);
  if (!starts_with_operator(rest)) return 0;
  const std::string_view number = without_leading(without_leading(rest, times_or_over), padding);
  if (!has_digit(number.substr(0, 1))) return 0;
  const std::size_t length = std::min(number.find_first_of(padding), number.size());
  return text.size() - number.size() + length;
}

/// `span`, a view into `text`, with the factors on either side of it.
std::string_view with_factors(std::string_view text, std::string_view span) {
  const std::size_t first = span.data() - text.data();
  const std::size_t reach = std::min(first, factor_reach);
  const std::size_t before = length_of_last_factor(text.substr(first - reach, reach));
  const std::size_t after = length_of_first_factor(text.substr(first + span.size(), factor_reach));
  return text.substr(first - before, before + span.size() + after);
}

}  // namespace

void add_units_in_prose(std::string_view text, std::set<std::string>& units) {
  for (const std::string_view span : unit_spans(without_mark(text))) {
    const bool is_likely_a_symbol = span.size() == 1 && span != "K";
    if (is_likely_a_symbol || is_boltzmann(span)) continue;
    const std::string_view scaled = with_factors(text, span);
    if (scaled != span && units.size() < most_remarked_units) {
      units.emplace(scaled);
    } else {
      units.insert(unit_in(span));
    }
  }
}

}  // namespace isingtc::cli
