#include "isingtc/audit/words.hpp"

#include <algorithm>

namespace isingtc::audit {

bool is_among(const std::string& word, const Words& words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

std::string joined(const Words& words, const char* separator) {
  std::string text;
  for (const std::string& word : words) {
    if (&word != &words.front()) text += separator;
    text += word;
  }
  return text;
}

Words split(const std::string& text, char separator) {
  Words parts(1);
  for (const char letter : text) {
    if (letter == separator) {
      parts.emplace_back();
    } else {
      parts.back() += letter;
    }
  }
  return parts;
}

std::string in_brackets(const Words& tags) {
  return "(" + joined(tags, "), (") + ")";
}

}  // namespace isingtc::audit
