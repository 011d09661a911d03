#include "cli/table/unit_names.hpp"

#include "cli/table/cells.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t most_words_in_a_unit = 3;

/// The calculator converts none of these.
constexpr std::string_view foreign_energies =
    "nk uk \u00b5k \u03bck nev kev hz khz mhz ury ha mha hartree erg m-1 j/mol kj/mol cal/mol "
    "kcal/mol";
constexpr std::string_view other_units = "tesla % percent ppm";

std::string_view span_of(const Words& words, std::size_t first, std::size_t end) {
  return {words[first].begin(), words[end - 1].end()};
}

/// How many of the words before `end` spell a unit or kB. The longest spelling wins.
std::size_t unit_length_before(const Words& words, std::size_t end) {
  for (std::size_t count = std::min(end, most_words_in_a_unit); count > 0; --count) {
    const std::string_view span = span_of(words, end - count, end);
    // T_m (K) has no mK in it, and H_z no Hz.
    const bool splits_a_symbol =
        count == 2 && words[end - 2].size() == 1 && words[end - 1].size() == 1;
    if ((is_unit(span) && !splits_a_symbol) || is_boltzmann(span)) return count;
  }
  return 0;
}

}  // namespace

std::string unit_in(std::string_view text) {
  text = trimmed(text);
  if (is_bracketed(text)) text = trimmed(text.substr(1, text.size() - 2));
  if (text == "MeV") return "MeV";  // which --unit would take for meV
  const std::string key = key_of(text);
  // R writes cm-1 as cm.1 in a heading.
  const Unit unit = key == "cm1" ? Unit::inverse_cm : find_unit(text).value_or(Unit::none);
  if (unit != Unit::none) return std::string(name_of(unit));
  return std::string(is_among(key, foreign_energies) || is_among(key, other_units) ? text : "");
}

bool is_energy_unit(std::string_view text) {
  return is_unit(text) && !is_among(key_of(text), other_units);
}

bool is_boltzmann(std::string_view text) {
  return key_of(text) == "kb";
}

Words unit_spans(std::string_view text) {
  const Words words = words_of(text);
  Words spans;
  std::size_t end = words.size();
  while (end > 0) {
    const std::size_t count = unit_length_before(words, end);
    if (count > 0) spans.push_back(span_of(words, end - count, end));
    end -= std::max<std::size_t>(count, 1);
  }
  return spans;
}

bool is_raised_ten(std::string_view number) {
  return std::ranges::any_of(
      std::array{"10^", "10**", "10-", "10\u2212", "10\u207b", "10\u00b2", "10\u00b3"},
      [&](std::string_view start) { return number.starts_with(start); });
}

bool is_power_of_ten(std::string_view number) {
  if (is_raised_ten(number)) return true;
  const std::string_view digits = number.substr(0, number.find_first_of("eE"));
  const bool is_round =
      std::ranges::count(digits, '1') == 1 && digits.find_first_not_of("01.,") == digits.npos;
  return is_round && number.size() >= std::string_view("100").size() && looks_numeric(number);
}

bool has_scaling(std::string_view text) {
  std::string spaced = replaced(text, "**", "^");
  for (const std::string_view sign : {"*", "/", "\u00d7", "\u00b7", "\\times"}) {
    spaced = replaced(spaced, sign, " x ");
  }
  const Words terms = words_of(spaced, " \t\r\n_()[]{}$");
  for (std::size_t i = 0; i < terms.size(); ++i) {
    if (terms[i].starts_with('x') && is_power_of_ten(terms[i].substr(1))) return true;
    if (terms[i] != "x") continue;
    const std::string_view left = i > 0 ? terms[i - 1] : "";
    const std::string_view right = i + 1 < terms.size() ? terms[i + 1] : "";
    const bool is_a_size = looks_numeric(left) && looks_numeric(right);  // as in 100 x 100
    if (!is_a_size && (is_power_of_ten(left) || is_power_of_ten(right))) return true;
  }
  return false;
}

}  // namespace isingtc::cli
