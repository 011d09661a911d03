#include "tools/source/reading.hpp"

#include <map>

#include <fmt/format.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/error.hpp"

namespace isingtc::tools {
namespace {

using audit::Words;
using Found = std::vector<Printed>;

/// A row's label, and the cells after it that are not empty.
struct Row {
  std::string label;
  std::vector<Match> cells;
};

struct SourceTable {
  Words headings;  ///< those that are plain numbers
  std::vector<Row> rows;
};

std::vector<SourceTable> tables_in(const Tex& tex) {
  std::vector<SourceTable> tables;
  for (const Match& rule : tex.find_all(R"(\\noalign\{\\medrule\{\w*\}\})")) {
    SourceTable& table = tables.emplace_back();
    const std::size_t top = tex.text().rfind("\\halign", rule.start);
    if (top == std::string::npos) continue;
    for (const Match& heading : tex.find_all(R"(&(\d+\.\d+))", top, rule.start)) {
      table.headings.push_back(fmt::format("{}", std::stod(heading.groups[1])));
    }
    const std::size_t bottom = tex.text().find("\\boldrule", rule.end());
    for (const Match& row : tex.find_all(R"(([^&]+)(.*?)\\cr)", rule.end(), bottom)) {
      const std::size_t first = row.start + row.groups[1].size();
      table.rows.push_back({audit::as_id(row.groups[1]),
                            tex.find_all("[^&]+", first, first + row.groups[2].size())});
    }
  }
  return tables;
}

std::string with_plain_mark(const std::string& cell) {
  static const std::map<std::string, std::string> marks{
      {"\\dag", "†"}, {"\\ddag", "‡"}, {"\\S", "§"}};
  const std::string number = audit::without_footnote(cell);
  const auto mark = marks.find(cell.substr(number.size()));
  return mark == marks.end() ? cell : number + mark->second;
}

/// The name at this place of a list, or one that paper.org cannot have.
std::string name_at(const Words& names, std::size_t place) {
  return place < names.size() ? names[place] : fmt::format("number-{}", place + 1);
}

/// In the first and the last column, another author's value stands in the cell beside the paper's.
void read_table1(Found& found, const Tex& tex, const SourceTable& table) {
  for (const Row& row : table.rows) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
      const std::string heading = name_at(table.headings, column);
      Words names{heading};
      if (heading == "0") names.emplace_back("onsager");
      if (heading == "1") names.emplace_back("literature");
      const auto values = tex.find_all("[^$]+", row.cells[column].start, row.cells[column].end());
      for (std::size_t i = 0; i < values.size(); ++i) {
        found.push_back({fmt::format("table1:{}:{}", row.label, name_at(names, i)),
                         with_plain_mark(values[i].groups[0]), tex.line_at(values[i].start)});
      }
    }
  }
}

void read_table2(Found& found, const Tex& tex, const SourceTable& table) {
  for (const Row& row : table.rows) {
    int column = 0;
    for (const Match& cell : row.cells) {
      ++column;
      found.push_back({fmt::format("table2:{}:{}", row.label, column),
                       with_plain_mark(cell.groups[0]), tex.line_at(cell.start)});
    }
  }
}

void read_orbits(Found& found, const Tex& tex) {
  for (const Match& list : tex.find_all(R"((n|m)\^?([ab]?)_i=\\\{[-\d,]+)")) {
    int orbit = 0;
    for (const Match& item : tex.find_all(R"(-?\d+)", list.start, list.end())) {
      ++orbit;
      found.push_back({fmt::format("appendix:{}{}:{}", list.groups[1], list.groups[2], orbit),
                       item.groups[0], tex.line_at(item.start)});
    }
  }
}

/// What is left of the space between two weights is its backslash.
void read_weights(Found& found, const Tex& tex) {
  for (const Match& row : tex.find_all(R"((\d+,\d+)\)\\(-?\d+(\\-?\d+)*))")) {
    found.push_back({"appendix:weights:" + row.groups[1],
                     audit::joined(audit::split(row.groups[2], '\\'), " "),
                     tex.line_at(row.start)});
  }
}

/// The text's numbers are known by their order.
void read_in_order(Found& found, const Tex& tex, const std::string& pattern,
                   const std::string& group, const Words& names) {
  const auto matches = tex.find_all(pattern);
  for (std::size_t i = 0; i < matches.size(); ++i) {
    const Words numbers(matches[i].groups.begin() + 1, matches[i].groups.end());
    found.push_back(
        {group + name_at(names, i), audit::joined(numbers, " +- "), tex.line_at(matches[i].start)});
  }
}

void read_text(Found& found, const Tex& tex) {
  read_in_order(found, tex, R"(\$([\d.]+)\\%\$)", "text:",
                {"asymptotic-3d", "asymptotic-2d", "elca", "real-space", "square", "weak-plane",
                 "isotropic", "weak-chains"});
  read_in_order(found, tex, R"(K_\{c\}=([\d.]+)\\pm([\d.]+))",
                "claim:kc:", {"ferrenberg-landau", "livet"});
  read_in_order(found, tex, R"(kT_\{c\}/J_\{z\}=([\d.]+))",
                "quoted:", {"real-space", "real-space-corrected"});
  // The table of percentages in paper.org has this value too.
  if (!found.empty() && found.back().id == "quoted:real-space-corrected") {
    found.push_back({"text:real-space:estimate", found.back().text, found.back().line});
  }
}

}  // namespace

std::vector<Printed> printed_in(const Tex& tex) {
  const Tex title(
      "\\title{Critical temperature of a fully anisotropic three-dimensional Ising model}");
  if (tex.text().find(title.text()) == std::string::npos) {
    throw InvalidInput("this is not the TeX of Yurishchev's paper: it has no \\title like that");
  }
  const std::vector<SourceTable> tables = tables_in(tex);
  if (tables.size() != 2) {
    throw InvalidInput(fmt::format(
        "this has the paper's title, but {} tables that can be read, where the paper has 2",
        tables.size()));
  }
  Found found;
  read_table1(found, tex, tables[0]);
  read_table2(found, tex, tables[1]);
  read_orbits(found, tex);
  read_weights(found, tex);
  for (const Printed& example : examples_in(tex)) found.push_back(example);
  read_text(found, tex);
  return found;
}

}  // namespace isingtc::tools
