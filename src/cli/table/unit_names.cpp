#include "cli/table/unit_names.hpp"

#include "cli/table/cells.hpp"

namespace isingtc::cli {
namespace {

constexpr std::size_t most_words_in_a_unit = 3;

/// We cannot convert these. An unlisted one is safe too, but is only called not understood.
constexpr std::string_view foreign_units =
    "nk uk \u00b5k \u03bck nev kev hz khz mhz ury ha mha hartree erg tesla m-1 j/mol kj/mol "
    "cal/mol kcal/mol % percent ppm";

std::string_view span_of(const Words& words, std::size_t first, std::size_t end) {
  return {words[first].begin(), words[end - 1].end()};
}

/// How many of the words before `end` spell a unit or kB. The longest spelling wins.
std::size_t unit_length_before(const Words& words, std::size_t end) {
  for (std::size_t count = std::min(end, most_words_in_a_unit); count > 0; --count) {
    const std::string_view span = span_of(words, end - count, end);
    if (is_unit(span) || is_boltzmann(span)) return count;
  }
  return 0;
}

}  // namespace

std::string unit_in(std::string_view text) {
  text = trimmed(text);
  if (is_bracketed(text)) text = trimmed(text.substr(1, text.size() - 2));
  const Unit unit = find_unit(text).value_or(Unit::none);
  if (unit != Unit::none) return std::string(name_of(unit));
  return std::string(is_among(key_of(text), foreign_units) ? text : "");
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

}  // namespace isingtc::cli
