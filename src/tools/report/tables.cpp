#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/report.hpp"
#include "isingtc/audit/script.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/paper/published.hpp"
#include "output/records.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

void add_formats(Files& files, const std::string& name, const Entries& entries) {
  const auto record = output::to_record(entries);
  files[name + ".csv"] = output::csv_text(record);
  files[name + ".json"] = output::json_text(record) + '\n';
}

/// Tab-separated, one line for each Jx/Jz of Table 1.
template <class Cell>
std::string like_table1(const Cell& cell) {
  std::string text = fmt::format("Jx/Jz\t{}\n", fmt::join(paper::table1_ratios, "\t"));
  const auto printed = paper::published().table1;
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    text += row->front();
    for (const char* ratio : paper::table1_ratios) text += '\t' + cell(row->front(), ratio);
    text += '\n';
  }
  return text;
}

}  // namespace

void add_tables(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  files["diff.txt"] = audit_text(entries);
  add_formats(files, "diff", entries);
  const auto printed = paper::published();
  for (const auto& [kind, table] :
       {std::pair{audit::Kind::table1, printed.table1}, {audit::Kind::table2, printed.table2}}) {
    const Entries cells = of_kind(entries, kind);
    files[name_of(kind) + ".txt"] = table_text(table, cells, 12);
    add_formats(files, name_of(kind), cells);
  }

  for (const audit::Entry& entry : entries) {
    if (!entry.recipe) continue;
    std::string name = entry.id;
    std::ranges::replace(name, ':', '_');
    files["scripts/" + name + ".py"] = audit::script(entry);
  }

  files["data/true-table.tsv"] = like_table1([&](const std::string& jx, const std::string& ratio) {
    const auto& entry = entry_named(entries, fmt::format("table1:{}:{}", jx, ratio));
    const auto error = claims::paper_error(audit::as_doubles(audit::couplings_from(jx, ratio)),
                                           std::stod(entry.computed.value_or("")));
    return fmt::format("{} {:+.2f}%", numeric::with_error(error.truth), error.percent.value);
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
