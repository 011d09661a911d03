// Runs the whole audit and writes the report: tables, figure data, and facts for the prose.

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iostream>

#include <fmt/format.h>

#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/failed_run.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/claims/whole_audit.hpp"
#include "tools/report/files.hpp"
#include "tools/saved_entries.hpp"

namespace isingtc::tools {
namespace {

void save(const Files& files, const std::filesystem::path& folder) {
  std::filesystem::remove_all(folder / "scripts");  // an entry may have gone
  for (const auto& [name, text] : files) {
    const auto path = folder / name;
    const auto partial = path.string() + ".partial";
    std::filesystem::create_directories(path.parent_path());
    if (!(std::ofstream(partial) << text << std::flush)) {
      throw std::runtime_error("cannot write " + partial);
    }
    std::filesystem::rename(partial, path);
  }
}

int report(const std::string& folder, const std::string& bar_file, const std::string& proofs) {
  const Entries entries = claims::run_after(saved_entries(proofs));
  const std::string clusters = "\n" + cluster_table_text(paper::published().table1, entries) + "\n";
  if (!audit::failures(entries).empty()) {
    std::cout << clusters << std::flush;
    std::cerr << audit::failure_text(entries);
    std::cout << verdict_line(entries);
    return 1;
  }

  const auto bars = bars_of_table1(bar_file);
  Files files;
  add_tables(files, entries, bars);
  add_surface_table(files);
  add_figure_data(files, entries, bars);
  add_scaling_data(files);
  add_site_data(files, entries);
  add_facts(files, entries, bars);
  files["data/summary.txt"] =
      fmt::format("{}\n{}\n{}", summary_text(entries), verdict_line(entries), audit::provenance());
  // What make reproduce ends on. It gives the statements one line.
  Entries told = entries;
  std::erase_if(told, [](const auto& entry) { return entry.kind > audit::Kind::statement; });
  files["data/findings.txt"] = clusters + summary_text(told);
  files["data/verdict.txt"] = "\n" + verdict_line(entries);
  save(files, folder);
  return 0;
}

}  // namespace
}  // namespace isingtc::tools

int main(int argc, char** argv) try {
  if (argc != 4) throw std::runtime_error("usage: FOLDER BAR-TABLE PROOFS");
  return isingtc::tools::report(argv[1], argv[2], argv[3]);
} catch (const std::exception& error) {
  std::cerr << "isingtc-report: " << error.what() << '\n';
  return 1;
}
