#include "cli/table/cells.hpp"

namespace isingtc::cli {
namespace {

/// Rejoins "15.27 +- 0.03" and "15.27 (3)" after a split at spaces, and in headings any bracket.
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

}  // namespace

std::array<char, 5> delimiters_for(std::string_view line) {
  const bool is_framed = trimmed(line).starts_with('|') && trimmed(line).ends_with('|');
  return {'\t', ';', is_framed ? framing_bars : '|', ',', ' '};
}

void Record::add(std::string_view line, std::string_view ending) {
  if (delimiter == framing_bars && (line = trimmed(line)).starts_with('|')) line.remove_prefix(1);
  if (delimiter == framing_bars && line.ends_with('|')) line.remove_suffix(1);
  const bool at_spaces = delimiter == ' ';
  if (end++ == first && !at_spaces) cells.emplace_back();
  enum { between, bare, quoted, closed } state = is_open ? quoted : between;
  for (std::size_t i = 0; i < line.size() && remark.empty(); ++i) {
    const char next = i + 1 < line.size() ? line[i + 1] : ' ';
    const bool is_hard_space = at_spaces && line.substr(i).starts_with("\u00a0");
    const bool is_gap = line[i] == ' ' || line[i] == '\t' || is_hard_space;
    if (state == quoted && (line[i] != '"' || next == '"')) {
      cells.back() += line[line[i] == '"' ? ++i : i];
    } else if (state == quoted) {
      state = closed;
    } else if (at_spaces ? is_gap : line[i] == (delimiter == framing_bars ? '|' : delimiter)) {
      if (!at_spaces) cells.emplace_back();
      i += is_hard_space ? 1 : 0;
      state = between;
    } else if (state == closed) {
      if (!is_gap && stray_column == 0) stray_column = cells.size();
    } else if (state == bare) {
      cells.back() += line[i];
    } else if (at_spaces && !cells.empty() && line[i] == '#' && (next == ' ' || next == '\t')) {
      remark = line.substr(i);
    } else {
      (at_spaces ? cells.emplace_back() : cells.back()) += line[i];
      state = line[i] == '"' ? quoted : line[i] == ' ' ? between : bare;
      if (state == quoted) cells.back().clear();
    }
  }
  is_open = state == quoted;
  if (is_open) cells.back() += ending;
  if (!is_open && at_spaces) rejoin(cells, false);
}

Record Record::as_headings() && {
  if (is_open) cells.clear();
  if (delimiter == ' ') rejoin(cells, true);
  if (delimiter == ' ' && has_mark() && cells.size() > 1 && cells[1].ends_with(':')) {
    remark += ' ' + cells[1];  // as in "# Columns: jx jy jz"
    cells.erase(cells.begin() + 1);
  }
  return std::move(*this);
}

bool Record::has_mark() const {
  return !cells.empty() && is_marked(cells[0]) && without_mark(cells[0]).empty();
}

Cells row_cells(std::string_view line, char delimiter) {
  Record record{delimiter};
  record.add(line);
  return record.is_open ? Cells() : std::move(record.cells);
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
  const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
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

std::string_view without_mark(std::string_view text) {
  text = trimmed(text);
  const std::size_t length = text.starts_with("//") ? 2 : text.find_first_not_of("#%!");
  return trimmed(text.substr(std::min(length, text.size())));
}

bool is_marked(std::string_view text) {
  return without_mark(text).size() < trimmed(text).size();
}

}  // namespace isingtc::cli
