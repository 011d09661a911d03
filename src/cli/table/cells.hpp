#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include <fmt/ranges.h>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {

using Cells = std::vector<std::string>;

/// Between the marks that group thousands.
inline constexpr int digits_in_a_group = 3;

template <class... Parts>
[[noreturn]] void fail(fmt::format_string<Parts...> text, Parts&&... parts) {
  throw InvalidInput(fmt::format(text, std::forward<Parts>(parts)...));
}

/// Without the spaces, ordinary or not, at either end.
std::string_view trimmed(std::string_view text);

std::string replaced(std::string_view text, std::string_view part, std::string_view by);

/// With ASCII for the full-width digits, letters and brackets of East Asian keyboards.
std::string narrowed(std::string_view text);

/// Whether `word` is one of those that `list` separates by spaces.
bool is_among(std::string_view word, std::string_view list);

bool is_bracketed(std::string_view cell);

bool is_digit(char letter);

/// Empty, or a word for that as spreadsheets, R, pandas and people write it.
bool is_absent(std::string_view cell);

/// Empty, or only a rule or a fence such as Markdown draws.
bool is_empty_row(const Cells& cells);

/// Judged by its letters alone; it need not be a valid number.
bool looks_numeric(std::string_view cell);

/// Whether it looks numeric, or is a number with something around it, as in "<0.1" or "5 %".
bool holds_a_number(std::string_view cell);

/// What follows the #, %, ! or // that `text` may start with.
std::string_view without_mark(std::string_view text);

/// Whether it has such a mark. A spreadsheet's failed formula, such as #DIV/0!, has none.
bool is_marked(std::string_view text);

}  // namespace isingtc::cli
