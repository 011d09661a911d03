#include "cli/table/yaml.hpp"

namespace isingtc::cli {
namespace {

/// The last word before the colon at `colon`.
std::string_view key_before(std::string_view yaml, std::size_t colon) {
  const std::string_view before = yaml.substr(0, yaml.find_last_not_of(" \"':", colon) + 1);
  return before.substr(before.find_last_of(" \n{,\"'") + 1);
}

/// The lines less those of `key`, where indentation shows what stands under it.
Cells without_indented(const std::string& key, const Cells& lines) {
  Cells kept;
  std::size_t key_indent = std::string::npos;  // while its lines are being dropped
  for (const std::string& line : lines) {
    const std::size_t indent = line.find_first_not_of("# ");
    // A list may stand at the indentation of its key.
    const bool is_item = indent != line.npos && line[indent] == '-';
    const bool is_under_key = indent > key_indent || (indent == key_indent && is_item);
    if (is_under_key) continue;
    const std::size_t start = line.find_first_not_of("# -");
    const bool is_key = start != line.npos && line.substr(start).starts_with(key + ':');
    key_indent = is_key ? start : line.npos;
    if (!is_key) kept.push_back(line);
  }
  return kept;
}

bool is_inside_a_word(char letter_before) {
  return std::string_view(" \n{[,:'").find(letter_before) == std::string_view::npos;
}

/// The length of the first "key: value" in braces, up to the comma or brace that ends it.
std::size_t length_of_pair(std::string_view yaml) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < yaml.size(); ++at) {
    const char letter = yaml[at];
    const bool opens_quote =
        (letter == '\'' || letter == '"') && (at == 0 || !is_inside_a_word(yaml[at - 1]));
    if (opens_quote) {
      at = std::min(yaml.find(letter, at + 1), yaml.size());
    } else if (depth == 0 && (letter == ',' || letter == '}')) {
      return at;
    } else if (letter == '{' || letter == '[') {
      ++depth;
    } else if (depth > 0 && (letter == '}' || letter == ']')) {
      --depth;
    }
  }
  return yaml.size();
}

/// An item in braces, less `key` and its value.
std::string without_pair(const std::string& key, std::string_view yaml) {
  std::string kept(yaml.substr(0, yaml.find('{') + 1));
  yaml.remove_prefix(kept.size());
  while (!yaml.empty()) {
    const std::string_view pair = yaml.substr(0, length_of_pair(yaml) + 1);
    if (key_before(pair, pair.find(':')) != key) kept += pair;
    yaml.remove_prefix(pair.size());
  }
  return kept;
}

}  // namespace

Cells values_of(std::string_view key, std::string_view yaml) {
  const bool is_in_braces = yaml.find('{') < yaml.find("name");
  const std::string_view ends = is_in_braces ? ":,}" : ":\n";
  Cells values;
  for (std::size_t colon = yaml.find(':'); colon != yaml.npos; colon = yaml.find(':')) {
    const bool is_wanted = key_before(yaml, colon) == key;
    yaml = trimmed(yaml.substr(colon + 1));
    const bool is_quoted = yaml.starts_with('\'') || yaml.starts_with('"');
    const std::size_t end = is_quoted ? yaml.find(yaml[0], 1) : yaml.find_first_of(ends);
    std::string value(yaml.substr(0, end));
    if (is_quoted) yaml.remove_prefix(value.size());  // a colon in there is no key's
    if (!is_wanted) continue;
    std::ranges::replace(value, '\n', ' ');
    values.emplace_back(value.empty() ? unseen_value : trimmed(value.substr(is_quoted ? 1 : 0)));
  }
  return values;
}

std::string joined_yaml(const Cells& lines) {
  std::string yaml;
  for (const std::string& line : lines) yaml += std::string(without_mark(line)) + '\n';
  return yaml;
}

std::string yaml_without(const std::string& key, const Cells& lines) {
  const std::string whole = joined_yaml(lines);
  const std::size_t first = whole.find_first_not_of("- \n");
  const bool is_in_braces = first != whole.npos && whole[first] == '{';
  return is_in_braces ? without_pair(key, whole) : joined_yaml(without_indented(key, lines));
}

}  // namespace isingtc::cli
