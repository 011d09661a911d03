#include "cli/table/cells.hpp"

#include <utility>

#include "isingtc/front_end.hpp"

namespace isingtc::cli {
namespace {

bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}

bool is_gap(char letter) {
  return letter == ' ' || letter == '\t';
}

}  // namespace

std::array<char, 5> delimiters_for(std::string_view line) {
  const bool is_framed = trimmed(line).starts_with('|') && trimmed(line).ends_with('|');
  return {'\t', ';', is_framed ? framing_bars : '|', ',', ' '};
}

void Splitter::add_outside_quotes(char letter) {
  const bool at_spaces = delimiter_ == ' ';
  if (at_spaces ? is_gap(letter) : letter == (delimiter_ == framing_bars ? '|' : delimiter_)) {
    if (!at_spaces) cells.emplace_back();
    state_ = State::between;
  } else if (state_ == State::closed) {
    if (!is_gap(letter) && stray_column == 0) stray_column = cells.size();
  } else if (state_ == State::bare) {
    cells.back() += letter;
  } else {
    if (at_spaces) cells.emplace_back();
    if (letter == '"') {
      cells.back().clear();
      state_ = State::quoted;
    } else {
      cells.back() += letter;
      if (letter != ' ') state_ = State::bare;
    }
  }
}

bool Splitter::add(std::string_view line, std::string_view ending) {
  if (delimiter_ == framing_bars && (line = trimmed(line)).starts_with('|')) line.remove_prefix(1);
  if (delimiter_ == framing_bars && line.ends_with('|')) line.remove_suffix(1);
  if (cells.empty() && delimiter_ != ' ') cells.emplace_back();
  for (std::size_t i = 0; i < line.size(); ++i) {
    const char next = i + 1 < line.size() ? line[i + 1] : ' ';
    if (state_ != State::quoted && delimiter_ == ' ' && line.substr(i).starts_with("\u00a0")) {
      add_outside_quotes(' ');
      ++i;
    } else if (state_ != State::quoted) {
      const bool follows_a_cell = delimiter_ == ' ' && state_ == State::between && !cells.empty();
      if (follows_a_cell && line[i] == '#' && is_gap(next)) {
        remark = line.substr(i);
        break;
      }
      add_outside_quotes(line[i]);
    } else if (line[i] != '"') {
      cells.back() += line[i];
    } else if (next == '"') {
      cells.back() += line[++i];
    } else {
      state_ = State::closed;
    }
  }
  if (state_ == State::quoted) cells.back() += ending;
  return state_ != State::quoted;
}

void rejoin(Cells& cells, bool are_headings) {
  const auto belong_together = [&](std::string_view left, std::string_view right) {
    for (const std::string_view sign : plus_minus_signs) {
      if (left.ends_with(sign) || right.starts_with(sign)) return looks_numeric(left);
    }
    return is_bracketed(right) && (are_headings || (looks_numeric(right) && looks_numeric(left)));
  };
  for (std::string& cell : std::exchange(cells, {})) {
    if (!cells.empty() && belong_together(cells.back(), cell)) {
      cells.back() += ' ' + cell;
    } else {
      cells.push_back(std::move(cell));
    }
  }
}

std::string_view trimmed(std::string_view text) {
  const auto is_visible = [](char letter) { return letter > ' ' && letter < '\x7f'; };
  for (std::size_t size = 0; size != text.size();) {
    if (!text.empty() && is_visible(text.front()) && is_visible(text.back())) break;
    size = text.size();
    for (const std::string_view space :
         {" ", "\t", "\u00a0", "\u2009", "\u202f", "\u200b", "\u3000", "\ufeff"}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string narrowed(std::string_view text) {
  std::string narrow;
  for (std::size_t i = 0; i < text.size(); ++i) {
    // U+FF01 to U+FF5E repeat the visible letters of ASCII in order.
    const std::string_view letter = text.substr(i, 3);
    if (text[i] == '\xef' && letter.size() == 3 && letter >= "\uff01" && letter <= "\uff5e") {
      narrow += static_cast<char>(' ' + ((letter[1] & 1) << 6) + (letter[2] & 0x3f));
      i += 2;
    } else {
      narrow += text[i];
    }
  }
  return narrow;
}

bool is_among(std::string_view word, std::string_view list) {
  for (std::size_t at = 0, end = 0; end != list.npos; at = end + 1) {
    if (list.substr(at, (end = list.find(' ', at)) - at) == word) return true;
  }
  return false;
}

bool is_bracketed(std::string_view cell) {
  return (cell.starts_with('(') && cell.ends_with(')')) ||
         (cell.starts_with('[') && cell.ends_with(']'));
}

bool is_absent(std::string_view cell) {
  cell = trimmed(cell);
  return cell.empty() || is_among(cell, "- \u2013 \u2014 ? NA N/A n/a nan NaN unknown");
}

bool is_empty_row(const Cells& cells) {
  return std::ranges::all_of(cells, [](const std::string& cell) {
    const std::string_view text = trimmed(cell);
    return text.starts_with("```") || text.find_first_not_of("-=:+ ") == text.npos;
  });
}

bool looks_numeric(std::string_view cell) {
  // Compared byte by byte, so that Unicode's signs and raised digits all pass.
  constexpr std::string_view others =
      "+-.,'()/ "
      "\u2212\u2013\u00b1\u00d7\u00b7\u22c5\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078"
      "\u2079\u207a\u207b";
  constexpr std::size_t longest = 2500;  // more than any number with its error
  cell = trimmed(cell);
  const auto first = cell.find_first_not_of(others);
  if (first == cell.npos || !is_digit(cell[first]) || cell.size() > longest) return false;
  for (std::size_t at = first; (at = cell.find(' ', at + 1)) != cell.npos;) {
    if (is_digit(cell[at - 1]) && is_digit(cell[at + 1])) return false;
  }
  return std::ranges::all_of(cell, [&](char letter) {
    return is_digit(letter) || others.find(letter) != cell.npos ||
           std::string_view("eEdDx*^").find(letter) != cell.npos;
  });
}

std::string_view comment_mark(std::string_view text) {
  text = trimmed(text);
  const std::size_t length = text.starts_with("//") ? 2 : text.find_first_not_of("#%!");
  return text.substr(0, length);
}

std::string_view without_mark(std::string_view text) {
  return trimmed(trimmed(text).substr(comment_mark(text).size()));
}

Cells row_cells(std::string_view line, char delimiter) {
  Splitter splitter(delimiter);
  if (!splitter.add(line)) return {};
  if (delimiter == ' ') rejoin(splitter.cells);
  return std::move(splitter.cells);
}

}  // namespace isingtc::cli
