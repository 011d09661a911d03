#include "isingtc/audit/diff_table.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "isingtc/audit/printed.hpp"

namespace isingtc::audit {
namespace {

constexpr std::size_t terminal_width = 80;
constexpr std::size_t heading_lines = 2;

struct Column {
  std::vector<std::string> cells;  ///< the heading's lines come first
  std::size_t gap = 2;             ///< to its left

  [[nodiscard]] std::size_t width() const {
    std::size_t widest = 0;
    for (const std::string& cell : cells) widest = std::max(widest, cell.size());
    return widest;
  }
};

/// Each part repeats the first column, and leaves out the rows for which it has nothing.
std::string laid_out(const std::vector<Column>& columns) {
  const Column& labels = columns.front();
  std::string text;
  for (std::size_t from = 1, to = 1; from < columns.size(); from = to) {
    for (std::size_t width = labels.width(); to < columns.size(); ++to) {
      width += columns[to].gap + columns[to].width();
      if (width > terminal_width && to > from) break;
    }
    if (from > 1) text += '\n';
    for (std::size_t row = 0; row < labels.cells.size(); ++row) {
      std::string line;
      for (std::size_t i = from; i < to; ++i) {
        line += fmt::format("{:{}}{:{}}", "", columns[i].gap, columns[i].cells[row],
                            columns[i].width());
      }
      line.erase(line.find_last_not_of(' ') + 1);
      if (line.empty() && row >= heading_lines) continue;
      text += fmt::format("{:{}}{}\n", labels.cells[row], labels.width(), line);
    }
  }
  return text;
}

/// A line for each mark that `table` uses.
std::string notes_on(const std::string& table) {
  std::string notes;
  for (const auto& [mark, note] : {std::pair{"*", "quoted from another paper"},
                                   {"...", "computed further down, since it takes wider bars"},
                                   {"+", "your own value; nothing is published there"},
                                   {"~", "agrees when rounded"},
                                   {"!=", "MISMATCH: the published value, and then ours"},
                                   {"?", "not proven to be the only root"},
                                   {"no root", ": none was found; the entry's trail says why"}}) {
    if (table.find(mark) != std::string::npos) notes += fmt::format("{:4}{}\n", mark, note);
  }
  return notes;
}

/// Puts the rows of `printed` under these headings. A cell's id ends in its column's name there.
std::string diff_of(const std::string& table, const paper::Table& printed,
                    const std::vector<Entry>& entries, std::vector<Column> columns) {
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    columns[0].cells.push_back(row->front());
    for (std::size_t i = 1; i < columns.size(); ++i) {
      std::string& cell = columns[i].cells.emplace_back();
      if (row->at(i).empty()) continue;
      const Entry& entry = entry_named(
          entries, fmt::format("{}:{}:{}", table, as_id(row->front()), printed.front()[i]));
      if (is_published(entry.published)) cell = entry.published;
      if (entry.basis != Basis::quoted) {
        cell += ours_beside(entry);
      } else {
        cell += is_extrapolated(row->at(i)) ? "|..." : "*";
      }
    }
  }
  const std::string text = laid_out(columns);
  return text + notes_on(text);
}

/// As in the paper, a value from elsewhere stands close beside the column that it goes with.
Column table1_heading(const std::string& name) {
  if (name == "Jx/Jz") return {{"", name}};
  if (name == "onsager") return {{"Onsager,", "Jy = 0"}, 1};
  if (name == "literature") return {{"Others,", "Jy = Jx"}, 1};
  return {{"Jy/Jx =", name}};
}

}  // namespace

std::string ours_beside(const Entry& entry) {
  if (entry.verdict == Verdict::quoted) return "";
  if (!entry.computed) return " != no root";
  if (entry.verdict == Verdict::unpublished) {
    constexpr std::size_t point_and_decimals = 7;
    return "+" + entry.computed->substr(0, entry.computed->find('.') + point_and_decimals) +
           (entry.basis == Basis::estimated ? "?" : "");
  }
  const std::size_t point = entry.published.find('.');
  const std::size_t decimals = point == std::string::npos ? 0 : entry.published.size() - point - 1;
  const std::string ours = entry.computed->substr(0, entry.computed->find('.') + decimals + 4) +
                           (entry.trouble.empty() ? "" : "?");
  if (!agrees(entry)) return " != " + ours;
  if (!ours.starts_with(entry.published)) return " ~ " + ours;
  return "|" + ours.substr(entry.published.size());
}

std::string table1_text(const paper::Table& printed, const std::vector<Entry>& entries) {
  std::vector<Column> columns;
  for (const std::string& name : printed.front()) columns.push_back(table1_heading(name));
  return "Table 1: kTc/Jz, published digits|our further digits\n" +
         diff_of("table1", printed, entries, columns);
}

std::string cluster_table_text(const paper::Table& printed, const std::vector<Entry>& entries) {
  paper::Table marked{{printed.front().front(), printed.front().back()}};
  for (const auto& row : printed) {
    if (is_extrapolated(row.back())) marked.push_back({row.front(), row.back()});
  }
  return "The rest of Table 1: kTc/Jz, extrapolated from bars of sizes 1 to 4\n" +
         diff_of("table1", marked, entries,
                 {table1_heading(marked[0][0]), {table1_heading(marked[0][1]).cells}});
}

std::string table2_text(const paper::Table& printed, const std::vector<Entry>& entries) {
  std::vector<Column> columns{{{"", "Method"}}};
  for (int column = 1; column <= table2_columns; ++column) {
    const auto j = as_doubles(table2_couplings(column));
    columns.push_back({{fmt::format("Jx/Jz = {}", j.x), j.y == 0 ? "Jy = 0" : "Jy = Jx"}});
  }
  return "Table 2: kTc/Jz, published digits|our further digits\n" +
         diff_of("table2", printed, entries, columns);
}

}  // namespace isingtc::audit
