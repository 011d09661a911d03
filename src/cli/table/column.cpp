#include "cli/table/column.hpp"

#include <cctype>

namespace isingtc::cli {
namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view separators = " \t\r\n_,/.:;=-*()[]{}$\"'|#!";

std::string key_of(std::string_view text) {
  std::string key;
  for (const char letter : text) {
    if (std::string_view("_ \t\r\n.${}()[]|\\").find(letter) != text.npos) continue;
    key += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return key;
}

bool is_error_word(std::string_view key) {
  return is_among(key, "err error unc uncertainty sigma std stddev stderr sd se esd \u03c3") ||
         std::ranges::count(plus_minus_signs, key) > 0;
}

bool is_error_prefix(std::string_view key) {
  return is_error_word(key) || is_among(key, "d u delta \u0394 \u03b4");
}

Words words_of(std::string_view text) {
  Words words;
  for (std::size_t at = 0; (at = text.find_first_not_of(separators, at)) != text.npos;) {
    at += words.emplace_back(text.substr(at, text.find_first_of(separators, at) - at)).size();
  }
  return words;
}

/// The runs of words that spell a unit or kB, from the last to the first.
Words unit_spans(std::string_view text) {
  const Words words = words_of(text);
  Words spans;
  for (std::size_t end = words.size(); end > 0; --end) {
    for (std::size_t count = std::min<std::size_t>(end, 3); count > 0; --count) {
      const std::string_view span(words[end - count].begin(), words[end - 1].end());
      if (unit_in(span).empty() && key_of(span) != "kb") continue;
      spans.push_back(span);
      end -= count - 1;
      break;
    }
  }
  return spans;
}

}  // namespace

std::string unit_in(std::string_view text) {
  // We cannot convert these. An unlisted one is safe too, but is only called not understood.
  constexpr std::string_view others =
      "nk uk \u00b5k \u03bck nev kev hz khz mhz ury ha mha hartree erg tesla m-1 j/mol kj/mol "
      "cal/mol kcal/mol % percent ppm";
  if (text = trimmed(text); is_bracketed(text)) text = trimmed(text.substr(1, text.size() - 2));
  const Unit unit = find_unit(text).value_or(Unit::none);
  if (unit != Unit::none) return std::string(name_of(unit));
  return std::string(is_among(key_of(text), others) ? text : "");
}

void add_units_in_prose(std::string_view text, std::set<std::string>& units) {
  for (const std::string_view span : unit_spans(without_mark(text))) {
    // A single letter is more likely a symbol.
    if ((span.size() > 1 || span == "K") && key_of(span) != "kb") units.insert(unit_in(span));
  }
}

std::vector<Column> columns_of(const Cells& headings) {
  if (headings.size() > 100'000) fail("a line has more than the limit of 100,000 columns");
  return {headings.begin(), headings.end()};
}

Column::Column(std::string_view cell) : heading(trimmed(cell)) {
  const std::string whole = words_ = without_mark(narrowed(cell));
  if (whole.size() <= 500) {  // or else it is all left over
    take_brackets();
    take_words();
  }
  take_name();
  is_bare = unit.empty() && name == key_of(whole);
}

/// A last bracket is where a unit stands, so whatever it holds may be one.
void Column::take_brackets() {
  for (std::size_t open = words_.size(); open-- > 0;) {
    const std::size_t close = words_.find_first_of(")]", open);
    if (close == words_.npos || (words_[open] != '(' && words_[open] != '[')) continue;
    const std::string inside(trimmed(words_.substr(open + 1, close - open - 1)));
    if (is_error_word(key_of(inside)) || is_error_prefix(key_of(words_.substr(0, open)))) continue;
    const bool is_unit = !unit_in(inside).empty();
    const bool is_last = trimmed(words_.substr(close + 1)).empty();
    if (!is_unit && (!unit.empty() || (!is_last && unit_spans(inside).empty()))) continue;
    words_.replace(open, close + 1 - open, " ");
    state(inside, is_unit ? "" : inside);
  }
}

/// Takes the unit out of "Jx/meV", "Jx_meV_err" or "Jx in meV". J/k is in kelvin.
void Column::take_words() {
  const std::string text = words_;
  for (const std::string_view span : unit_spans(text)) {
    const std::size_t at = span.data() - text.data();
    std::size_t from = text.substr(0, at).find_last_not_of(" \t\r\n_,/.:-") + 1;
    const std::string before = key_of(text.substr(0, from));
    const std::string after = key_of(text.substr(at + span.size()));
    const bool divides = text.find('/', from) < at;
    const bool is_boltzmann = divides && (span == "k" || key_of(span) == "kb");
    const bool is_doubtful = !divides && span.size() == 1 && span != "K" && span != "%";
    // Ha, Ry and J name couplings too.
    if (before.empty() && span != "eV" && (span.size() < 3 || words_of(span).size() > 1)) continue;
    const bool ends_a_name = !is_error_prefix(before) && (after.empty() || is_error_word(after));
    if ((is_doubtful && !ends_a_name) || (!is_boltzmann && unit_in(span).empty())) continue;
    if (from > 3 && words_of(text.substr(from - 3, 3)) == Words{"in"}) from -= 3;
    words_.replace(from, at + span.size() - from, " ");
    state(is_boltzmann ? "K" : span, is_boltzmann ? "kB" : is_doubtful ? std::string(span) : "");
  }
}

/// Units that agree merge. Of two that differ, a doubtful one goes back to the name, unless it
/// may be a power of ten.
void Column::state(std::string_view text, std::string doubt) {
  std::string said = unit_in(text).empty() ? std::string(text) : unit_in(text);
  if (text.find("MeV") != text.npos) conflict = "MeV is not meV";
  if (unit.empty() || (doubt.empty() && !doubt_.empty())) {
    std::swap(unit, said);
    std::swap(doubt_, doubt);
  }
  if (said.empty() || said == unit || (doubt == "kB" && unit == "mK")) return;
  if (doubt.empty() || doubt == "kB" || doubt.find("10") != doubt.npos) {
    conflict = "it has two units, " + unit + " and " + said;
  } else {
    words_ = fmt::format("{} {}", trimmed(words_), doubt);
  }
}

void Column::take_name() {
  name = key_of(words_);
  const Words words = words_of(words_);
  const std::size_t count = words.size() > 1 && words[0].size() == 1 ? 2 : 1;  // as in J_x
  std::size_t end = words.empty() ? 0 : words[count - 1].end() - std::string_view(words_).begin();
  symbol = key_of(words_.substr(0, end));
  // Jab and J1 are symbols, but 2J, J/2 and TcK may say more.
  const auto is_plain = [](unsigned char letter) { return std::isalnum(letter) != 0; };
  const bool is_short = symbol.size() < 3 || (symbol.size() == 3 && words_[end - 1] == symbol[2]);
  if (!is_short || symbol < "a" || !std::ranges::all_of(symbol, is_plain)) symbol.erase(end = 0);
  left_over = words_of(words_.substr(end)).empty() ? "" : trimmed(words_.substr(end));
  left_over.erase(0, left_over.find_first_not_of(" _}$"));
  static const Words hints = words_of("err error dev deviation unc sig var \u00b1 \u03c3");
  for (const std::string_view word : words) {
    const std::string key = key_of(word);
    const auto ends_it = [&](auto part) { return key.starts_with(part) || key.ends_with(part); };
    if (is_error_word(key) || is_among(key, "sem ci") || std::ranges::any_of(hints, ends_it))
      errors = Errors::other;
  }
  if (is_error_word(name)) errors = Errors::standard;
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
  const std::string_view own = name;
  if (other.empty()) return false;
  return (own.ends_with(other) && is_error_prefix(own.substr(0, own.size() - other.size()))) ||
         (own.starts_with(other) && is_error_word(own.substr(other.size())));
}

bool Column::mentions(const std::string& other) const {
  const std::string text = words_ + ' ' + doubt_;  // "spread (Jx)" is not in a unit Jx
  if (other.size() != 1) return !other.empty() && key_of(text).find(other) != text.npos;
  return std::ranges::any_of(words_of(text), [&](auto word) { return key_of(word) == other; });
}

bool Column::is_akin_to(const Column& other) const {
  const auto is_here = [&](auto word) { return word.size() > 1 && mentions(key_of(word)); };
  const Words first_words = words_of(std::string_view(other.words_).substr(0, 100));
  return mentions(other.name) || mentions(other.symbol) ||
         std::ranges::any_of(first_words, is_here);
}

}  // namespace isingtc::cli
