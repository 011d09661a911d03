#include "cli/table/cells.hpp"

#include <cctype>

namespace isingtc::cli {
namespace {

/// More than any number with its error.
constexpr std::size_t longest_numeric_cell = 2500;

/// Compared byte by byte, so that Unicode's signs and raised digits all pass.
constexpr std::string_view signs_in_numbers =
    "+-.,'()/ "
    "\u2212\u2013\u00b1\u00d7\u00b7\u22c5\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078"
    "\u2079\u207a\u207b\u00a0\u2009\u202f\u2019";

constexpr std::string_view exponent_marks = "eEdDx*^";

bool is_visible_ascii(char letter) {
  return letter > ' ' && letter <= '~';
}

bool may_stand_in_a_number(char letter) {
  return is_digit(letter) || signs_in_numbers.find(letter) != std::string_view::npos ||
         exponent_marks.find(letter) != std::string_view::npos;
}

/// As in "0,5 0,25". A space that leads to three digits may group thousands.
bool has_space_between_numbers(std::string_view text) {
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (text[at] != ' ' || !is_digit(text[at - 1]) || !is_digit(text[at + 1])) continue;
    const std::string_view rest = text.substr(at + 1);
    if (std::ranges::find_if_not(rest, is_digit) - rest.begin() != digits_in_a_group) return true;
  }
  return false;
}

/// As #N/A, #DIV/0! and #NAME? are.
bool starts_with_failed_formula(std::string_view text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t,;|"));
  const auto is_small = [](char letter) { return letter >= 'a' && letter <= 'z'; };
  const bool has_ending = word.size() > 2 && (word.ends_with('!') || word.ends_with('?'));
  const bool is_exclaimed =
      word.starts_with('#') && has_ending && std::ranges::none_of(word, is_small);
  return is_exclaimed || is_among(word, "#N/A #NV");
}

/// Without one space of each kind at either end.
std::string_view trimmed_once(std::string_view text) {
  for (const std::string_view space :
       {" ", "\t", "\u00a0", "\u2009", "\u202f", "\u200b", "\u3000", "\ufeff"}) {
    if (text.starts_with(space)) text.remove_prefix(space.size());
    if (text.ends_with(space)) text.remove_suffix(space.size());
  }
  return text;
}

std::string_view without_comparison(std::string_view text) {
  for (const std::string_view sign : {"<", ">", "=", "~", "\u2248", "\u2264", "\u2265"}) {
    if (text.starts_with(sign)) text.remove_prefix(sign.size());
  }
  return trimmed(text);
}

/// U+FF01 to U+FF5E repeat the visible letters of ASCII in order.
constexpr std::string_view first_full_width = "\uff01";
constexpr std::string_view last_full_width = "\uff5e";

bool is_full_width(std::string_view letter) {
  return letter[0] == first_full_width[0] && letter.size() == first_full_width.size() &&
         letter >= first_full_width && letter <= last_full_width;
}

char narrow_form_of(std::string_view full_width) {
  // Each byte of UTF-8 after the first carries six bits, and U+FF00 would be the space.
  const int offset = ((full_width[1] & 1) << 6) + (full_width[2] & 0x3f);
  return static_cast<char>(' ' + offset);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  while (!text.empty()) {
    if (is_visible_ascii(text.front()) && is_visible_ascii(text.back())) break;
    const std::string_view shorter = trimmed_once(text);
    if (shorter.size() == text.size()) break;
    text = shorter;
  }
  return text;
}

std::string replaced(std::string_view text, std::string_view part, std::string_view by) {
  std::string result;
  for (std::size_t at = text.find(part); at != text.npos; at = text.find(part)) {
    result.append(text.substr(0, at)).append(by);
    text.remove_prefix(at + part.size());
  }
  return result.append(text);
}

std::string narrowed(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const std::string_view letter = text.substr(0, first_full_width.size());
    if (is_full_width(letter)) {
      narrow += narrow_form_of(letter);
      text.remove_prefix(letter.size());
    } else {
      narrow += text.front();
      text.remove_prefix(1);
    }
  }
  return narrow;
}

bool is_among(std::string_view word, std::string_view list) {
  for (std::size_t end = list.find(' '); end != list.npos; end = list.find(' ')) {
    if (list.substr(0, end) == word) return true;
    list.remove_prefix(end + 1);
  }
  return list == word;
}

bool is_bracketed(std::string_view cell) {
  return (cell.starts_with('(') && cell.ends_with(')')) ||
         (cell.starts_with('[') && cell.ends_with(']'));
}

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool is_absent(std::string_view cell) {
  cell = trimmed(cell);
  return cell.empty() ||
         is_among(cell, "- \u2013 \u2014 ? -- NA <NA> N/A n/a nan NaN None unknown");
}

bool is_empty_row(const Cells& cells) {
  return std::ranges::all_of(cells, [](const std::string& cell) {
    const std::string_view text = trimmed(cell);
    return text.starts_with("```") || text.find_first_not_of("-=:+| ") == text.npos;
  });
}

bool looks_numeric(std::string_view cell) {
  cell = trimmed(cell);
  const std::size_t first = cell.find_first_not_of(signs_in_numbers);
  if (first == cell.npos || !is_digit(cell[first]) || cell.ends_with(',')) return false;
  if (cell.size() > longest_numeric_cell || has_space_between_numbers(cell)) return false;
  return std::ranges::all_of(cell, may_stand_in_a_number);
}

bool holds_a_number(std::string_view cell) {
  cell = trimmed(cell);
  if (cell.empty() || std::isalpha(static_cast<unsigned char>(cell[0])) != 0) return false;
  const std::string narrow = narrowed(cell);
  const std::string_view text = without_comparison(narrow);
  if (looks_numeric(text)) return true;
  // More letters than those of "meV" make a name, as in "2,3-dimethylpyrazine".
  constexpr std::size_t longest_suffix = 3;
  const std::string_view word = text.substr(0, text.find(' '));
  const std::size_t end = word.find_last_of("0123456789)") + 1;
  return word.size() - end <= longest_suffix && looks_numeric(word.substr(0, end));
}

std::string_view without_mark(std::string_view text) {
  text = trimmed(text);
  const std::size_t length = text.starts_with("//") ? 2 : text.find_first_not_of("#%!");
  return trimmed(text.substr(std::min(length, text.size())));
}

bool is_marked(std::string_view text) {
  text = trimmed(text);
  return without_mark(text).size() < text.size() && !starts_with_failed_formula(text);
}

}  // namespace isingtc::cli
