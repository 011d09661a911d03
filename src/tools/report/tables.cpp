#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/printed.hpp"
#include "isingtc/audit/script.hpp"
#include "isingtc/audit/words.hpp"
#include "isingtc/claims/paper_error.hpp"
#include "isingtc/paper/published.hpp"
#include "output/audit_text.hpp"
#include "output/records.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

void add_formats(Files& files, const std::string& name, const Entries& entries) {
  files[name + ".csv"] = records_text(entries, output::Notation::csv);
  files[name + ".json"] = records_text(entries, output::Notation::json);
}

/// Jx/Jz and Jy/Jx of an entry of Table 1 or 2.
std::string couplings_of(const audit::Entry& entry) {
  const audit::Words parts = audit::split(entry.id, ':');
  if (entry.kind == audit::Kind::table2) {
    const auto j = audit::as_doubles(audit::table2_couplings(std::stoi(parts.at(2))));
    return fmt::format("{},{}", j.x, j.y / j.x);
  }
  if (parts.at(2) == "onsager") return parts[1] + ",0";
  if (parts.at(2) == "literature") return parts[1] + ",1";
  return parts[1] + "," + parts[2];
}

/// The CSV of these entries has a heading, and then a line for each.
std::string with_couplings(const std::string& csv, const Entries& entries) {
  const audit::Words lines = audit::split(csv, '\n');
  std::string text = lines.front() + ",jx_over_jz,jy_over_jx\n";
  for (std::size_t i = 0; i < entries.size(); ++i) {
    text += lines.at(i + 1) + "," + couplings_of(entries[i]) + "\n";
  }
  return text;
}

/// Tab-separated, one line for each Jx/Jz of Table 1.
template <class Cell>
std::string like_table1(const Cell& cell) {
  std::string text = fmt::format("Jx/Jz\t{}\n", fmt::join(paper::table1_ratios, "\t"));
  const auto printed = audit::without_readers_rows(paper::published().table1);
  for (auto row = printed.begin() + 1; row != printed.end(); ++row) {
    text += row->front();
    for (const char* ratio : paper::table1_ratios) text += '\t' + cell(row->front(), ratio);
    text += '\n';
  }
  return text;
}

}  // namespace

void add_tables(Files& files, const Entries& entries, const std::vector<BarRow>& bars) {
  files["diff.txt"] = output::audit_text(entries);
  add_formats(files, "diff", entries);
  const auto printed = paper::published();
  files["table1.txt"] = table1_text(printed.table1, entries);
  files["table2.txt"] = table2_text(printed.table2, entries);
  files["data/beside.tsv"] = "# id\twhat follows the published digits\n";
  for (const auto kind : {audit::Kind::table1, audit::Kind::table2}) {
    Entries cells = entries;
    std::erase_if(cells, [&](const audit::Entry& entry) { return entry.kind != kind; });
    add_formats(files, name_of(kind), cells);
    std::string& csv = files[name_of(kind) + ".csv"];
    csv = with_couplings(csv, cells);
    for (const audit::Entry& entry : cells) {
      files["data/beside.tsv"] += entry.id + '\t' + ours_beside(entry) + '\n';
    }
  }

  for (const audit::Entry& entry : entries) {
    if (!entry.recipe) continue;
    std::string name = entry.id;
    std::ranges::replace(name, ':', '_');
    files["scripts/" + name + ".py"] = audit::script(entry);
  }

  files["data/true-table.tsv"] = like_table1([&](const std::string& jx, const std::string& ratio) {
    const auto error = claims::paper_error(audit::as_doubles(audit::couplings_from(jx, ratio)));
    return fmt::format("{} {:+.2f}%", numeric::with_error(error.truth), error.percent.value);
  });
  files["data/bars-table.tsv"] = like_table1([&](const std::string& jx, const std::string& ratio) {
    for (const BarRow& row : bars) {
      if (row.jx != jx || row.ratio != ratio || row.sizes_4_5.empty()) continue;
      return row.sizes_3_4.substr(0, 7) + " " + row.sizes_4_5.substr(0, 7);
    }
    return std::string("missing");
  });
}

}  // namespace isingtc::tools
