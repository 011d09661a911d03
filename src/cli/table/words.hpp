#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace isingtc::cli {

/// Views into the text that they were found in.
using Words = std::vector<std::string_view>;

inline constexpr std::string_view spaces_and_punctuation = " \t\r\n_,/.:;=-*()<>[]{}$\"'|#!";

Words words_of(std::string_view text, std::string_view separators = spaces_and_punctuation);

/// In lower case and without spaces or TeX's marks, so that J_x and $J_{x}$ compare equal.
std::string key_of(std::string_view text);

/// Without TeX's changes of font, and Markdown's emphasis at the start.
std::string without_fonts(std::string text);

/// Whether the key, after a name, marks its standard errors, as in jx_err.
bool is_error_word(std::string_view key);

/// Whether it does so before a name, as in dJx.
bool is_error_prefix(std::string_view key);

}  // namespace isingtc::cli
