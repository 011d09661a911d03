#include "cli/table/prose.hpp"

#include <array>

#include "cli/table/cells.hpp"
#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

/// How far from its unit a factor is looked for, in bytes.
constexpr std::size_t factor_reach = 40;

/// Factors are endless, so the memory and the warnings need a limit.
constexpr std::size_t most_remarked_units = 20;

constexpr std::array<std::string_view, 5> times_or_over{"x", "*", "/", "\u00d7", "\u00b7"};

/// What may stand between a factor and its unit, besides those.
constexpr std::string_view padding = " \t()[]$~";

/// With an exponent, or from 1000 up, or from 0.01 down. Others, as in "10 K", are mostly measured.
bool is_power_of_ten(std::string_view word) {
  for (const std::string_view start :
       {"10^", "10**", "10\u207b", "10\u00b2", "10\u00b3", "1e", "1E", "1.0e", "1.0E"}) {
    if (word.starts_with(start)) return true;
  }
  if (is_among(word, "10-3 10-6 10\u22123 10\u22126")) return true;  // as copied from a PDF
  const bool is_round =
      std::ranges::count(word, '1') == 1 && word.find_first_not_of("01.,") == word.npos;
  return is_round &&
         (word.starts_with("1000") || word.starts_with("0.0") || word.starts_with("0,0"));
}

std::string_view without_padding(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::string_view without_first_operator(std::string_view text) {
  for (const std::string_view sign : times_or_over) {
    if (text.starts_with(sign)) return without_padding(text.substr(sign.size()));
  }
  return text;
}

/// Less the operator or the "in" that would join a factor to a unit after it.
std::string_view without_last_link(std::string_view text) {
  const auto without = [&](std::string_view link) {
    return without_padding(text.substr(0, text.size() - link.size()));
  };
  for (const std::string_view sign : times_or_over) {
    if (text.ends_with(sign)) return without(sign);
  }
  return text.ends_with(" in") ? without(" in") : text;
}

/// The length of the factor that `text` ends in, with what follows it, as "10^-3 " or "x100 in ".
std::size_t length_of_last_factor(std::string_view text) {
  const std::string_view rest = without_last_link(without_padding(text));
  const std::size_t first = rest.find_last_of(padding) + 1;
  const std::string_view word = rest.substr(first);
  const std::string_view number = without_first_operator(word);
  const bool is_announced =
      number != word || without_padding(rest.substr(0, first)).ends_with("units of");
  const bool is_factor = is_power_of_ten(number) || (is_announced && looks_numeric(number));
  return is_factor ? text.end() - word.begin() : 0;
}

/// The length of the factor that `text` starts with, as "/100" or " x 1000".
std::size_t length_of_first_factor(std::string_view text) {
  const std::string_view rest = without_padding(text);
  const std::string_view operand = without_first_operator(rest);
  const std::string_view number = operand.substr(0, operand.find_first_of(padding));
  const bool is_factor = operand != rest && looks_numeric(number);
  return is_factor ? number.end() - text.begin() : 0;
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
