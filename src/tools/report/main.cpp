// Runs the whole audit and writes the report: tables, figure data, and facts for the prose.

#include <mpfi.h>

#include <algorithm>
#include <fstream>
#include <iostream>

#include <fmt/format.h>
#include <Eigen/Core>
#include <boost/version.hpp>

#include "isingtc/audit/diff_table.hpp"
#include "isingtc/audit/summary.hpp"
#include "isingtc/claims/whole_audit.hpp"
#include "isingtc/isingtc.hpp"
#include "tools/report/files.hpp"
#include "tools/saved_entries.hpp"

namespace isingtc::tools {
namespace {

std::string eigen_version() {
#ifdef EIGEN_VERSION_STRING  // from version 5, where the three numbers changed their meaning
  return EIGEN_VERSION_STRING;
#else
  return fmt::format("{}.{}.{}", EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION);
#endif
}

std::string provenance() {
  return fmt::format("isingtc {}, compiler {}, MPFR {}, MPFI {}, GMP {}, Boost {}.{}, Eigen {}.\n",
                     version(), __VERSION__, mpfr_get_version(), mpfi_get_version(), gmp_version,
                     BOOST_VERSION / 100000, BOOST_VERSION / 100 % 1000, eigen_version());
}

void save(const Files& files, const std::filesystem::path& folder) {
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
  if (const auto failed = audit::failures(entries); !failed.empty()) {
    std::cout << clusters << std::flush;
    for (const std::string& line : failed) std::cerr << line << '\n';
    std::cout << verdict_line(entries);
    return 1;
  }

  const auto bars = bars_of_table1(bar_file);
  Files files;
  add_tables(files, entries, bars);
  add_surface_table(files);
  add_figure_data(files, entries, bars);
  add_site_data(files, entries);
  add_facts(files, entries, bars);
  files["data/summary.txt"] =
      fmt::format("{}\n{}\n{}", summary_text(entries), verdict_line(entries), provenance());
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
