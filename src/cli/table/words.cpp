#include "cli/table/words.hpp"

#include <cctype>

#include "cli/table/cells.hpp"

namespace isingtc::cli {
namespace {

void remove_tex_fonts(std::string& text) {
  constexpr std::string_view fonts = "rm it bf mathrm mathit mathbf text textrm textit textbf";
  const auto is_letter = [](unsigned char letter) { return std::isalpha(letter) != 0; };
  std::size_t at = text.find('\\');
  while (at != text.npos) {
    const std::string_view rest = std::string_view(text).substr(at + 1);
    const std::string_view command(rest.begin(), std::ranges::find_if_not(rest, is_letter));
    if (is_among(command, fonts)) {
      text.erase(at, 1 + command.size());
    } else {
      ++at;
    }
    at = text.find('\\', at);
  }
}

/// Only marks that come in a pair, since J* is another coupling than J.
void remove_emphasis(std::string& text) {
  const std::string opening = text.substr(0, text.find_first_not_of("*`"));
  const std::size_t closing = text.rfind(opening);
  if (opening.empty() || closing < opening.size()) return;
  text.erase(closing, opening.size());
  text.erase(0, opening.size());
}

}  // namespace

Words words_of(std::string_view text, std::string_view separators) {
  Words words;
  std::size_t first = text.find_first_not_of(separators);
  while (first != text.npos) {
    const std::size_t end = text.find_first_of(separators, first);
    words.push_back(text.substr(first, end - first));
    first = text.find_first_not_of(separators, end);
  }
  return words;
}

std::string key_of(std::string_view text) {
  constexpr std::string_view ignored = "_ \t\r\n.${}()<>[]|\\";
  std::string key;
  for (const char letter : text) {
    if (ignored.find(letter) != ignored.npos) continue;
    key += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return key;
}

std::string without_fonts(std::string text) {
  remove_tex_fonts(text);
  remove_emphasis(text);
  return text;
}

bool is_error_word(std::string_view key) {
  return is_among(key,
                  "err error errors unc uncertainty sigma std stdev stddev stderr sd se sem esd pm "
                  "\u03c3") ||
         std::ranges::count(plus_minus_signs, key) > 0;
}

bool is_error_prefix(std::string_view key) {
  return is_error_word(key) || is_among(key, "d e u delta \u0394 \u03b4");
}

}  // namespace isingtc::cli
