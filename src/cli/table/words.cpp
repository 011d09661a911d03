#include "cli/table/words.hpp"

#include <cctype>

#include "cli/table/cells.hpp"

namespace isingtc::cli {

Words words_of(std::string_view text) {
  constexpr std::string_view separators = " \t\r\n_,/.:;=-*()[]{}$\"'|#!";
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
  constexpr std::string_view ignored = "_ \t\r\n.${}()[]|\\";
  std::string key;
  for (const char letter : text) {
    if (ignored.find(letter) != ignored.npos) continue;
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

}  // namespace isingtc::cli
