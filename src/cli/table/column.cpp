#include "cli/table/column.hpp"

#include <cctype>

namespace isingtc::cli {
namespace {

constexpr std::size_t most_columns = 100'000;

/// A longer heading is not searched for units, and is all left over.
constexpr std::size_t longest_heading = 500;

/// As in Jab.
constexpr std::size_t longest_symbol = 3;

/// The doubt of a kelvin that is only implied, as by J/kB.
constexpr std::string_view implied_by_boltzmann = "kB";

/// A unit among the words of a heading.
struct UnitPhrase {
  std::size_t first;  ///< with the "/" or "in" that leads to it
  std::size_t end;
  std::string unit;
  std::string doubt{};
};

/// Moves `first` back over an "in" that stands before it.
std::size_t including_in(const std::string& text, std::size_t first) {
  constexpr std::size_t length = std::string_view(" in").size();
  const bool follows_in =
      first > length && words_of(text.substr(first - length, length)) == Words{"in"};
  return follows_in ? first - length : first;
}

/// Ha, Ry and J name couplings too, so these are no units at the start of a heading.
bool may_name_a_coupling(std::string_view span) {
  return span != "eV" && (span.size() < longest_symbol || words_of(span).size() > 1);
}

/// Nothing if `span`, a view into `text` that spells a unit or kB, is rather a part of the name.
std::optional<UnitPhrase> phrase_around(const std::string& text, std::string_view span) {
  const std::size_t at = span.data() - text.data();
  const std::size_t end = at + span.size();
  const std::size_t gap = text.substr(0, at).find_last_not_of(" \t\r\n_,/.:-") + 1;
  const std::string before = key_of(text.substr(0, gap));
  if (before.empty() && may_name_a_coupling(span)) return std::nullopt;

  const std::size_t first = including_in(text, gap);
  const bool divides = text.find('/', gap) < at;
  if (divides && (span == "k" || is_boltzmann(span))) {
    return UnitPhrase{first, end, "K", std::string(implied_by_boltzmann)};
  }
  if (!is_unit(span)) return std::nullopt;
  const bool is_lone_letter = !divides && span.size() == 1 && span != "K" && span != "%";
  if (!is_lone_letter) return UnitPhrase{first, end, std::string(span)};

  const std::string after = key_of(text.substr(end));
  const bool ends_a_name = !is_error_prefix(before) && (after.empty() || is_error_word(after));
  if (!ends_a_name) return std::nullopt;
  return UnitPhrase{first, end, std::string(span), std::string(span)};
}

/// Where the first word ends, or the second if the first is one letter, as in J_x.
std::size_t end_of_first_term(std::string_view text) {
  const Words words = words_of(text);
  if (words.empty()) return 0;
  const bool has_subscript = words.size() > 1 && words[0].size() == 1;
  return words[has_subscript ? 1 : 0].end() - text.begin();
}

/// Jab and J1 are symbols, but 2J, J/2 and TcK may say more.
bool is_symbol(std::string_view term) {
  const std::string key = key_of(term);
  if (key.empty() || key.size() > longest_symbol) return false;
  const auto is_plain = [](unsigned char letter) { return std::isalnum(letter) != 0; };
  const bool starts_with_letter = std::isalpha(static_cast<unsigned char>(key.front())) != 0;
  const bool may_end_in_unit = key.size() == longest_symbol && term.back() != key.back();
  return starts_with_letter && !may_end_in_unit && std::ranges::all_of(key, is_plain);
}

}  // namespace

std::vector<Column> columns_of(const Cells& headings) {
  if (headings.size() > most_columns) fail("a line has more than the limit of 100,000 columns");
  return {headings.begin(), headings.end()};
}

Column::Column(std::string_view cell) : heading(trimmed(cell)) {
  const std::string whole(without_mark(narrowed(cell)));
  words_ = whole;
  if (whole.size() <= longest_heading) {
    take_units_in_brackets();
    words_ = without_fonts(words_);
    take_units_in_words();
  }
  take_name();
  is_bare = unit.empty() && name == key_of(whole);
}

/// A last bracket is where a unit stands, so whatever it holds may be one.
void Column::take_units_in_brackets() {
  for (std::size_t end = words_.size(); end > 0; --end) {
    const std::size_t open = end - 1;
    if (words_[open] != '(' && words_[open] != '[') continue;
    const std::size_t close = words_.find_first_of(")]", open);
    if (close == words_.npos) continue;

    const std::string inside(trimmed(words_.substr(open + 1, close - open - 1)));
    const bool marks_errors =
        is_error_word(key_of(inside)) || is_error_prefix(key_of(words_.substr(0, open)));
    if (marks_errors) continue;

    const bool is_certain = is_unit(inside);
    const bool is_last = trimmed(words_.substr(close + 1)).empty();
    const bool is_possible = unit.empty() && (is_last || !unit_spans(inside).empty());
    if (!is_certain && !is_possible) continue;
    words_.replace(open, close + 1 - open, " ");
    state(inside, is_certain ? "" : inside);
  }
}

/// Takes the unit out of "Jx/meV", "Jx_meV_err" or "Jx in meV". J/k is in kelvin.
void Column::take_units_in_words() {
  const std::string text = words_;
  for (const std::string_view span : unit_spans(text)) {
    const std::optional<UnitPhrase> phrase = phrase_around(text, span);
    if (!phrase) continue;
    words_.replace(phrase->first, phrase->end - phrase->first, " ");
    state(phrase->unit, phrase->doubt);
  }
}

/// The column keeps the first unit that is stated, unless a later one is more certain.
void Column::state(std::string_view text, std::string doubt) {
  if (text.find("MeV") != text.npos) conflict = "MeV is not meV";
  const Statement added_one{is_unit(text) ? unit_in(text) : std::string(text), std::move(doubt)};
  const bool is_more_certain = added_one.doubt.empty() && !doubt_.empty();
  if (!unit.empty() && !is_more_certain) {
    reconcile(added_one);
    return;
  }
  const Statement earlier{unit, doubt_};
  unit = added_one.unit;
  doubt_ = added_one.doubt;
  reconcile(earlier);
}

/// Units that agree merge. Of two that differ, a doubtful one goes back to the name, unless it
/// may be a power of ten.
void Column::reconcile(const Statement& other) {
  const bool is_implied = other.doubt == implied_by_boltzmann;
  const bool agrees = other.unit.empty() || other.unit == unit || (is_implied && unit == "mK");
  if (agrees) return;
  const bool may_be_factor = other.doubt.find("10") != std::string::npos;
  if (other.doubt.empty() || is_implied || may_be_factor) {
    conflict = "it has two units, " + unit + " and " + other.unit;
  } else {
    words_ = fmt::format("{} {}", trimmed(words_), other.doubt);
  }
}

void Column::take_name() {
  name = key_of(words_);
  std::string_view rest = words_;
  const std::string_view term = rest.substr(0, end_of_first_term(rest));
  const bool may_be_unit = words_of(rest).size() > 1 && is_unit(term);  // as in "Ha Ja"
  if (is_symbol(term) && !may_be_unit) rest.remove_prefix(term.size());
  left_over = words_of(rest).empty() ? "" : trimmed(rest);
  left_over.erase(0, left_over.find_first_not_of(" _}$"));
}

void Column::add_unit(std::string_view text, std::string_view shown) {
  if (text.empty()) return;
  if (!shown.empty()) added += fmt::format(" ({})", shown);
  if (is_error_word(key_of(text))) {
    words_ += fmt::format(" {}", text);
  } else {
    state(text);
  }
  take_name();
}

bool Column::is_error_of(std::string_view other) const {
  if (other.empty()) return false;
  const std::string_view own = name;
  const bool has_prefix =
      own.ends_with(other) && is_error_prefix(own.substr(0, own.size() - other.size()));
  const bool has_suffix = own.starts_with(other) && is_error_word(own.substr(other.size()));
  return has_prefix || has_suffix;
}

}  // namespace isingtc::cli
