#include "cli/table/heading.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "cli/table/cells.hpp"
#include "isingtc/front_end.hpp"

namespace isingtc::cli {
namespace {

constexpr std::array<std::string_view, 12> error_words{"err",   "error", "unc",    "uncertainty",
                                                       "sigma", "std",   "stddev", "stderr",
                                                       "sd",    "se",    "esd",    "\u03c3"};

/// These mean an error only in front of a name.
constexpr std::array<std::string_view, 5> error_prefixes{"d", "u", "delta", "\u0394", "\u03b4"};

/// Units that we cannot convert. They are listed so that they are not taken for part of a name.
constexpr std::array<std::string_view, 20> other_units{
    "nk", "uk",  "\u00b5k", "\u03bck", "nev",   "kev", "hz",    "khz",    "mhz",     "ury",
    "ha", "mha", "hartree", "erg",     "tesla", "m-1", "j/mol", "kj/mol", "cal/mol", "kcal/mol"};

std::string key_of(std::string_view text) {
  std::string key;
  for (const unsigned char letter : text) {
    if (std::string_view("_ \t\r\n${}|\\").find(static_cast<char>(letter)) == text.npos) {
      key += static_cast<char>(std::tolower(letter));
    }
  }
  return key;
}

bool is_error_word(std::string_view key) {
  return std::ranges::count(error_words, key) + std::ranges::count(plus_minus_signs, key) > 0;
}

bool is_error_prefix(std::string_view key) {
  return is_error_word(key) || std::ranges::count(error_prefixes, key) > 0;
}

/// Cuts a final "(...)" or "[...]" off `text`, and returns what was inside.
std::optional<std::string_view> take_bracket(std::string_view& text) {
  const auto open = text.ends_with(')') ? text.rfind('(') : text.rfind('[');
  if (open == text.npos || !(text.ends_with(')') || text.ends_with(']'))) return std::nullopt;
  const std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
  text = trimmed(text.substr(0, open));
  return inside;
}

/// Cuts the unit off "Jx/meV", "Jx_meV", "Jx, meV" or "Jx in meV". J/k is in kelvin.
std::string take_unit(std::string_view& text) {
  for (std::size_t at = 1; (at = text.find_first_of("/_, ", at)) != text.npos; ++at) {
    std::string_view rest = trimmed(text.substr(at + 1));
    if (rest.starts_with("in ") || rest.starts_with("in_")) rest.remove_prefix(3);
    std::string unit = text[at] == '/' && key_of(rest) == "kb" ? "K" : unit_in(rest);
    if (unit.empty()) continue;
    text = trimmed(text.substr(0, at));
    while (text.ends_with('/') || text.ends_with(','))
      text = trimmed(text.substr(0, text.size() - 1));
    return unit;
  }
  return "";
}

}  // namespace

std::string unit_in(std::string_view text) {
  text = trimmed(text);
  std::string_view before = text;
  if (const auto inside = take_bracket(before); inside && before.empty()) text = *inside;
  const Unit unit = find_unit(text).value_or(Unit::none);
  if (unit != Unit::none) return std::string(name_of(unit));
  return std::string(std::ranges::count(other_units, key_of(text)) > 0 ? text : "");
}

Heading::Heading(std::string_view cell) {
  const std::string narrow = narrowed(cell);
  std::string_view text = trimmed(narrow);
  text = trimmed(text.substr(comment_mark(text).size()));
  std::string ending;
  while (const auto inside = take_bracket(text)) {
    if (is_error_word(key_of(*inside)) || is_error_prefix(key_of(text)) || !unit.empty()) {
      ending.insert(0, key_of(*inside));
    } else {
      const std::string known = unit_in(*inside);
      unit = known.empty() ? std::string(*inside) : known;
    }
  }
  // Twice, for "Jx/kB/K".
  for (int pass = 0; pass < 2; ++pass) {
    const std::string more = take_unit(text);
    if (unit.empty()) unit = more;
  }
  name = key_of(text) + ending;
}

bool Heading::is_error_of(const Heading& other) const {
  if (other.name.empty()) return false;
  const std::string_view own = name;
  if (own.ends_with(other.name) && is_error_prefix(own.substr(0, own.size() - other.name.size()))) {
    return true;
  }
  if (!own.starts_with(other.name)) return false;
  std::string_view rest = own.substr(other.name.size());
  const std::string shared_unit = key_of(other.unit);  // as in jx_meV_err
  if (!is_error_word(rest) && rest.starts_with(shared_unit)) rest.remove_prefix(shared_unit.size());
  return is_error_word(rest);
}

bool Heading::mentions_error() const {
  return is_error_word(name) || name.starts_with("err") || name.ends_with("err") ||
         name.ends_with("error");
}

}  // namespace isingtc::cli
