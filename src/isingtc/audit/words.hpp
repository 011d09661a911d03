// Lists of strings. The reproduction compiles sooner with these than with the general templates.

#pragma once

#include <string>
#include <vector>

namespace isingtc::audit {

using Words = std::vector<std::string>;

bool is_among(const std::string& word, const Words& words);

std::string joined(const Words& words, const char* separator);

/// The parts between the separators, empty ones too. There is always one.
Words split(const std::string& text, char separator);

/// As in "(7), (11), (12)".
std::string in_brackets(const Words& tags);

}  // namespace isingtc::audit
