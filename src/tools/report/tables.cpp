#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "cli/records.hpp"
#include "cli/text_output.hpp"
#include "isingtc/audit/paper_error.hpp"
#include "isingtc/audit/report.hpp"
#include "isingtc/audit/script.hpp"
#include "isingtc/paper/published.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

void add_formats(Files& files, const std::string& name, const Entries& entries) {
  const auto record = cli::to_record(entries);
  files[name + ".csv"] = cli::csv_text(record);
  files[name + ".json"] = cli::json_text(record) + '\n';
}

/// The computed values in the paper's arrangement. `entries` are in the order of its cells.
std::string arranged(const paper::Table& printed, const Entries& entries) {
  std::string text;
  auto entry = entries.begin();
  for (const auto& row : printed) {
    text += fmt::format("{:8}", row.front());
    for (auto cell = row.begin() + 1; cell != row.end() && !cell->empty(); ++cell) {
      const bool is_heading = &row == &printed.front();
      text += fmt::format(
          "{:>14}", is_heading ? *cell : (entry++)->computed.value_or("quoted").substr(0, 12));
    }
    text += '\n';
  }
  return text;
}

/// Tab-separated, one line for each Jx/Jz of Table 1.
template <class Cell>
std::string like_table1(const Cell& cell) {
  std::string text = fmt::format("Jx/Jz\t{}\n", fmt::join(table1_ratios, "\t"));
  const auto printed = paper::published().table1;
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    text += row->front();
    for (const std::string& ratio : table1_ratios) text += '\t' + cell(row->front(), ratio);
    text += '\n';
  }
  return text;
}

}  // namespace

void add_tables(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  files["diff.txt"] = cli::to_text(entries);
  add_formats(files, "diff", entries);
  const auto printed = paper::published();
  for (const auto& [name, table] :
       {std::pair{"table1", printed.table1}, {"table2", printed.table2}}) {
    Entries own = entries;
    std::erase_if(own,
                  [group = name](const auto& entry) { return audit::group_of(entry) != group; });
    files[std::string(name) + ".txt"] = arranged(table, own);
    add_formats(files, name, own);
  }

  for (const audit::Entry& entry : entries) {
    if (!entry.recipe) continue;
    std::string name = entry.id;
    std::ranges::replace(name, ':', '_');
    files["scripts/" + name + ".py"] = audit::script(entry);
  }

  files["data/true-table.tsv"] = like_table1([&](const std::string& jx, const std::string& ratio) {
    const auto& entry = entry_named(entries, fmt::format("table1:{}:{}", jx, ratio));
    const auto error = audit::paper_error(audit::rough(audit::couplings_from(jx, ratio)),
                                          std::stod(entry.computed.value_or("")));
    return fmt::format("{} {:+.2f}%", audit::with_error(error.truth), error.percent.value);
  });
  files["data/bars-table.tsv"] = like_table1([&](const std::string& jx, const std::string& ratio) {
    for (const BarRow& row : bars) {
      if (row.jx != jx || row.ratio != ratio) continue;
      return row.sizes_3_4.substr(0, 7) + " " + row.sizes_4_5.substr(0, 7);
    }
    throw std::runtime_error("the table of larger bars is incomplete; run make extend");
  });
}

}  // namespace isingtc::tools
