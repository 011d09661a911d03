#include "cli/table/heading.hpp"

#include "cli/table/unit_names.hpp"

namespace isingtc::cli {
namespace {

/// A longer cell is prose, and is not searched for units.
constexpr std::size_t longest_heading = 500;

void state_unit(Heading& heading, const std::string& unit) {
  if (!heading.unit.empty() && heading.unit != unit) {
    heading.fault = fmt::format("it has two units, {} and {}", heading.unit, unit);
  }
  heading.unit = unit;
}

/// As in "2:Jy", where a program numbers its columns.
std::string_view without_column_number(std::string_view text) {
  const std::size_t end = text.find_first_not_of("0123456789");
  return end > 0 && end < text.size() && text[end] == ':' ? text.substr(end + 1) : text;
}

/// Less the "/" or "in" that leads to a unit.
std::string_view without_link(std::string_view before) {
  constexpr std::string_view links = " \t\r\n_,/.:-";
  before = before.substr(0, before.find_last_not_of(links) + 1);
  const Words words = words_of(before);
  if (words.size() < 2 || words.back() != "in") return before;
  return before.substr(0, words.back().begin() - before.begin());
}

/// J, K, Ha and Ry name couplings too, so their place decides whether they are units.
bool stands_as_unit(std::string_view before, std::string_view span, std::string_view after) {
  const std::string key = key_of(before);
  if (key.empty())
    return span.size() > 2 || span == "eV" || span == "%" ||
           before.find_first_of("([") != before.npos;
  if (span.size() > 1 || span == "K" || span == "%") return true;
  const bool is_linked = trimmed(before).find_last_of("/([_.") == trimmed(before).size() - 1;
  const bool has_subscript = after.starts_with('_') && !is_error_word(key_of(after));
  return is_linked && !has_subscript && !is_error_prefix(key);
}

/// Takes the units out of "Jx (meV)", "Jx_meV_err" or "Jx/kB", and gives the rest.
std::string take_known_units(Heading& heading, const std::string& text) {
  std::string rest = text;
  bool is_over_boltzmann = false;
  for (const std::string_view span : unit_spans(text)) {
    const std::string_view before(text.data(), span.data());
    if (trimmed(before).ends_with('/') && (span == "k" || is_boltzmann(span))) {
      is_over_boltzmann = true;
    } else if (is_unit(span) &&
               stands_as_unit(before, span, text.substr(before.size() + span.size()))) {
      state_unit(heading, unit_in(span));
    } else {
      continue;
    }
    // With spaces of the same length, so that the other spans keep their places.
    std::fill(rest.begin() + without_link(before).size(),
              rest.begin() + before.size() + span.size(), ' ');
  }
  if (is_over_boltzmann && heading.unit != "mK") state_unit(heading, "K");
  return rest;
}

/// A last bracket is where a unit stands, so what it holds is taken for one. Gives the rest.
std::string_view take_unknown_unit(Heading& heading, std::string_view text) {
  text = trimmed(text);
  const std::size_t open = text.find_last_of("([");
  if (open == text.npos || !is_bracketed(text.substr(open))) return text;
  const std::string_view before = text.substr(0, open);
  const std::string_view inside = trimmed(text.substr(open + 1, text.size() - open - 2));
  if (is_error_word(key_of(inside)) || is_error_prefix(key_of(before))) return text;
  heading.unit = inside;
  return before;
}

/// As in "1000 Jy", "2J", "J/2" and "Jx_1000", but not in "J1" or "J_100".
bool has_factor(std::string_view text) {
  if (has_scaling(text)) return true;
  const std::string_view inside =
      text.substr(std::min(text.find_first_not_of("$|( "), text.size()));
  if (!inside.empty() && is_digit(inside.front())) return true;
  for (std::size_t at = 1; at < text.size(); ++at) {
    const bool follows_sign = trimmed(text.substr(0, at)).ends_with('/') || text[at - 1] == '*';
    if (is_digit(text[at]) && follows_sign) return true;
  }
  return std::ranges::any_of(words_of(text, " \t\r\n_,()[]$"), [](std::string_view word) {
    return is_power_of_ten(word) && !is_among(word, "100 010 001");  // those are directions
  });
}

}  // namespace

Heading::Heading(std::string_view cell) : text(trimmed(cell)) {
  if (text.size() > longest_heading || looks_numeric(text)) return;
  const std::string narrow = narrowed(text);
  std::string whole = without_fonts(std::string(without_column_number(without_mark(narrow))));
  if (whole.ends_with("meV")) whole.insert(whole.size() - std::string_view("meV").size(), " ");

  const std::string rest = take_known_units(*this, whole);
  if (has_factor(rest)) fault = "its heading has a factor, which batch does not apply";
  name = key_of(unit.empty() ? take_unknown_unit(*this, rest) : rest);
  is_bare = unit.empty() && name == key_of(without_mark(narrow));
}

void Heading::add_unit(std::string_view stated) {
  stated = trimmed(stated);
  if (is_bracketed(stated)) stated = trimmed(stated.substr(1, stated.size() - 2));
  if (is_absent(stated)) return;
  const std::string added = is_unit(stated) ? unit_in(stated) : std::string(stated);
  if (unit.empty()) text += fmt::format(" ({})", added);
  state_unit(*this, added);
}

bool Heading::is_error_of(std::string_view other) const {
  if (other.empty()) return false;
  const std::string_view own = name;
  const bool has_prefix =
      own.ends_with(other) && is_error_prefix(own.substr(0, own.size() - other.size()));
  const bool has_suffix = own.starts_with(other) && is_error_word(own.substr(other.size()));
  return has_prefix || has_suffix;
}

bool Heading::is_bare_error() const {
  // R and pandas number the headings that repeat, as in error.1.
  const bool is_numbered = text.ends_with(".1") || text.ends_with(".2");
  return is_error_word(is_numbered ? name.substr(0, name.size() - 1) : name);
}

}  // namespace isingtc::cli
