// Runs the whole audit and writes the report: tables, figure data, and facts for the prose.

#include <mpfi.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>

#include <fmt/format.h>
#include <Eigen/Core>
#include <boost/version.hpp>

#include "isingtc/audit/report.hpp"
#include "isingtc/claims/whole_audit.hpp"
#include "isingtc/isingtc.hpp"
#include "tools/report/files.hpp"

namespace isingtc::tools {
namespace {

std::string eigen_version() {
#ifdef EIGEN_VERSION_STRING  // from version 5, where the three numbers changed their meaning
  return EIGEN_VERSION_STRING;
#else
  return fmt::format("{}.{}.{}", EIGEN_WORLD_VERSION, EIGEN_MAJOR_VERSION, EIGEN_MINOR_VERSION);
#endif
}

std::string provenance(const std::string& commit, double seconds) {
  return fmt::format(
      "isingtc {}, commit {}; the audit took {:.1f} s.\n"
      "Compiler {}, MPFR {}, MPFI {}, GMP {}, Boost {}.{}, Eigen {}.\n",
      version(), commit, seconds, __VERSION__, mpfr_get_version(), mpfi_get_version(), gmp_version,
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

int report(const std::string& folder, const std::string& bar_file, const std::string& commit_file) {
  std::string commit = "unknown";
  std::ifstream(commit_file) >> commit;
  const auto bars = read_bar_table(bar_file);
  for (const BarRow& row : bars) {
    if (row.is_in_figure() && row.sizes_5_6.empty()) {
      throw std::runtime_error("a root for size 6 is missing; run make extend");
    }
  }
  const auto start = std::chrono::steady_clock::now();
  const Entries entries = claims::run("");
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;

  Files files;
  add_tables(files, entries, bars);
  add_surface_table(files);
  add_figure_data(files, entries, bars);
  add_site_data(files, entries);
  add_facts(files, entries, bars);
  files["summary.txt"] =
      fmt::format("\n{}\n{}", audit::summary_text(entries), provenance(commit, took.count()));
  Entries claims = entries;
  std::erase_if(claims,
                [](const audit::Entry& entry) { return entry.kind < audit::Kind::statement; });
  files["claims.txt"] = "\n" + audit::counts_text(claims);
  save(files, folder);

  const auto failed = audit::mismatches(entries);
  if (failed.empty()) return 0;
  std::cout << audit::summary_text(entries) << std::flush;
  for (const std::string& id : failed) std::cerr << "mismatch: " << id << '\n';
  return 1;
}

}  // namespace

const audit::Entry& entry_named(const Entries& entries, std::string_view id) {
  const auto found = std::find_if(entries.begin(), entries.end(),
                                  [&](const audit::Entry& entry) { return entry.id == id; });
  if (found == entries.end())
    throw std::runtime_error(fmt::format("the audit has no entry {}", id));
  return *found;
}

}  // namespace isingtc::tools

int main(int argc, char** argv) try {
  if (argc != 4) throw std::runtime_error("usage: FOLDER BAR-TABLE COMMIT-FILE");
  return isingtc::tools::report(argv[1], argv[2], argv[3]);
} catch (const std::exception& error) {
  std::cerr << "isingtc-report: " << error.what() << '\n';
  return 1;
}
